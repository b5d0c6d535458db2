package org.solqc.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.ManualPage;
import org.solqc.testing.Packaged;
import org.solqc.testing.Texts;

/** A release writes a file of every kind. This build makes of it what the release does, and writes all its fields. */
class StoredFilesIT {
    private static final String HERE = " --lat 46.8 --lon 7";

    private static final Pattern NETCDF_NAME = Pattern.compile("(?m)^\t+(?:\\w+ )?([\\w:]+)(?:\\(| =| ;)");

    /** On each line, the command that writes FILE and one that reads it. A word that starts with @ is a sample. */
    private static final String KINDS = """
            validate @station.csv -o FILE.csv                      | validate FILE.csv HERE
            validate @station.csv --detail -o FILE.csv             | validate FILE.csv HERE --ignore-source-flags
            validate @station.csv --flags bsrn -o FILE.csv         | validate FILE.csv HERE --ignore-source-flags
            validate @station.csv --flags wrdc -o FILE.csv         | validate FILE.csv HERE
            validate @station.csv --clean FILE.csv                 | validate FILE.csv HERE
            totals @station.csv --period day -o FILE.csv           | totals FILE.csv HERE --period month
            clearsky @parallel.csv -o FILE.csv                     | validate FILE.csv HERE
            sunshine derive @parallel.csv -o FILE.csv              | sunshine estimate FILE.csv HERE --coefficients izana-cs
            sunshine estimate @cards.csv --coefficients izana-cs -o FILE.csv | merge @pyranometer.csv FILE.csv
            merge @pyranometer.csv -o FILE.csv                     | homogeneity FILE.csv HERE --test ghi --period month
            inspect @station.csv -o FILE.yaml                      | validate @station.csv --station FILE.yaml
            climate fit @pyranometer.csv --extends wrdc -o FILE.yaml | validate @pyranometer.csv --profile FILE.yaml
            climate fit @station.csv --extends bsrn -o FILE.yaml   | validate @station.csv --profile FILE.yaml
            sunshine fit @cards.csv @pyranometer.csv -o FILE.yaml  | sunshine estimate @cards.csv --coefficients FILE.yaml
            calibrate actinograph @areas.csv @cards.csv -o FILE.yaml | calibrate actinograph @areas.csv @cards.csv --constants FILE.yaml
            calibrate radiometer @parallel.csv --test mfrsr --reference ghi -o FILE.yaml | calibrate radiometer @parallel.csv --test mfrsr --constants FILE.yaml
            """;

