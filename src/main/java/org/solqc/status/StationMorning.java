package org.solqc.status;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.engine.ParameterTable;
import org.solqc.engine.session.RuleSet;
import org.solqc.error.FileProblems;
import org.solqc.error.SolqcException;
import org.solqc.facts.Numbers;
import org.solqc.input.DerivedInputs;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.ReadingWindow;
import org.solqc.input.station.FileJoiner;
import org.solqc.network.PreparedStation;
import org.solqc.network.StationResult;
import org.solqc.profile.Profile;
import org.solqc.series.Station;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;

/** One station's part of a morning: validates its window, and puts what shows there to its incidents. */
final class StationMorning {
    final StationIncidents incidents;
    final StationResult result;

    StationMorning(PreparedStation station, StationIncidents incidents, ReadingWindow window) {
        this.incidents = incidents;
        List<MorningData> evidence = new ArrayList<>();
        this.result = validate(station, window, evidence::add);
        Times days = new Times(window.from, window.until);
        if (result.isFailed() && !window.isEmpty()) {
            incidents.cannotBeRead(days, result.error(), placeOf(station).log());
            return;
        }
        MorningData seen = result.isFailed() ? null : evidence.get(0);
        Profile profile = station.settings().profile();
        Numbers numbers = ParameterTable.of(profile);
        TimeForm form = seen == null ? TimeForm.INSTANT : seen.inquiry().info.timeForm();
        window.lastSeen().ifPresent(stamp -> incidents.lastSeen = form.format(stamp));
        List<Silences.SilenceFact> silences =
                (seen == null ? new Silences(numbers, null, form) : seen.silences()).in(window);
        List<SightingFact> sightings = seen == null
                ? List.of()
                : seen.inquiry().standing().stream()
                        .map(each -> new SightingFact(seen.inquiry(), each))
                        .toList();
        RuleSet rules = RuleSet.of(profile.statusRules());
        rules.fire(Stream.concat(silences.stream(), sightings.stream()).toList());
        List<Showing> showings = new ArrayList<>(
                sightings.stream().flatMap(SightingFact::showings).toList());
        List<BadRuns.BadRunFact> unexplained = seen == null
                ? List.of()
                : seen.hours().badRuns.all.stream()
                        .filter(run -> showings.stream().noneMatch(run::isExplainedBy))
                        .toList();
        rules.fire(unexplained);
        unexplained.forEach(run -> run.reported.ifPresent(showings::add));
        silences.forEach(silence -> silence.reported().ifPresent(showings::add));
        incidents.update(
                days,
                showings,
                seen,
                seen == null ? placeOf(station) : seen.inquiry().info.station(),
                numbers);
    }

    private static StationResult validate(PreparedStation station, ReadingWindow window, Consumer<MorningData> found) {
        InputOptions options = new InputOptions();
        options.window = window;
        try {
            return station.validate(true, true, options, validation -> {
                List<Hours> hours = new ArrayList<>();
                validation.observe(Hours::new, (own, result, series) -> hours.add(own));
                validation.observe(
                        Silences::new,
                        (silences, result, series) -> found.accept(new MorningData(
                                series.diagnoseWith(List.of()).inquiry(),
                                hours.get(0),
                                silences,
                                RuleSet.of(series.profile().statusRules()),
                                (double) (window.until - window.from) / Step.DAY)));
            });
        } catch (RuntimeException e) {
            if (FileProblems.isUnwritable(e)) {
                throw e;
            }
            return station.failed(e);
        }
    }

    /** The position and the log as far as the settings give them, for a station whose data does not. */
    private static Station placeOf(PreparedStation station) {
        try {
            PreparedStation.Settings settings = station.settings();
            InputOptions options = DerivedInputs.options(settings.input());
            Set<String> variables = new HashSet<>(settings.profile().wanted().names());
            variables.addAll(options.columns.keySet());
            return FileJoiner.withLog(options, ZoneOffset.UTC, variables);
        } catch (SolqcException e) {
            return new InputOptions().station();
        }
    }
}
