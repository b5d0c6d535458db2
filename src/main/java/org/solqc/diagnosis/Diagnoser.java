package org.solqc.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.solqc.diagnosis.agreement.SpoiltTimes;
import org.solqc.diagnosis.agreement.Witness;
import org.solqc.diagnosis.clock.ClockSpanFact;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.diagnosis.conclusion.Gauge;
import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.Spells;
import org.solqc.diagnosis.conclusion.StretchFact;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.diagnosis.logger.CeilingFact;
import org.solqc.diagnosis.shadow.ShadowFact;
import org.solqc.diagnosis.statistics.NotedStatistics;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.Checker;
import org.solqc.engine.MarkedSpan;
import org.solqc.engine.session.RuleSet;
import org.solqc.profile.Profile;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.solar.Sun;
import org.solqc.support.Relay;
import org.solqc.support.Threads;

/**
 * Puts a series to the diagnosis rules in the rounds that {@code docs/rules.md} lists: the episodes of checks and the figures of statistics; its days and the
 * logger's patterns; how its sensors agree where the logger was sound; the spells and other stretches, from which the
 * rules draw their conclusions; and last those conclusions, to choose among them.
 */
public final class Diagnoser {
    private static final int DAYS_IN_A_BATCH = 64;
    private static final int INCIDENTS_IN_A_BATCH = 512;

    private final DayGatherer gathered;
    private final RuleSet rules;
    private final Inquiry inquiry;
    private final Spells spells;
    private final List<StretchFact> stretches;

    /** What the diagnosis rules found, the worst first, and the rows that they marked. */
    public record Conclusions(List<Conclusion> drawn, List<MarkedSpan> spans, Inquiry inquiry) {}

    private record Patterns(List<CeilingFact> ceilings, List<IncidentFact> artefacts, List<ShadowFact> shadows) {}

    private Diagnoser(DayGatherer gathered, Profile profile, RuleSet rules) {
        this.gathered = gathered;
        this.rules = rules;
        this.inquiry = new Inquiry(gathered.info, profile, gathered.days, rules);
        this.spells = new Spells(inquiry);
        this.stretches = inquiry.stretches;
        IntStream.range(0, gathered.info.columns().size())
                .forEach(column -> inquiry.gauges.put(
                        gathered.info.variables().get(column) + " at night", () -> nightMeans(inquiry.days, column)));
        // First, since all else needs to know each day's clock.
        if (gathered.daylight != null) {
            stretches.addAll(ClockSpanFact.of(inquiry, gathered.daylight));
        }
    }

    private static Gauge nightMeans(List<DayRecord> days, int column) {
        return new Gauge(
                days.stream().mapToDouble(day -> (double) day.date.toEpochDay()).toArray(),
                days.stream()
                        .mapToDouble(day -> day.nightSums[column] / day.nightCounts[column])
                        .toArray());
    }

    /** Goes through a series for its diagnoses alone. They rest on values as measured, whatever their flags. */
    public static Conclusions survey(Series series, Checker checker) {
        Supplier<RuleSet> rules = checker.diagnoses();
        Supplier<RuleSet> notingRules = checker.notingRules();
        CheckPlan plan = checker.plan(series.info());
        DayGatherer days = new DayGatherer(plan);
        Relay<Sample> toDays = new Relay<>("solqc-days", days::add);
        series.forEach(toDays);
        toDays.finish();
        days.examineDay();
        Diagnoser diagnoser = new Diagnoser(days, plan.profile(), rules.get());
        if (plan.profile().diagnosesSeeEpisodes()) {
            diagnoser.judge(Episodes.factsOf(checker.start(series, Optional.empty(), false), diagnoser.inquiry));
        }
        diagnoser.stretches.addAll(
                new NotedStatistics(diagnoser.inquiry, plan, series, notingRules).spells(diagnoser.rules));
        return diagnoser.conclude();
    }

    /** Without statistics and episodes. It may be asked again when more rows have been gathered. */
    public static Conclusions conclude(DayGatherer gathered, Profile profile, RuleSet rules) {
        gathered.examineDay();
        return new Diagnoser(gathered, profile, rules).conclude();
    }

    private Conclusions conclude() {
        // Finding these asks no rule and changes nothing, so it can be done while the rules go through the days.
        Supplier<Patterns> finding = Threads.start("solqc-days", this::findPatterns);
        judgeDays();
        Patterns found = finding.get();
        judge(found.artefacts);
        Sun sun = gathered.sun;
        if (sun != null) {
            SpoiltTimes spoilt = spoiltBy(found.artefacts, found.ceilings);
            found.shadows.forEach(shadow -> shadow.forEachVisit(sun, spoilt::add));
            List<IncidentFact> departures = new ArrayList<>();
            for (Witness witness : Witness.of(inquiry, sun, gathered.clear, spoilt)) {
                stretches.addAll(witness.lastingChanges());
                departures.addAll(witness.departures());
            }
            judge(departures);
        }

        stretches.addAll(found.ceilings);
        stretches.addAll(found.shadows);
        stretches.addAll(spells.all());
        rules.fire(stretches);
        return new Conclusions(inquiry.conclusions(), inquiry.spans(), inquiry);
    }

    private Patterns findPatterns() {
        List<CeilingFact> ceilings = gathered.patterns.ceilings(inquiry);
        List<IncidentFact> artefacts = new ArrayList<>(gathered.repeats.facts(inquiry, ceilings));
        artefacts.addAll(gathered.patterns.incidents(inquiry));
        return new Patterns(ceilings, artefacts, ShadowFact.of(inquiry, gathered.sunTracks));
    }

    private void judgeDays() {
        List<DayRecord> days = gathered.days;
        for (int from = 0; from < days.size(); from += DAYS_IN_A_BATCH) {
            List<DayFacts> batch = days.subList(from, Math.min(days.size(), from + DAYS_IN_A_BATCH)).stream()
                    .map(day -> new DayFacts(day, inquiry))
                    .toList();
            rules.fire(batch.stream().flatMap(day -> day.facts().stream()).toList());
            batch.forEach(facts -> facts.symptoms.forEach(symptom -> spells.addDay(facts.day, symptom)));
        }
    }

    private void judge(List<IncidentFact> incidents) {
        for (int from = 0; from < incidents.size(); from += INCIDENTS_IN_A_BATCH) {
            rules.fire(incidents.subList(from, Math.min(incidents.size(), from + INCIDENTS_IN_A_BATCH)));
        }
        spells.addIncidents(incidents);
    }

    private static SpoiltTimes spoiltBy(List<IncidentFact> artefacts, List<CeilingFact> ceilings) {
        SpoiltTimes spoilt = new SpoiltTimes();
        artefacts.stream()
                .filter(incident -> !incident.symptoms().isEmpty() && DayRows.COMPONENTS.contains(incident.variable()))
                .forEach(incident -> spoilt.add(incident.start, incident.end));
        ceilings.forEach(ceiling -> ceiling.forEachVisit(spoilt::add));
        return spoilt;
    }
}
