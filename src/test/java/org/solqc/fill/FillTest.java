package org.solqc.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.input.Input;
import org.solqc.samples.Weather;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** Cuts gaps into synthetic days, and compares what is filled in with what was there. */
class FillTest {
    private static final List<String> ALL = List.of("ghi", "dni", "dhi", "temp_air");
    private static final String NOON = "2023-06-03T11:30:00Z";

    @TempDir
    Path folder;

    private final List<Weather.Reading> truth = clearDays();
    private final List<Weather.Reading> readings = clearDays();

    private static List<Weather.Reading> clearDays() {
        return new ArrayList<>(new Weather(Weather.VALLEY, 1, day -> true).readings("2023-06-01", 5, 5));
    }

    /** From 10:00 on the third day. */
    private void cut(int minutes, String... variables) {
        readings.subList(2 * 288 + 120, 2 * 288 + 120 + minutes / 5)
                .forEach(reading -> List.of(variables).forEach(variable -> reading.set(variable, Double.NaN)));
    }

    private Path file(List<String> variables) {
        return Texts.write(folder, "in.csv", Weather.csv("gaps", readings, variables));
    }

    private static Map<String, String> at(List<Map<String, String>> rows, String time) {
        return rows.stream()
                .filter(row -> row.get("time").equals(time))
                .findFirst()
                .orElseThrow();
    }

