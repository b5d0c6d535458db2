package org.solqc.mutation;

import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.cli.Run;
import org.solqc.diagnosis.Diagnoser;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.engine.CheckPass;
import org.solqc.engine.Checker;
import org.solqc.engine.FlagCounts;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.ParameterTable;
import org.solqc.engine.Profiles;
import org.solqc.engine.session.RuleSet;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.profile.Profile;
import org.solqc.run.CheckedSeries;
import org.solqc.samples.Sky;
import org.solqc.samples.StationFault;
import org.solqc.samples.Weather;
import org.solqc.series.Diagnosis;
import org.solqc.series.Observation;
import org.solqc.series.Outcome;
import org.solqc.series.Series;
import org.solqc.series.Step;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;
import org.solqc.testing.Texts;

/**
 * Something that solqc is asked, and whose answer depends on a profile's numbers.
 *
 * @param answering is given the parameters to change, as {@code --set} takes them
 */
record Question(String name, Profile profile, Function<Map<String, String>, String> answering) {
    private static final String FACT = "a fact beside ";
    private static final List<String> PLACE = List.of("--lat", "46.8", "--lon", "7", "--alt", "490");

    /** Spares the search the questions that cannot depend on a parameter. */
    boolean mayRead(String file, String parameter) {
        if (name.startsWith(FACT)) {
            return name.equals(FACT + parameter);
        }
        boolean ofCommand = parameter.matches(
                "(method\\.)?(totals|fill|climate|clear_sky|sunshine|actinograph|radiometer|compare|homogeneity|reference)\\..*");
        return name.contains(".csv")
                ? ofCommand
                : name.startsWith("diagnoses") == file.equals("base.yaml")
                        && !parameter.matches("(method\\.)?(totals|fill|climate)\\..*");
    }

    String answer(Map<String, String> settings) {
        try {
            return answering.apply(settings).strip();
        } catch (SolqcException e) {
            return e.getMessage();
        }
    }

    /** All of them, the quickest first. Some need files, which go into the folder. */
    static List<Question> all(Path folder) {
        Path fitted = folder.resolve("fitted.yaml");
        Texts.write(
                folder,
                "fitted.yaml",
                "extends: station-climate\nparameters: {climate.step_minutes: 1, ghi.climate.factor: 1, dni.climate.factor: 0.8, dhi.climate.factor: 0.5, gri.climate.factor: 0.5}\n");
        return Stream.of(
                        Stream.of("bsrn", "pvps", "endorse", "wrdc", "recommended", fitted.toString())
                                .flatMap(Question::ofChecks),
                        ofCorners(),
                        ofFacts(),
                        ofDiagnoses(),
                        ofCommands(folder))
                .flatMap(some -> some)
                .toList();
    }

    private static Input inTheValley(List<Observation> rows) {
        return Input.rows(rows).lat(46.8).lon(7).alt(490).tz("UTC");
    }

    /** How many random rows pass and fail each check. */
    private static Stream<Question> ofChecks(String name) {
        Profile profile = Profiles.load(name);
        return Stream.of(1.0, 2.0, 5.0, 5.25, 10.0, 60.0, 1440.0).map(minutes -> {
            List<Observation> rows = RandomRows.of(Math.round(minutes * Step.MINUTE), Math.round(minutes));
            Input input = inTheValley(rows)
                    .sensor("poa_global", 35, 180)
                    .reference(Input.rows(RandomRows.of(Math.round(minutes * Step.MINUTE), 0))
                            .tz("UTC"));
            Series series = CheckedSeries.readFor(
                    profile, profile.wanted(), profile.name().equals("recommended") ? input : inTheValley(rows));
            return new Question(
                    profile.name() + " on random rows of " + Decimals.exact(minutes) + " min", profile, settings -> {
                        CheckPass pass =
                                new Checker(profile.withSettings(settings)).start(series, Optional.empty(), false);
                        FlagCounts counts = new FlagCounts(pass.plan());
                        pass.forEach(counts);
                        counts.settle();
                        return IntStream.range(0, pass.plan().checks().size())
                                .filter(i -> counts.count(i, Outcome.UNTESTED) < rows.size())
                                .mapToObj(i -> pass.plan().checks().get(i).id() + " " + counts.count(i, Outcome.PASSED)
                                        + "/" + counts.count(i, Outcome.FAILED))
                                .collect(Collectors.joining(", "));
                    });
        });
    }

