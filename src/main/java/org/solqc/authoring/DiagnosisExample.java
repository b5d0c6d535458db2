package org.solqc.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.authoring.station.Bounds;
import org.solqc.authoring.station.ChosenTimes;
import org.solqc.authoring.station.MadeUpStation;
import org.solqc.diagnosis.Diagnoser;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.engine.Checker;
import org.solqc.engine.JudgedRow;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.reading.InputOptions;
import org.solqc.profile.Location;
import org.solqc.profile.Profile;
import org.solqc.run.CheckedSeries;
import org.solqc.run.Progress;
import org.solqc.series.Diagnosis;
import org.solqc.series.Position;
import org.solqc.series.Quality;
import org.solqc.series.Series;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;
import org.solqc.support.text.Decimals;
import org.solqc.support.yaml.YamlValue;

/** A station, made up or from a file, and the diagnoses and flags that it must draw. */
final class DiagnosisExample {
    /** The keys that a file can give for all its examples. */
    static final List<String> SETTINGS = List.of("days", "sky", "seed", "variables");

    static final List<String> OWN_KEYS = List.of("file", "changes", "reference", "expect", "flags");

    private static final List<Quality> WORDS = List.of(Quality.values());

    private final Example example;
    private final YamlValue yaml;
    private final Profile profile;
    private Map<String, double[]> healthy = Map.of();

    /** {@code yaml} is the example, laid over its file's settings. */
    DiagnosisExample(Example example, YamlValue yaml, Profile profile) {
        this.example = example;
        this.yaml = yaml;
        this.profile = profile;
    }

    List<Example.Attempt> run(Location location) {
        if (yaml.get("expect").entries().isEmpty() && yaml.get("flags").items().isEmpty()) {
            throw yaml.place()
                    .problem("this example expects nothing. Give it 'expect: {KIND: drawn}' for a diagnosis,"
                            + " or 'rows' for a check.");
        }
        Input input = yaml.get("file").isPresent() ? fromFile(location) : madeUp();
        Checker checker = new Checker(profile);
        try (Series series = CheckedSeries.readFor(profile, profile.wanted(), input)) {
            List<Diagnosis> drawn = Diagnoser.survey(series, checker).drawn().stream()
                    .map(Conclusion::diagnosis)
                    .toList();
            List<Example.Attempt> trials = new ArrayList<>();
            yaml.get("expect")
                    .entries()
                    .forEach((kind, expected) ->
                            trials.add(new ExpectedDiagnosis(kind, expected, profile).trial(example, drawn)));
            if (yaml.get("flags").isPresent()) {
                CheckedSeries checked = new CheckedSeries(checker, series, Progress.NONE);
                List<JudgedRow> rows = new ArrayList<>();
                checked.forEach(rows::add);
                yaml.get("flags").items().forEach(flags -> trials.addAll(trialsOfFlags(flags, checked, rows)));
            }
            return trials;
        }
    }

    private Input fromFile(Location location) {
        YamlValue name = yaml.get("file");
        if (yaml.get("changes").isPresent() || yaml.get("reference").isPresent()) {
            throw name.place()
                    .problem("'changes' and 'reference' belong to a made-up station. Remove them, or remove 'file'.");
        }
        Path file = location.beside(name.text(), name.place())
                .existing(name.place())
                .onDisk()
                .orElseThrow(() -> name.place().problem("an example's file must lie on disk. Save it there."));
        return example.withStation(Input.files(file));
    }

    private Input madeUp() {
        Step step =
                Step.parse(yaml.get("step").textOr("10min"), yaml.get("step").place());
        InputOptions place = DerivedInputs.options(example.input(List.of(), step));
        MadeUpStation station = new MadeUpStation(
                yaml,
                new Position(Objects.requireNonNull(place.lat), Objects.requireNonNull(place.lon)),
                Objects.requireNonNull(place.alt),
                Example.timeOf(yaml.get("time"), "2023-06-01"),
                step);
        Set<String> known = new LinkedHashSet<>(Variables.KNOWN);
        known.addAll(profile.variables());
        MadeUpStation.Written own = station.write(yaml, known, 0);
        healthy = own.healthy();
        Input input = example.input(own.rows(), step);
        int logger = 0;
        for (YamlValue reference : yaml.get("reference").items()) {
            input = input.reference(Example.inUtc(
                    station.write(reference.with("variables", "changes"), known, ++logger)
                            .rows(),
                    step));
        }
        return input;
    }

    private List<Example.Attempt> trialsOfFlags(YamlValue flags, CheckedSeries series, List<JudgedRow> rows) {
        flags.with(Stream.of(List.of("variables", "changed"), ChosenTimes.KEYS, WORDS)
                .flatMap(List::stream)
                .map(Object::toString)
                .toArray(String[]::new));
        List<Quality> words = WORDS.stream()
                .filter(word -> flags.get(word.toString()).isPresent())
                .toList();
        if (words.isEmpty()) {
            throw flags.place().problem("no flag is expected here. Give the share of one, as in 'bad: [0.9, 1]'.");
        }
        Sun sun = series.plan().requireSun();
        ChosenTimes times = ChosenTimes.of(
                flags, Objects.requireNonNull(series.info().station().position()), sun, Long.MIN_VALUE, Long.MAX_VALUE);
        List<String> variables = series.plan().variables();
        List<Example.Attempt> trials = new ArrayList<>();
        for (String variable : MadeUpStation.namesIn(flags.get("variables"), variables, variables)) {
            List<JudgedRow> chosen = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                JudgedRow row = rows.get(i);
                double[] values = healthy.get(variable);
                boolean changed = values != null && Double.compare(values[i] + 0.0, row.value(variable) + 0.0) != 0;
                if (times.holds(row.sample().middle())
                        && flags.find("changed").map(YamlValue::isTrue).orElse(changed) == changed) {
                    chosen.add(row);
                }
            }
            if (chosen.isEmpty()) {
                throw flags.place().problem("no row of " + variable + " is chosen here. Widen the choice.");
            }
            words.forEach(word -> trials.add(trialOf(flags.get(word.toString()), variable, word, chosen)));
        }
        return trials;
    }

    private Example.Attempt trialOf(YamlValue given, String variable, Quality word, List<JudgedRow> rows) {
        Bounds wanted = given.isList() ? Bounds.range(given, false) : Bounds.of(given);
        double share = (double) rows.stream()
                        .filter(row -> row.quality(variable) == word)
                        .count()
                / rows.size();
        String expected = "in " + wanted;
        return new Example.Attempt(
                example.name(),
                given.place(),
                "",
                variable + "_flag",
                expected,
                wanted.holds(share)
                        ? expected
                        : word + " in a share of " + Decimals.significant(share, 3) + " of " + rows.size() + " rows",
                "failed checks: "
                        + rows.stream()
                                .flatMap(row -> row.failed().stream())
                                .distinct()
                                .collect(Collectors.joining(", ", "[", "]")));
    }
}