    private static final String KINDS_FROM_SECOND = """
            validate @neglected.csv --profile recommended -o FILE.csv | validate FILE.csv HERE
            validate @station.csv --profile recommended -o FILE.nc | validate FILE.nc
            validate @station.csv --flags wrdc -o FILE.nc          | totals FILE.nc --period day
            validate @station.csv -o FILE.jsonl                    | validate @station.csv
            fill @neglected.csv -o FILE.csv                        | totals FILE.csv HERE --period day
            fill @station.csv -o FILE.csv                          | validate FILE.csv HERE --flags wrdc
            fill @neglected.csv -o FILE.nc                         | totals FILE.nc --period day
            fill @station.csv -o FILE.jsonl                        | validate @station.csv
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> kinds() {
        return Release.all().stream()
                .flatMap(release -> (KINDS + (release.isAtLeast(Release.SECOND) ? KINDS_FROM_SECOND : ""))
                        .lines()
                        .map(line -> line.replace(" HERE", HERE).split("\\|", -1))
                        .map(pair -> Arguments.of(release, pair[0].strip(), pair[1].strip())));
    }

    private List<String> words(Release release, String command) {
        return Stream.of(command.split(" +", -1))
                .map(word -> word.startsWith("@")
                        ? release.sample(word.substring(1)).toString()
                        : word.replace("FILE", folder.resolve("stored").toString()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void whatItWroteOpensWhole(Release release, String writing, String reading) {
        List<String> write = words(release, writing);
        JsonNode summary = Run.json(release.run(write, "--summary", "-").out());
        List<String> read = words(release, reading);

        List<Map<String, String>> then = Csv.parse(release.run(read, "-o", "-").out());
        assertThat(then).isNotEmpty();
        assertThat(Run.rows(read))
                .zipSatisfy(then, (now, released) -> assertThat(now).containsAllEntriesOf(released));

        Path stored = Texts.list(folder).get(0);
        List<String> names = namesIn(stored);
        assertThat(fieldsOf(Run.summary(write), "")).containsAll(fieldsOf(summary, ""));
        assertThat(namesIn(stored)).containsAll(names);
    }

    /** The columns, fields, or variables and attributes of a file of rows. */
    private static List<String> namesIn(Path file) {
        return switch (file.toString().replaceFirst(".*\\.", "")) {
            case "csv" -> List.copyOf(Csv.read(file).get(0).keySet());
            case "jsonl" ->
                fieldsOf(Run.json(Texts.read(file).lines().findFirst().orElseThrow()), "");
            case "nc" ->
                NETCDF_NAME
                        .matcher(Packaged.in(file.getParent())
                                .shell("ncdump -h " + file.getFileName())
                                .succeeded()
                                .out())
                        .results()
                        .map(name -> name.group(1))
                        .toList();
            default -> List.of();
        };
    }

    @ParameterizedTest
    @MethodSource(Release.FROM_SECOND)
    void itsVerdictsAndFormatFilesMeanWhatTheyMeant(Release release) {
        new ManualPage(release.root().resolve("docs/review.md")).saveFiles(folder);
        new ManualPage(release.root().resolve("docs/formats.md")).saveFiles(folder);
        Path log = folder.resolve("reviewed.yaml");
        Texts.write(
                folder,
                "reviewed.yaml",
                Texts.read(log) + "  - {from: 2023-04-23T12:00Z, to: 2023-04-25, verdict: suspect}\n");

        for (List<Object> run : List.of(
                List.<Object>of("validate", release.sample("station.csv"), "--station", log, "-o", "-"),
                List.<Object>of(
                        "validate",
                        folder.resolve("logger.dat"),
                        "--format",
                        folder.resolve("logger.yaml"),
                        "-o",
                        "-"))) {
            assertThat(Run.ok(run).out())
                    .contains("suspect")
                    .isEqualTo(release.run(run).out());
        }
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void theStationAndNetworkFilesOfItsInitOpen(Release release) {
        Texts.copyFolder(release.starterFolder(), folder);
        Path station = folder.resolve("station.yaml");
        // Every key of the template is put to use.
        Texts.write(folder, "station.yaml", Texts.read(station).replaceAll("(?m)^# (\\w+:|  )", "$1"));
        String rows = "time,SlrW_Avg,AirTC_Avg,dni\n2023-04-23 12:00,600,50,700\n2023-04-23 12:01,601,50,-6999\n";
        Texts.write(folder, "data/valley/a.csv", rows);
        Texts.write(folder, "data/summit/a.dat", Texts.read(release.sample("extra-sensors.csv")));
        Texts.edit(folder.resolve("data/summit/a.dat"), "46.8", "46.55");

        release.run("network", folder.resolve("network.yaml"), "-o", folder.resolve("then"));
        Run.ok("network", folder.resolve("network.yaml"), "-o", folder.resolve("now"));

        assertThat(Texts.read(folder.resolve("now/valley.csv"))).contains("operator_log", "degF");
        for (String name : List.of("valley.csv", "summit.csv")) {
            assertThat(folder.resolve("now/" + name)).hasSameBinaryContentAs(folder.resolve("then/" + name));
        }
        assertThat(Csv.read(folder.resolve("now/overview.csv")).get(0).keySet())
                .containsAll(
                        Csv.read(folder.resolve("then/overview.csv")).get(0).keySet());
    }

    /** The path of every field, such as {@code /diagnoses/period/start}; the items of a list share theirs. */
    private static List<String> fieldsOf(JsonNode node, String path) {
        List<String> fields = new ArrayList<>(List.of(path));
        if (node.isArray()) {
            node.forEach(item -> fields.addAll(fieldsOf(item, path)));
        }
        node.properties().forEach(field -> fields.addAll(fieldsOf(field.getValue(), path + "/" + field.getKey())));
        return fields;
    }
}