    /** The flags of an hour of like rows, for limits that random rows hardly ever come near. */
    private static Stream<Question> ofCorners() {
        Sunlight noon = new Sun(Weather.VALLEY, 1367)
                .over(
                        Instant.parse("2023-06-01T11:30:00Z").toEpochMilli(),
                        Instant.parse("2023-06-01T11:31:00Z").toEpochMilli());
        return Stream.of(
                corner("wrdc", "00:00", Map.of("ghi", -2.1)),
                corner("endorse", "00:00", Map.of("wind_speed", 0.52)),
                corner("recommended", "11:30", Map.of("ghi", 800.0, "dhi", 52.0, "dhi_clear", 300.0)),
                corner(
                        "recommended",
                        "11:30",
                        Map.of("ghi", 1.042 * (100 + 700 * noon.mu()), "dni", 700.0, "dhi", 100.0, "ghi2", 500.0)));
    }

    private static Question corner(String profile, String lastTime, Map<String, Double> values) {
        Map<String, Double> sorted = new TreeMap<>(values);
        List<Observation> rows = new ArrayList<>();
        for (int minute = -60; minute <= 0; minute++) {
            Observation row = Observation.at(
                    Instant.parse("2023-06-01T" + lastTime + ":00Z").plusSeconds(60L * minute));
            for (Map.Entry<String, Double> value : sorted.entrySet()) {
                row = row.with(value.getKey(), value.getValue());
            }
            rows.add(row);
        }
        return new Question(
                profile + " on steady " + String.join(", ", sorted.keySet()), Profiles.load(profile), settings -> {
                    List<JudgedRow> judged = new ArrayList<>();
                    Profile changed = Profiles.load(profile).withSettings(settings);
                    try (Series series = CheckedSeries.readFor(changed, changed.wanted(), inTheValley(rows))) {
                        new Checker(changed)
                                .start(series, Optional.empty(), false)
                                .forEach(judged::add);
                    }
                    JudgedRow last = judged.get(judged.size() - 1);
                    return last.failed() + " "
                            + last.variables().stream().map(last::flag).toList();
                });
    }

