package org.solqc.mutation;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.cli.Run;
import org.solqc.engine.Profiles;
import org.solqc.profile.CheckDefinition;
import org.solqc.samples.Weather;
import org.solqc.support.text.Decimals;
import org.solqc.testing.Texts;

/** What the commands write, in short. */
final class CommandQuestions {
    private static final List<String> PLACE = List.of("--lat", "46.8", "--lon", "7", "--alt", "490");
    private static final String UNMARKED = "unmarked.yaml";

    private CommandQuestions() {}

    static Stream<Question> all(Path folder) {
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
        writeEdgeCases(folder);
        write(
                folder,
                "outages.csv",
                rows.stream()
                        .filter(row -> row.time().getEpochSecond() / 3600 % 331 > 90)
                        .toList());
        Texts.write(folder, "ledger.yaml", "corrections: [{variables: [ghi], from: 2023-03-01, factor: 1.1}]\n");
        // Without the checks that they mark, no diagnoses are drawn, and none can change what is filled.
        Texts.write(
                folder,
                UNMARKED,
                Profiles.load("recommended").enabledChecks().stream()
                        .filter(CheckDefinition::spans)
                        .map(CheckDefinition::id)
                        .collect(Collectors.joining(", ", "extends: recommended\ndisable: [", "]\n")));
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
                        "climate fit @months.csv",
                        "climate fit @29-days.csv",
                        "climate fit @313-days.csv",
                        "sunshine derive @10-minutes.csv",
                        "sunshine fit test-data/cards.csv @195-days.csv",
                        "clearsky @31-clear-minutes.csv --summary -",
                        "compare @3-pairs.csv --reference ghi --test ghi2",
                        "homogeneity @half-the-days.csv --test ghi --period month",
                        "calibrate actinograph @faint-trace.csv test-data/cards.csv",
                        "fill @hours.csv --reference @patchy.csv",
                        "fill @6-hours.csv --reference @7-hours.csv",
                        "fill @hours.csv --summary -",
                        "clearsky @broken-skies.csv --summary -",
                        "validate @spiky.csv --profile wrdc --no-diagnoses --clean -",
                        "clearsky @uneven-days.csv",
                        "fill @rough.csv",
                        "totals @outages.csv --period month --estimate --station @ledger.yaml --reference @twin.csv",
                        "totals @minutes.csv --period hour --estimate")
                .map(command -> new Question(
                        command.replace("@", ""),
                        Profiles.load(command.startsWith("climate") ? "station-climate" : "wrdc"),
                        settings -> digestOf(command, folder, settings)));
    }

    private static String digestOf(String command, Path folder, Map<String, String> settings) {
        Run run = Run.of(
                Arrays.stream(command.split(" ", -1))
                        .map(word -> word.replace("@", folder + "/"))
                        .toList(),
                PLACE,
                command.startsWith("fill") ? List.of("--profile", folder.resolve(UNMARKED)) : List.of(),
                command.matches(".*(--summary|--clean|homogeneity|compare).*") ? List.of() : List.of("-o", "-"),
                settings.entrySet().stream()
                        .map(setting -> "--set=" + setting.getKey() + "=" + setting.getValue())
                        .toList());
        // A fitted profile repeats the numbers that were set, and a summary has their hash. Neither is an effect.
        List<String> lines = (command.contains("--clean") ? run.err() : run.out())
                .replace(folder.toString(), "")
                .lines()
                .filter(line -> settings.keySet().stream().noneMatch(line::contains) || !line.contains(":"))
                .filter(line -> !line.matches(".*(solqc \\d|solqc_version|sha256).*"))
                .toList();
        return "status " + run.status() + "\n" + OutputDigest.of(lines);
    }

    /** Files that have just enough, or just too little, for what a command is asked to do with them. */
    private static void writeEdgeCases(Path folder) {
        Random random = new Random(2);
        write(folder, "29-days.csv", Weather.inTheValley("2023-06-01", 29, 60));
        write(folder, "10-minutes.csv", Weather.inTheValley("2023-06-01", 2, 10));
        List<Weather.Reading> brief = Weather.inTheValley("2023-06-01", 1, 60).subList(8, 15);
        write(folder, "7-hours.csv", brief);
        brief.get(3).values().replaceAll((variable, value) -> Double.NaN);
        write(folder, "6-hours.csv", brief);
        List<Weather.Reading> patchy = Weather.inTheValley("2023-01-01", 40, 1);
        patchy.forEach(row -> row.set("ghi", random.nextInt(10) == 0 ? Double.NaN : row.get("ghi")));
        write(folder, "patchy.csv", patchy);
        write(folder, "broken-skies.csv", new Weather(Weather.VALLEY, 3, day -> false).readings("2023-02-01", 30, 1));
        List<Weather.Reading> spiky = new Weather(Weather.VALLEY, 1, day -> true).readings("2023-06-01", 1, 1);
        IntStream.of(600, 632).forEach(minute -> spiky.get(minute).set("ghi", 3300));
        write(folder, "spiky.csv", spiky);
        Texts.write(
                folder,
                "faint-trace.csv",
                Weather.inTheValley("1975-06-01", 30, 10).stream()
                        .map(row -> row.time() + ","
                                + Decimals.rounded(20 * row.sun().mu(), 1) + "\n")
                        .collect(Collectors.joining("", "time,height\n", "")));
        // The sensor gains from day to day, and sways within each, so that clear minutes meet every limit.
        List<Weather.Reading> uneven = new Weather(Weather.VALLEY, 1, day -> true).readings("2023-06-01", 12, 1);
        for (int i = 0; i < uneven.size(); i++) {
            double gain = (0.75 + 0.7 * i / uneven.size()) * (1 + 0.15 * StrictMath.sin(i / 47.0));
            uneven.get(i).values().replaceAll((variable, value) -> gain * value);
        }
        write(folder, "uneven-days.csv", uneven);
        // ghi is too high and noisy, so that what would fill a gap is sometimes impossible.
        List<Weather.Reading> rough = Weather.inTheValley("2023-06-01", 10, 10);
        rough.forEach(row -> {
            row.set("ghi", row.get("ghi") * (row.sun().mu() < 0.2 ? 1.6 : 1) + 8 * random.nextGaussian());
            Stream.of("ghi", "dni", "dhi")
                    .filter(variable -> random.nextInt(4) == 0)
                    .forEach(variable -> row.set(variable, Double.NaN));
        });
        write(folder, "rough.csv", rough);
        List<String> record =
                Texts.read(Path.of("test-data/pyranometer.csv")).lines().toList();
        Texts.write(folder, "313-days.csv", String.join("\n", record.subList(0, 319)) + "\n");
        Texts.write(
                folder,
                "half-the-days.csv",
                record.stream()
                        .filter(line -> !line.matches("\\d.*") || random.nextBoolean())
                        .collect(Collectors.joining("\n", "", "\n")));
        Texts.write(folder, "195-days.csv", String.join("\n", record.subList(0, 201)) + "\n");
        // Only a curve that is fitted to the first 31 minutes can take in the dimmer 12 of the afternoon.
        List<Weather.Reading> clear = new Weather(Weather.VALLEY, 1, day -> true).readings("2023-06-01", 1, 1);
        List<Weather.Reading> glimpse = Stream.concat(
                        clear.subList(560, 591).stream(), clear.subList(800, 812).stream())
                .toList();
        glimpse.forEach(row ->
                row.values().replaceAll((variable, value) -> value * (glimpse.indexOf(row) < 31 ? 0.9 : 0.83)));
        write(folder, "31-clear-minutes.csv", glimpse);
        Texts.write(
                folder, "3-pairs.csv", "time,ghi,ghi2\n2023-06-01,200,210\n2023-06-02,250,255\n2023-06-03,300,290\n");
    }

    private static void write(Path folder, String name, List<Weather.Reading> rows) {
        Texts.write(folder, name, Weather.csv("An edge case.", rows, Weather.VARIABLES));
    }
}