    private Weather.Reading trueAt(String time) {
        return truth.stream()
                .filter(reading -> reading.time().equals(Instant.parse(time)))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "ghi, components - -",
        "dni, - components -",
        "dhi, - - components",
        "ghi dhi, remainder - clear_sky",
        "ghi dni, clear_sky remainder -",
        "dni dhi, - remainder clear_sky",
        "ghi dni dhi, clear_sky remainder clear_sky"
    })
    void theComponentsThatAreLeftGiveTheOthersAndClosureHolds(String lacking, String methods) {
        cut(120, lacking.split(" ", -1));
        Map<String, String> row = at(Run.rows("fill", file(ALL)), NOON);
        assertThat(Stream.of("ghi", "dni", "dhi")
                        .map(variable -> row.get(variable + "_fill").replaceFirst("^$", "-")))
                .containsExactly(methods.split(" ", -1));
        for (String variable : lacking.split(" ", -1)) {
            assertThat(Csv.number(row, variable)).isCloseTo(trueAt(NOON).get(variable), within(25.0));
            assertThat(row).containsEntry(variable + "_flag [wrdc]", "3");
        }
        assertThat(Csv.number(row, "ghi"))
                .isCloseTo(
                        Csv.number(row, "dhi")
                                + Csv.number(row, "dni") * trueAt(NOON).sun().mu(),
                        within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"ghi, 180, clear_sky", "ghi, 185, ''", "temp_air, 120, line", "temp_air, 125, ''"})
    void aGapIsBridgedUpToItsLimit(String variable, int minutes, String method) {
        cut(minutes, variable);
        assertThat(at(Run.rows("fill", file(List.of(variable))), NOON))
                .containsEntry(variable + "_fill", method)
                .containsEntry(variable + "_flag [wrdc]", method.isEmpty() ? "2" : "3");
    }

    @Test
    void absentRowsAreAddedAndTheirNightIsZero() {
        readings.removeIf(reading -> reading.isIn("2023-06-02T00:00:00Z", "2023-06-03T00:00:00Z"));
        List<Map<String, String>> rows = Run.rows("fill", file(ALL));
        assertThat(Csv.column(rows, "time"))
                .isEqualTo(
                        truth.stream().map(reading -> reading.time().toString()).toList());
        assertThat(at(rows, "2023-06-02T01:00:00Z"))
                .containsEntry("ghi", "0")
                .containsEntry("ghi_fill", "night")
                .containsEntry("temp_air", "");
        assertThat(at(rows, "2023-06-02T12:00:00Z")).containsEntry("ghi", "").containsEntry("ghi_flag [wrdc]", "2");
        assertThat(Run.summary("fill", file(ALL)).get("rows_added").asInt()).isEqualTo(288);
    }

    @Test
    void onlyBadAndMissingValuesChange() {
        List<Map<String, String>> flagged = Run.rows("validate", "test-data/neglected.csv", "--profile", "recommended");
        Map<String, Map<String, String>> filled = Run.rows("fill", "test-data/neglected.csv").stream()
                .collect(Collectors.toMap(row -> row.get("time"), row -> row));
        assertThat(Csv.column(flagged, "ghi_flag")).contains("bad", "suspect");
        for (Map<String, String> row : flagged) {
            for (String variable : List.of("ghi", "dni", "dhi")) {
                Map<String, String> after = filled.get(row.get("time"));
                if (row.get(variable + "_flag").matches("bad|missing")) {
                    assertThat(after.get(variable).isEmpty())
                            .isEqualTo(after.get(variable + "_fill").isEmpty());
                } else {
                    assertThat(after).containsEntry(variable, row.get(variable)).containsEntry(variable + "_fill", "");
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 60})
    void aReferenceIsScaledOrShiftedToTheStation(int stepMinutes) {
        StringBuilder reference = new StringBuilder("time,ghi,temp_air\n");
        for (int i = 0; i < truth.size(); i += stepMinutes / 5) {
            List<Weather.Reading> part = truth.subList(i, i + stepMinutes / 5);
            ToDoubleFunction<String> mean = variable -> part.stream()
                    .mapToDouble(reading -> reading.get(variable))
                    .average()
                    .orElseThrow();
            reference.append(part.get(0).time() + "," + 0.95 * mean.applyAsDouble("ghi") + ","
                    + (mean.applyAsDouble("temp_air") - 4) + "\n");
        }
        cut(400, "ghi", "temp_air");
        Map<String, String> row = at(
                Run.rows(
                        "fill",
                        file(List.of("ghi", "temp_air")),
                        "--reference",
                        Texts.write(folder, "ref.csv", reference.toString())),
                NOON);
        assertThat(row).containsEntry("ghi_fill", "reference").containsEntry("temp_air_fill", "reference");
        assertThat(Csv.number(row, "ghi")).isCloseTo(trueAt(NOON).get("ghi"), withinPercentage(1.5));
        assertThat(Csv.number(row, "temp_air")).isCloseTo(trueAt(NOON).get("temp_air"), within(0.6));
    }

    @Test
    void totalsBracketADayThatWasFilled() {
        cut(120, "ghi");
        Run.ok("fill", file(List.of("ghi")), "-o", folder.resolve("filled.csv"));
        assertThat(Csv.column(
                        Run.rows(
                                "totals",
                                folder.resolve("filled.csv"),
                                "--lat",
                                "46.8",
                                "--lon",
                                "7",
                                "--period",
                                "day",
                                "--no-checks"),
                        "ghi_flag"))
                .containsExactly("0", "0", "1", "0", "0");
    }

    @Test
    void theErrorOfAMethodIsMeasuredOnHiddenValues() {
        // A line between two rows of a zigzag misses the row between them by its whole height.
        Path zigzag = Texts.write(
                folder,
                "in.csv",
                IntStream.range(0, 2000)
                        .mapToObj(i -> Instant.EPOCH.plusSeconds(1_700_000_400 + 600L * i) + ","
                                + (i == 9 ? "" : 50 + i % 2) + "\n")
                        .collect(Collectors.joining("", "time,temp_air [degF]\n", "")));
        List<FilledRow> rows = new ArrayList<>();
        FillSummary summary = Validator.of("recommended").fill(Input.files(zigzag), rows::add);
        assertThat(summary.rmse("temp_air", "line")).isCloseTo(5.0 / 9, within(0.01));
        assertThat(summary.filled("temp_air")).isEqualTo(Map.of("line", 1L));
        assertThat(List.of(summary.rows(), summary.unfilled("temp_air"))).containsExactly(2000L, 0L);
        assertThat(summary.warnings()).isEmpty();
        assertThat(Run.json(summary.toJson())
                        .at("/variables/temp_air/share_filled")
                        .asDouble())
                .isEqualTo(0.0005);
        FilledRow row = rows.get(9);
        assertThat(List.of(
                        row.time(),
                        row.variables(),
                        row.value("temp_air"),
                        row.flag("temp_air"),
                        row.method("temp_air")))
                .containsExactly(Instant.ofEpochSecond(1_700_005_800), List.of("temp_air"), 10.0, 3, "line");

        Validator.of("recommended").fillToFile(Input.files(zigzag), folder.resolve("out.csv"));
        assertThat(Csv.read(folder.resolve("out.csv")).get(9)).containsEntry("temp_air [degF]", "50");
    }

    @Test
    void absentDaysAndMonthsAreAddedAndARepeatedStampIsKeptOnce() {
        assertThat(Csv.column(
                        Run.rows(
                                "fill",
                                Texts.write(
                                        folder,
                                        "m.csv",
                                        "time,temp_air\n2023-01,1\n2023-02,2\n2023-03,5\n2023-06,18\n")),
                        "time"))
                .containsExactly("2023-01", "2023-02", "2023-03", "2023-04", "2023-05", "2023-06");
        Run run = Run.ok(
                "fill",
                Texts.write(
                        folder,
                        "d.csv",
                        "time,temp_air\n2023-03-24,\n2023-03-24,1\n2023-03-25,2\n2023-03-25,3\n2023-03-28,5\n2023-03-29,5\n"),
                "--tz",
                "Europe/Berlin",
                "-o",
                "-");
        assertThat(Csv.column(Csv.parse(run.out()), "temp_air")).containsExactly("1", "2", "", "", "5", "5");
        assertThat(run.err()).contains("became one");
    }

    @Test
    void aRuleOfOnesOwnAddsAMethod() {
        Texts.write(
                folder,
                "mine.drl",
                "package mine;\nimport org.solqc.facts.*;\nrule \"usual\" when gap : Gap(lacks(\"temp_air\")) then gap.fill(\"temp_air\", \"usual\", 15); end\n");
        cut(400, "temp_air");
        assertThat(at(
                        Run.rows(
                                "fill",
                                file(ALL),
                                "--profile",
                                Texts.write(folder, "mine.yaml", "extends: bsrn\nfill: [mine.drl]\n")),
                        NOON))
                .containsEntry("temp_air", "15")
                .containsEntry("temp_air_fill", "usual");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 9})
    void halfHoursCutFromAbashiriComeBack(int month) {
        List<Map<String, String>> measured = Run.rows("validate", Real.abashiri(month), "--profile", "bsrn");
        IntPredicate isCut = i -> i % 1440 < 330
                && (i % 1440 + 7 * (i / 1440)) % 120 < 30
                && i > 1440
                && !measured.get(i).get("ghi").isEmpty();
        Path cut = Texts.write(
                folder,
                "cut.csv",
                IntStream.range(0, measured.size())
                        .mapToObj(i -> String.join(
                                        ",",
                                        measured.get(i).get("time"),
                                        isCut.test(i) ? "" : measured.get(i).get("ghi"),
                                        measured.get(i).get("dni"),
                                        measured.get(i).get("dhi"))
                                + "\n")
                        .collect(Collectors.joining("", "time,ghi,dni,dhi\n", "")));
        List<Object> fill = List.of("fill", cut, "--lat", "44.018", "--lon", "144.28", "--alt", "38");
        List<Map<String, String>> fromComponents = Run.rows(fill);
        List<Map<String, String>> alone = Run.rows(fill, "--column", "dni=", "--column", "dhi=");
        ToDoubleFunction<IntToDoubleFunction> mean = value -> IntStream.range(0, measured.size())
                .filter(isCut)
                .mapToDouble(value)
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(mean.applyAsDouble(i ->
                        Math.pow(Csv.number(fromComponents.get(i), "ghi") - Csv.number(measured.get(i), "ghi"), 2))))
                .isLessThan(15);
        assertThat(mean.applyAsDouble(i -> Csv.number(alone.get(i), "ghi")))
                .isCloseTo(mean.applyAsDouble(i -> Csv.number(measured.get(i), "ghi")), withinPercentage(5));
    }

    @Test
    void aSuspectValueStaysButFillsNothing() {
        cut(120, "ghi");
        readings.stream()
                .filter(reading -> reading.isIn("2023-06-03T00:00:00Z", "2023-06-04T00:00:00Z"))
                .forEach(reading -> reading.set("dni", 0));
        Path log = Texts.write(
                folder,
                "s.yaml",
                "operator_log: [{variables: [dni], from: 2023-06-03, to: 2023-06-03, verdict: suspect}]\n");
        Map<String, String> row = at(
                Run.rows(
                        "fill",
                        file(ALL),
                        "--station",
                        log,
                        "--profile",
                        "bsrn",
                        "--set",
                        "closure.tolerance=100",
                        "--set",
                        "closure.low_sun_tolerance=100"),
                NOON);
        assertThat(row).containsEntry("dni", "0").containsEntry("ghi_fill", "clear_sky");
        assertThat(Csv.number(row, "ghi")).isCloseTo(trueAt(NOON).get("ghi"), withinPercentage(3));
    }

    @Test
    void aReferencesBadValueFillsNothing() {
        trueAt(NOON).set("temp_air", 85);
        cut(400, "temp_air");
        Run run = Run.ok(
                "fill",
                file(ALL),
                "--reference",
                Texts.write(folder, "ref.csv", Weather.csv("twin", truth, ALL)),
                "-o",
                "-");
        assertThat(at(Csv.parse(run.out()), NOON)).containsEntry("temp_air", "");
        assertThat(at(Csv.parse(run.out()), "2023-06-03T13:00:00Z")).containsEntry("temp_air_fill", "reference");
        assertThat(run.err()).contains("1 bad value");
    }

    @Test
    void aFilledFileKeepsItsLabelAndItsFillsAreNotTakenForMeasurements() {
        cut(60, "temp_air");
        Run.ok("fill", file(List.of("temp_air")), "--label", "end", "-o", folder.resolve("filled.csv"));
        JsonNode again = Run.summary("fill", folder.resolve("filled.csv"));
        assertThat(again.get("label").asText()).isEqualTo("end");
        assertThat(again.at("/variables/temp_air/filled_before").asInt()).isEqualTo(12);
        assertThat(again.at("/variables/temp_air/measured").asInt()).isEqualTo(readings.size() - 12);
    }

    @Test
    void aMonthIsFilledFromAMonthlyReference() {
        assertThat(Run.rows(
                                "fill",
                                Texts.write(folder, "m.csv", "time,temp_air\n2023-01,1\n2023-02,\n2023-03,5\n"),
                                "--reference",
                                Texts.write(folder, "r.csv", "time,temp_air\n2023-01,0\n2023-02,-3\n2023-03,4\n"))
                        .get(1))
                .containsEntry("temp_air", "-2");
    }

    @Test
    void jsonLinesHaveTheSameKeys() {
        cut(120, "ghi");
        Run.ok("fill", file(ALL), "--label", "middle", "-o", folder.resolve("filled.jsonl"));
        JsonNode row = Run.json(Texts.read(folder.resolve("filled.jsonl"))
                .lines()
                .filter(line -> line.contains(NOON))
                .findFirst()
                .orElseThrow());
        at(Run.rows("fill", file(ALL), "--label", "middle"), NOON)
                .forEach((key, value) -> assertThat(row.get(key).asText()).isEqualTo(value));
    }
}