    /** What is diagnosed at stations with one clear fault, and at stations with many of all sizes. */
    private static Stream<Question> ofDiagnoses() {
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
        Input input =
                inTheValley(rows.stream().map(Weather.Reading::observation).toList());
        Series series = CheckedSeries.readFor(
                profile,
                profile.wanted(),
                twin.isEmpty()
                        ? input
                        : input.reference(inTheValley(
                                twin.stream().map(Weather.Reading::observation).toList())));
        return new Question("diagnoses of " + name, profile, settings -> {
            Checker checker = new Checker(profile.withSettings(settings));
            Diagnoser.Conclusions found = Diagnoser.survey(series, checker.plan(series.info()), checker.diagnoses());
            return found.spans().size() + " spans"
                    + found.drawn().stream().map(Question::inBrief).collect(Collectors.joining());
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

    /** What the diagnosis rules make of single facts that lie beside one of their limits. Each is named after that limit. */
    private static Stream<Question> ofFacts() {
        Profile profile = Profiles.load("recommended");
        RuleSet rules = RuleSet.of(profile.diagnoses());
        return YamlFile.read(Path.of("src/test/resources/mutation/facts.yaml")).entries().entrySet().stream()
                .map(example -> {
                    YamlValue fact = example.getValue();
                    return new Question(
                            FACT + example.getKey(),
                            profile,
                            settings -> MadeUpFact.effectsOf(
                                            rules,
                                            fact.get("fact").text(),
                                            key -> fact.find(key)
                                                    .map(YamlValue::text)
                                                    .orElse(null),
                                            ParameterTable.of(profile.withSettings(settings))::number)
                                    .toString());
                });
    }

    /** What other commands write, as a fingerprint. */
    private static Stream<Question> ofCommands(Path folder) {
        List<Weather.Reading> rows = Weather.inTheValley("2023-01-01", 360, 60);
        List<Weather.Reading> minutes = Weather.inTheValley("2023-06-01", 20, 1);
        Random random = new Random(1);
        for (List<Weather.Reading> series : List.of(rows, minutes)) {
            for (int gap = 0; gap < 150; gap++) {
                int from = (int) (random.nextDouble() * random.nextDouble() * (series.size() - 300));
                List<String> lost = List.of("ghi", "dni", "dhi", "temp_air").stream()
                        .filter(variable -> random.nextBoolean())
                        .toList();
                series.subList(from, from + 1 + random.nextInt(series.size() == rows.size() ? 4 : 200))
                        .forEach(row -> lost.forEach(variable -> row.set(variable, Double.NaN)));
            }
        }
        Texts.write(folder, "hours.csv", Weather.csv("Hours with gaps.", rows, Weather.VARIABLES));
        Texts.write(folder, "minutes.csv", Weather.csv("Minutes with gaps.", minutes, Weather.VARIABLES));
        // Hours are lost at sunrise and sunset, and a weak light lasts through the night.
        List<Weather.Reading> edges = Weather.inTheValley("2023-01-01", 720, 60);
        edges.forEach(row -> row.set(
                "ghi",
                row.sun().mu() > 0 && row.sun().mu() < 0.11 && random.nextInt(3) > 0
                        ? Double.NaN
                        : row.get("ghi") + 20));
        Texts.write(folder, "edges.csv", Weather.csv("Hours with gaps at the edges.", edges, List.of("ghi")));
        List<Weather.Reading> doubts = Weather.inTheValley("2023-06-01", 20, 1);
        doubts.forEach(row -> row.set("ghi", random.nextInt(9) == 0 ? -3 : row.get("ghi")));
        Texts.write(folder, "doubts.csv", Weather.csv("Minutes with doubtful values.", doubts, List.of("ghi")));
        Texts.write(
                folder,
                "months.csv",
                IntStream.range(0, 62)
                        .mapToObj(i -> YearMonth.of(2001, 1).plusMonths(i) + "," + (30 + random.nextInt(20)) + "\n")
                        .collect(Collectors.joining("", "time,ghi\n", "")));
        Texts.write(
                folder,
                "twin.csv",
                Weather.csv(
                        "Other skies.",
                        new Weather(Weather.VALLEY, 2, day -> false).readings("2023-01-01", 200, 60),
                        Weather.VARIABLES));
        return Stream.of(
                        "totals @hours.csv --period month",
                        "totals @minutes.csv --period hour",
                        "totals @hours.csv --period day",
                        "fill @minutes.csv",
                        "fill @hours.csv --reference @twin.csv",
                        "fill @hours.csv",
                        "climate fit @hours.csv",
                        "climate fit test-data/pyranometer.csv",
                        "clearsky test-data/parallel.csv",
                        "sunshine derive test-data/parallel.csv",
                        "sunshine fit test-data/cards.csv test-data/pyranometer.csv",
                        "calibrate actinograph test-data/areas.csv test-data/cards.csv --to 1979",
                        "calibrate radiometer test-data/parallel.csv --test mfrsr",
                        "clearsky @minutes.csv",
                        "totals @edges.csv --period day",
                        "totals @edges.csv --period month",
                        "totals @doubts.csv --period hour",
                        "climate fit @months.csv")
                .map(command -> new Question(
                        command.replace("@", ""),
                        Profiles.load(command.startsWith("climate") ? "station-climate" : "wrdc"),
                        settings -> {
                            Run run = Run.of(
                                    Arrays.stream(command.split(" ", -1))
                                            .map(word -> word.replace("@", folder + "/"))
                                            .toList(),
                                    PLACE,
                                    "-o",
                                    "-",
                                    settings.entrySet().stream()
                                            .map(setting -> "--set=" + setting.getKey() + "=" + setting.getValue())
                                            .toList());
                            // A fitted profile repeats the numbers that were set, which would pass for an effect.
                            List<String> lines = run.out()
                                    .lines()
                                    .filter(line ->
                                            settings.keySet().stream().noneMatch(line::contains) || !line.contains(":"))
                                    .filter(line -> !line.matches(".*solqc \\d.*"))
                                    .toList();
                            return "status " + run.status() + ", "
                                    + TextFiles.sha256(lines).substring(0, 16);
                        }));
    }
}
