package org.solqc.input.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.LiveSeries;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.samples.Weather;
import org.solqc.series.CheckedRow;
import org.solqc.series.Observation;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** Corrections that stand in a station file. */
class LedgerTest {
    private static final String STATION = "test-data/station.csv";
    private static final String HOURS = """
            time,ghi,temp_air [degF]
            2023-06-01T09:00Z,100,50
            2023-06-01T10:00Z,200,50
            2023-06-01T11:00Z,400,59
            2023-06-01T12:00Z,300,68
            """;
    private static final String FACTOR =
            "{variables: [ghi], from: 2023-04-10, to: 2023-05-09, factor: 1.1, reason: A swap}";

    @TempDir
    Path folder;

    private Path ledger(String... entries) {
        return Texts.write(
                folder,
                "station.yaml",
                "lat: 46.8\nlon: 7\nlabel: start\ncorrections:\n  - " + String.join("\n  - ", entries) + "\n");
    }

    private List<Map<String, String>> hoursWith(String... entries) {
        return Run.rows("validate", Texts.write(folder, "hours.csv", HOURS), "--station", ledger(entries));
    }

    private static double[] numbers(List<Map<String, String>> rows, String header) {
        return rows.stream().mapToDouble(row -> Csv.number(row, header)).toArray();
    }

    @Test
    void aFactorHoldsInItsPeriodAndTheRawValuesStay() {
        List<Map<String, String>> rows =
                hoursWith("{variables: [ghi], from: 2023-06-01T10:00Z, to: 2023-06-01T12:00Z, factor: 1.5}");
        assertThat(numbers(rows, "ghi")).containsExactly(100, 300, 600, 300);
        assertThat(numbers(rows, "ghi_raw")).containsExactly(100, 200, 400, 300);
        assertThat(Csv.column(rows, "ghi_flag")).containsOnly("good");
        assertThat(rows.get(0).keySet()).noneMatch(header -> header.startsWith("temp_air_raw"));
    }

    @Test
    void aPairRunsEvenlyAndIsTakenAtTheMiddleOfEachRow() {
        assertThat(numbers(
                        hoursWith(
                                "{variables: [ghi], from: 2023-06-01T09:00Z, to: 2023-06-01T13:00Z, factor: [1, 1.8]}"),
                        "ghi"))
                .containsExactly(110, 260, 600, 510);
    }

    @Test
    void anOffsetIsInTheStandardUnitAndComesAfterTheFactor() {
        assertThat(numbers(
                        hoursWith("{variables: [temp_air], from: 2023-06-01, factor: 2, offset: -5}"),
                        "temp_air [degF]"))
                .containsExactly(new double[] {59, 59, 77, 95}, within(1e-9));
    }

    @Test
    void aCorrectedValueIsJudgedAsItIsNow() {
        assertThat(Csv.column(
                        hoursWith("{variables: [ghi], from: 2023-06-01T11:00Z, to: 2023-06-01T12:00Z, factor: 10}"),
                        "ghi_flag"))
                .containsExactly("good", "good", "bad", "good");
    }

