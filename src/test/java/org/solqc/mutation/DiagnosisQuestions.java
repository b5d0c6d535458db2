package org.solqc.mutation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.diagnosis.Diagnoser;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.engine.Checker;
import org.solqc.engine.ParameterTable;
import org.solqc.engine.Profiles;
import org.solqc.engine.session.RuleSet;
import org.solqc.input.Input;
import org.solqc.profile.Profile;
import org.solqc.run.CheckedSeries;
import org.solqc.samples.Sky;
import org.solqc.samples.StationFault;
import org.solqc.samples.Weather;
import org.solqc.series.Diagnosis;
import org.solqc.series.Series;
import org.solqc.series.Step;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

/** Questions whose answers depend on the numbers behind the diagnoses. */
final class DiagnosisQuestions {
    /** Picked from some hundreds, because between them they come near the most limits. */
    private static final int[] MIXED_SEEDS = {
        0, 1, 3, 8, 9, 10, 11, 35, 46, 49, 52, 59, 63, 64, 70, 79, 81, 84, 103, 106, 126, 175, 229, 263, 333, 338, 375,
        414, 439
    };

    private static final int[] BORDERLINE_SEEDS = {0, 1, 2, 3, 4, 13, 14, 53, 68, 296};

    private DiagnosisQuestions() {}

    /** What is diagnosed at stations with one clear fault, and at stations with many of all sizes. */
    static Stream<Question> ofStations() {
        Profile profile = Profiles.load("recommended");
        List<Question> all = new ArrayList<>();
        for (int seed = 0; seed < 12; seed++) {
            int minutes = List.of(5, 10, 60).get(seed % 3);
            List<Weather.Reading> rows = Weather.inTheValley("2023-01-01", minutes == 5 ? 100 : 200, minutes);
            RoughStation.wear(rows, seed);
            all.add(diagnosing(
                    "rough station " + seed,
                    profile,
                    rows,
                    seed >= 6 && seed < 9,
                    seed >= 9 ? Weather.inTheValley("2023-01-01", 200, minutes) : List.of()));
        }
        for (StationFault fault : StationFault.values()) {
            List<Weather.Reading> rows = Weather.inTheValley("2023-03-01", fault == StationFault.DRIFT ? 150 : 70, 10);
            fault.plantIn(new Sky(rows, Weather.VALLEY, 1));
            all.add(diagnosing(Names.lower(fault.name()), profile, rows, false, List.of()));
        }
        for (int minutes : List.of(8, 26, 47, 66, 225)) {
            List<Weather.Reading> rows = Weather.inTheValley("2023-03-01", 20, 1).stream()
                    .map(row -> new Weather.Reading(
                            row.time()
                                    .plusSeconds(
                                            row.isIn("2023-03-01T00:00:00Z", "2023-03-10T00:00:00Z")
                                                    ? 0
                                                    : 60L * minutes),
                            row.sun(),
                            row.values()))
                    .toList();
            all.add(diagnosing("a clock that jumps by " + minutes + " min", profile, rows, true, List.of()));
        }
        return all.stream();
    }

    private static Question diagnosing(
            String name, Profile profile, List<Weather.Reading> rows, boolean ghiAlone, List<Weather.Reading> twin) {
        if (ghiAlone || !twin.isEmpty()) {
            rows.forEach(row -> row.values().keySet().removeAll(List.of("dni", "dhi")));
        }
        Input input = Question.inTheValley(
                rows.stream().map(Weather.Reading::observation).toList());
        Series series = CheckedSeries.readFor(
                profile,
                profile.wanted(),
                twin.isEmpty()
                        ? input
                        : input.reference(Question.inTheValley(
                                twin.stream().map(Weather.Reading::observation).toList())));
        return new Question("diagnoses of " + name, profile, settings -> {
            Checker checker = new Checker(profile.withSettings(settings));
            Diagnoser.Conclusions found = Diagnoser.survey(series, checker);
            return found.spans().size() + " spans"
                    + found.drawn().stream().map(DiagnosisQuestions::inBrief).collect(Collectors.joining());
        });
    }

    private static String inBrief(Conclusion conclusion) {
        Diagnosis diagnosis = conclusion.diagnosis();
        long minutes = conclusion.periods().stream()
                        .mapToLong(times -> times.end() - times.start())
                        .sum()
                / Step.MINUTE;
        return "\n" + diagnosis.kind() + " " + diagnosis.variables() + " " + diagnosis.start() + " " + diagnosis.end()
                + " " + minutes + " min"
                + diagnosis.figures().entrySet().stream()
                        .map(figure -> ", " + figure.getKey() + " " + Decimals.significant(figure.getValue(), 4))
                        .collect(Collectors.joining());
    }

    /** What the diagnosis rules are told of stations of many kinds. */
    static Stream<Question> ofTheirFacts() {
        return Stream.concat(
                IntStream.of(MIXED_SEEDS).mapToObj(seed -> ofFactsAt("mixed station " + seed, MixedStation.of(seed))),
                IntStream.of(BORDERLINE_SEEDS)
                        .mapToObj(seed -> ofFactsAt("borderline station " + seed, BorderlineStation.of(seed))));
    }

    static Question ofFactsAt(String station, Input input) {
        Profile profile = Profiles.load("src/test/resources/mutation/fact-totals.yaml");
        Series series = CheckedSeries.readFor(profile, profile.wanted(), input);
        return new Question(
                "diagnoses' facts at " + station,
                profile,
                settings -> FactTotals.of(series, profile.withSettings(settings)));
    }

    /** What the rules make of facts that lie beside one of their limits. Each example is named after that limit. */
    static Stream<Question> ofFacts() {
        Profile profile = Profiles.load("recommended");
        return YamlFile.read(Path.of("src/test/resources/mutation/facts.yaml")).entries().entrySet().stream()
                .map(example -> {
                    String limit = example.getKey();
                    RuleSet rules = RuleSet.of(
                            limit.startsWith("fill.")
                                    ? profile.fill()
                                    : limit.startsWith("clear_sky.") ? profile.clearSky() : profile.diagnoses());
                    List<YamlValue> facts =
                            example.getValue().isList() ? example.getValue().items() : List.of(example.getValue());
                    return new Question(
                            Question.FACT + limit,
                            profile,
                            settings -> MadeUpFact.effectsOf(
                                            rules, facts, ParameterTable.of(profile.withSettings(settings)))
                                    .toString());
                });
    }
}