    @Test
    void aShiftByWholeStepsMovesValuesAlongTheStamps() {
        List<Map<String, String>> rows = hoursWith("{from: 2023-06-01, shift_minutes: -60}");
        assertThat(Csv.column(rows, "time").get(0)).isEqualTo("2023-06-01T09:00:00Z");
        assertThat(Csv.column(rows, "ghi")).containsExactly("200", "400", "300", "");
        assertThat(Csv.column(rows, "ghi_raw")).containsExactly("100", "200", "400", "300");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-20", "35", "[-50, 10]", "7.5"})
    void aShiftByPartOfAStepKeepsEachDaysSumAndLeavesTheNightDark(String minutes) {
        Path file = Texts.write(
                folder, "days.csv", Weather.csv("Hours.", Weather.inTheValley("2023-03-01", 30, 60), List.of("ghi")));
        List<Map<String, String>> rows = Run.rows(
                "validate",
                file,
                "--detail",
                "--station",
                ledger("{from: 2023-03-02, to: 2023-03-29, shift_minutes: " + minutes + "}"));
        assertThat(numbers(rows, "ghi")).isNotEqualTo(numbers(rows, "ghi_raw"));
        // A clock that drifts by an hour in four weeks also has hours that are 0.15 % too short.
        double allowed = minutes.startsWith("[") ? 0.16 : 0.01;
        for (int day = 0; day < 30; day++) {
            List<Map<String, String>> hours = rows.subList(24 * day, 24 * day + 24);
            assertThat(Arrays.stream(numbers(hours, "ghi"))
                            .filter(Double::isFinite)
                            .sum())
                    .isCloseTo(Arrays.stream(numbers(hours, "ghi_raw")).sum(), withinPercentage(allowed));
        }
        assertThat(rows).filteredOn(row -> Csv.number(row, "toa") == 0).noneMatch(row -> Csv.number(row, "ghi") > 0);
    }

    @ParameterizedTest
    @CsvSource({
        "validate, once.csv",
        "validate, once.nc",
        "fill, once.csv",
        "fill, once.nc",
        "totals --period day, once.csv",
        "totals --period day --estimate, once.csv",
        "merge, once.csv"
    })
    void nothingIsCorrectedTwice(String command, String name) {
        Path station = ledger(FACTOR, "{from: 2023-04-20, to: 2023-04-28, shift_minutes: 7}");
        Path once = folder.resolve(name);
        Run.ok(List.of(command.split(" ", -1)), STATION, "--station", station, "-o", once);
        List<Map<String, String>> plain = Run.rows("validate", once, "--lat", 46.8, "--lon", 7, "--label", "start");
        List<Map<String, String>> again = Run.rows("validate", once, "--station", station);
        String ghi = plain.get(0).keySet().stream()
                .filter(header -> header.matches("ghi( .*)?"))
                .findFirst()
                .orElseThrow();
        assertThat(Csv.column(again, ghi)).isEqualTo(Csv.column(plain, ghi));
        Map<String, String> corrected =
                again.get(again.size() / 2 + 3 * again.size() / 61 + (again.size() > 100 ? 0 : 1));
        assertThat(Csv.number(corrected, ghi) / Csv.number(corrected, ghi.replace("ghi", "ghi_raw")))
                .isCloseTo(1.1, within(0.001));
    }

    @Test
    void theSummaryTheTableAndExplainShowWhatWasDone() {
        Path station = ledger(FACTOR.replace("2023-04-10", "2023-04-01").replace("2023-05-09", "2023-04-30"));
        JsonNode summary = Run.summary("validate", STATION, "--station", station);
        assertThat(summary.at("/corrections/0/factor").asDouble()).isEqualTo(1.1);
        JsonNode april = summary.at("/corrected_months/0");
        assertThat(april.get("month").asText()).isEqualTo("2023-04");
        assertThat(april.get("corrected").asDouble() / april.get("raw").asDouble())
                .isCloseTo(1.1, within(1e-4));
        assertThat(Run.ok("validate", STATION, "--station", station).out())
                .contains("ghi times 1.1", "A swap", "+10.0 %");
        assertThat(Run.ok("explain", STATION, "--station", station, "--at", "2023-04-12T12:00Z")
                        .out())
                .contains("ghi times 1.1", "+10.0 %");
        assertThat(Run.summary("validate", STATION).has("corrections")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{from: 2023-06-01, shift_minutes: 5} | overlaps",
                "{variables: [ghi], from: 2023-06-01, factor: 0} | above zero",
                "{variables: [ghi], from: 2023-06-01, factor: [1, -1], to: 2023-07-01} | above zero",
                "{variables: [ghi], from: 2023-06-01, factor: [1, 1.1]} | Add 'to'",
                "{variables: [ghi], to: 2023-06-01, factor: [1, 1.1]} | from",
                "{from: 2023-06-01, factor: 2} | needs its variables",
                "{variables: [ghi], from: 2023-06-01} | does nothing"
            })
    void aWrongEntryIsRefusedWithItsLine(String entry, String remedy) {
        assertThat(Run.refusal(
                        "validate",
                        STATION,
                        "--station",
                        ledger("{from: 2023-05-01, to: 2023-06-01, shift_minutes: 1}", entry)))
                .contains("station.yaml", "line 6", remedy);
    }

    @Test
    void inANetworkAnEntryReachesOnlyTheStationsThatItNames() {
        Texts.write(folder, "hours.csv", HOURS);
        ledger("{stations: [two], variables: [ghi], from: 2023-06-01, factor: 2}");
        Run.ok(
                "network",
                Texts.write(
                        folder,
                        "network.yaml",
                        "station: station.yaml\nstations: {one: {files: hours.csv}, two: {files: hours.csv}}\n"),
                "-o",
                folder.resolve("out"));
        assertThat(numbers(Csv.read(folder.resolve("out/one.csv")), "ghi")).containsExactly(100, 200, 400, 300);
        assertThat(numbers(Csv.read(folder.resolve("out/two.csv")), "ghi")).containsExactly(200, 400, 800, 600);
    }

    @Test
    void liveRowsGetFactorsAndRefuseAShift() {
        Path station =
                ledger("{variables: [ghi], from: 2023-06-01, factor: 2}", "{from: 2023-07-01, shift_minutes: 5}");
        LiveSeries live = Validator.of("bsrn")
                .live(Input.live(Duration.ofMinutes(1), "ghi").station(station));
        CheckedRow row = live.validate(
                Observation.at(Instant.parse("2023-06-01T12:00:00Z")).with("ghi", 300));
        assertThat(List.of(row.value("ghi"), row.raw("ghi"))).containsExactly(600.0, 300.0);
        assertThatThrownBy(() -> live.validate(
                        Observation.at(Instant.parse("2023-07-02T12:00:00Z")).with("ghi", 300)))
                .isInstanceOf(SolqcException.class)
                .hasMessageContaining("shift");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "validate -o own.csv",
                "validate -o own.nc",
                "fill -o own.csv",
                "fill -o own.nc",
                "totals --period day -o own.csv"
            })
    void ownOutputIsReadWithAStationFileThatDescribesTheRawFiles(String command) {
        Path raw = Texts.write(
                folder,
                "raw.csv",
                Weather.inTheValley("2023-06-01", 3, 60).stream()
                        .map(row -> DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm", Locale.ROOT)
                                        .format(row.time().atZone(ZoneOffset.UTC))
                                + ";" + Math.round(3.6 * row.get("ghi")) + "\n")
                        .collect(Collectors.joining("", "Zeit;Pyr\n", "")));
        Path station = ledger("{variables: [ghi], from: 2023-06-01, factor: 1.1}");
        Texts.edit(
                station,
                "lat:",
                "tz: UTC\nformat: csv\ndate_format: dd.MM.yyyy HH:mm\ncolumns: {time: Zeit, ghi: Pyr}\nunits: {ghi: kJ/m2}\nlat:");
        Path own = folder.resolve(command.replaceFirst(".* ", ""));
        Run.ok(List.of(command.replaceFirst(" \\S+$", "").split(" ")), own, raw, "--station", station);
        ToDoubleFunction<Path> total = file -> Csv.number(
                Run.rows("totals", file, "--period", "day", "--station", station)
                        .get(1),
                "ghi_total [J/cm2]");
        assertThat(total.applyAsDouble(own)).isCloseTo(total.applyAsDouble(raw), withinPercentage(0.01));
    }

    @Test
    void hourlyTotalsThatAreReadWithTheRawFilesLabelGetAWarning() {
        Path hours = folder.resolve("hours.csv");
        Run.ok("totals", "test-data/parallel.csv", "--period", "hour", "-o", hours);
        assertThat(Run.ok("validate", hours, "--lat", 46.8, "--lon", 7, "--label", "end")
                        .err())
                .contains("Give --label start");
    }

    @Test
    void aCorrectionForPartOfAMonthlyRowGetsAWarning() {
        Path months = Texts.write(folder, "months.csv", "time,ghi\n2023-05,200\n2023-06,250\n2023-07,240\n");
        assertThat(Run.ok("validate", months, "--station", ledger("{variables: [ghi], from: 2023-06-17, factor: 1.1}"))
                        .err())
                .contains("part of a month");
        assertThat(Run.ok(
                                "validate",
                                months,
                                "--station",
                                ledger("{variables: [ghi], from: 2023-06-01, to: 2023-06-30, factor: 1.1}"))
                        .err())
                .doesNotContain("part of a month");
    }

    @Test
    void aClockErrorThatAShiftMadePointsToThatShift() {
        assertThat(Run.ok("validate", STATION, "--station", ledger("{from: 2023-01-01, shift_minutes: -60}"))
                        .out())
                .contains("The station file moves these stamps by -60 minutes")
                .doesNotContain("--tz UTC");
    }
}
