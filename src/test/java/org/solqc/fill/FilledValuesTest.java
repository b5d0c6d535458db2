package org.solqc.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.solqc.fill.HourlyStation.HERE;
import static org.solqc.fill.HourlyStation.TEN;
import static org.solqc.fill.HourlyStation.at;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** What other commands make of a value that was filled. The station's ghi is filled at 10:00 and 11:00 on 2 June. */
class FilledValuesTest {
    @TempDir
    Path folder;

    private final HourlyStation truth = new HourlyStation(1, 3);

    private Path fill(Path file, Object... options) {
        Run.ok("fill", file, List.of(options), "-o", folder.resolve("filled.csv"));
        return folder.resolve("filled.csv");
    }

    private Path filled() {
        return fill(new HourlyStation(1, 3).cut(TEN, TEN + 2, "ghi").write(folder, "gappy.csv", "ghi"));
    }

    private Path log(String verdict) {
        return Texts.write(
                folder,
                verdict + ".yaml",
                "lat: 46.8\nlon: 7\noperator_log: [{from: 2023-06-02T10:00Z, to: 2023-06-02T12:00Z, verdict: " + verdict
                        + "}]\n");
    }

    private static List<Map<String, String>> days(Object... input) {
        return Run.rows("totals", List.of(input), HERE, "--period", "day", "--day", "UTC");
    }

    @Test
    void theRawFileDoesNotBringBackWhatFillRemoved() {
        Path raw = truth.write(folder, "raw.csv", "ghi");
        Path sixHours = log("bad");
        Texts.edit(sixHours, "12:00Z", "16:00Z");
        Path removed = fill(raw, "--station", sixHours);

        assertThat(Csv.read(removed).get(TEN)).containsEntry("ghi", "");
        assertThat(Csv.column(Run.rows("validate", removed, raw, HERE), "ghi_flag")
                        .subList(TEN - 1, TEN + 1))
                .containsExactly("good", "bad");
    }

    @Test
    void theLabelOfAFilledFileOutlastsValidate() {
        Path filled = fill(
                new HourlyStation(1, 3).cut(TEN, TEN + 2, "ghi").write(folder, "gappy.csv", "ghi"), "--label", "end");
        Path flagged = folder.resolve("flagged.csv");
        Run.ok("validate", filled, HERE, "-o", flagged);

        assertThat(Csv.column(Csv.read(flagged), "time_label")).containsOnly("end");
        assertThat(Csv.column(Run.rows("totals", flagged, HERE, "--period", "hour", "--day", "UTC"), "ghi_fill"))
                .contains("clear_sky")
                .isEqualTo(
                        Csv.column(Run.rows("totals", filled, HERE, "--period", "hour", "--day", "UTC"), "ghi_fill"));
    }

    @Test
    void aLogThatCannotApplyIsSaidNotTo() {
        Path days = folder.resolve("days.csv");
        List<Object> totals = List.of("totals", filled(), "--station", log("bad"), "--period", "day", "--day", "UTC");

        assertThat(Run.ok(totals, "-o", days).err()).doesNotContain("operator_log");
        assertThat(Run.ok(totals, "--no-checks").err()).contains("operator_log was not applied");
        assertThat(Run.ok("validate", days, "--station", log("bad")).err()).contains("partly filled");
    }

    @ParameterizedTest
    @CsvSource({
        "validate --flags words -o, out.csv",
        "validate --flags bsrn -o, out.csv",
        "validate --flags wrdc -o, out.csv",
        "validate --detail -o, out.csv",
        "validate --ignore-source-flags -o, out.csv",
        "validate --clean, out.csv",
        "validate -o, out.nc",
        "validate --flags wrdc -o, out.nc",
        "validate --clean, out.nc",
        "fill -o, out.csv",
        "fill -o, out.nc",
        "totals --period hour --day UTC -o, out.csv",
        "clearsky -o, out.csv"
    })
    void itKeepsItsMethodAndBracketsItsDay(String command, String name) {
        Path out = folder.resolve(name);
        Run.ok(List.of(command.split(" ", -1)), out, filled(), HERE);

        assertThat(Csv.column(days(out), "ghi_flag")).containsExactly("0", "1", "0");
        List<String> methods = Csv.column(Run.rows("validate", out, HERE), "ghi_fill");
        assertThat(methods.subList(TEN, TEN + 2)).containsOnly("clear_sky");
        assertThat(Collections.frequency(methods, "")).isEqualTo(70);
    }

    @Test
    void jsonLinesNameTheMethodToo() {
        Run.ok("validate", filled(), HERE, "-o", folder.resolve("out.jsonl"));
        List<String> lines = Texts.read(folder.resolve("out.jsonl")).lines().toList();
        assertThat(Run.json(lines.get(TEN)).get("ghi_fill").asText()).isEqualTo("clear_sky");
        assertThat(Run.json(lines.get(TEN - 1)).get("ghi_fill").asText()).isEmpty();
    }

    @Test
    void aDoubtedOneIsBothDoubtedAndFilled() {
        Path file = Texts.write(
                folder,
                "in.csv",
                "time,temp_air,temp_air_flag [wrdc],temp_air_fill\n2023-06-01T00:00Z,9,0,\n2023-06-01T01:00Z,55,3,mine\n");
        Run.ok("validate", file, "--profile", "recommended", "-o", folder.resolve("out.nc"));
        assertThat(Run.rows("fill", folder.resolve("out.nc")).get(1))
                .containsEntry("temp_air_flag [wrdc]", "5")
                .containsEntry("temp_air_fill", "mine");
    }

    @Test
    void whatTheSourceCalculatedStaysAnEstimate() {
        Path file =
                Texts.write(folder, "in.csv", "time,ghi [MJ/m2],ghi_flag [wrdc]\n2023-06-01,20,0\n2023-06-02,21,3\n");
        Run.ok("validate", file, HERE, "-o", folder.resolve("out.csv"));
        assertThat(Csv.column(Csv.read(folder.resolve("out.csv")), "ghi_fill")).containsExactly("", "source");
        assertThat(Csv.column(days(folder.resolve("out.csv")), "ghi_flag")).containsExactly("0", "3");
        assertThat(Csv.column(days(file, "--ignore-source-flags"), "ghi_flag")).containsExactly("0", "0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9.5", "0", "FALSE", "observed", "NA", ""})
    void aColumnOfThatNameWithoutMethodsMarksNothing(String cell) {
        Path file = Texts.write(
                folder,
                "in.csv",
                "time,temp_air,temp_air_fill\n2023-06-01,9," + cell + "\n2023-06-02,9," + cell + "\n");
        assertThat(Run.rows("validate", file, "--profile", "recommended").get(0))
                .containsOnlyKeys("time", "temp_air", "temp_air_flag", "failed");
    }

    @Test
    void moreMethodsThanThereIsRoomForAreStillFills() {
        StringBuilder text = new StringBuilder("time,temp_air,temp_air_fill\n");
        IntStream.rangeClosed(1, 30).forEach(day -> text.append("2023-06-%02d,9,way%d\n".formatted(day, day)));
        assertThat(Csv.column(Run.rows("validate", Texts.write(folder, "in.csv", text.toString())), "temp_air_fill"))
                .startsWith("way1", "way2")
                .endsWith("other")
                .doesNotContain("");
    }

    @Test
    void aDayWithFilledHoursIsPartlyFilledInTotalsAndInAMerge() {
        Run.ok("merge", filled(), HERE, "-o", folder.resolve("merged.csv"));
        for (List<Map<String, String>> days :
                List.of(days(filled()), Csv.read(folder.resolve("merged.csv")), days(folder.resolve("merged.csv")))) {
            assertThat(Csv.column(days, "ghi_flag")).containsExactly("0", "1", "0");
            assertThat(Csv.column(days, "ghi_fill")).containsExactly("", "partly", "");
        }
    }

    /** Files are taken by their names and their first rows, so both are varied. */
    @ParameterizedTest
    @CsvSource({"a.csv, 0", "z.csv, 0", "a.csv, 24", "z.csv, 24"})
    void aMeasurementBeatsIt(String name, int firstRow) {
        HourlyStation late = new HourlyStation(1, 3);
        late.readings.subList(0, firstRow).clear();
        List<Path> files = List.of(filled(), late.write(folder, name, "ghi"));

        Run run = Run.ok("fill", files, "-o", "-");
        Map<String, String> row = Csv.parse(run.out()).get(TEN);
        assertThat(Csv.number(row, "ghi")).isEqualTo(truth.value(TEN, "ghi"));
        assertThat(row).containsEntry("ghi_flag [wrdc]", "0").containsEntry("ghi_fill", "");
        assertThat(run.err()).doesNotContain("conflict");
        assertThat(at(days(files), "2023-06-02"))
                .containsAllEntriesOf(at(days(truth.write(folder, "truth.csv", "ghi")), "2023-06-02"));
    }

    @Test
    void aMeasurementInALaterRowOfTheSameFileBeatsItToo() {
        Path file = Texts.write(
                folder,
                "in.csv",
                "time,temp_air,temp_air_fill\n2023-06-01,9,\n2023-06-02,10,line\n2023-06-02,12,\n2023-06-03,11,\n");
        assertThat(Run.rows("fill", file).get(1))
                .containsEntry("temp_air", "12")
                .containsEntry("temp_air_fill", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "z.csv"})
    void itBeatsARejectedMeasurementEvenBesideAnUnflaggedCopy(String name) {
        Path raw = truth.write(folder, name, "ghi");
        Run.ok("validate", raw, "--station", log("bad"), "-o", folder.resolve("flagged.csv"));
        assertThat(Run.rows("validate", raw, folder.resolve("flagged.csv"), fill(raw, "--station", log("bad"))))
                .hasSize(72)
                .satisfies(rows -> assertThat(rows.get(TEN)).containsEntry("ghi_fill", "clear_sky"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bad", "suspect"})
    void theLogSparesTheReplacementsOfWhatItRejected(String verdict) {
        Path filled = fill(truth.write(folder, "raw.csv", "ghi"), "--station", log("bad"));

        Map<String, String> day = at(days(filled, "--station", log(verdict)), "2023-06-02");
        assertThat(day).containsEntry("ghi_flag", "1");
        assertThat(Csv.number(day, "ghi_total [J/cm2]"))
                .isCloseTo(
                        IntStream.range(24, 48)
                                .mapToDouble(row -> 0.36 * truth.value(row, "ghi"))
                                .sum(),
                        withinPercentage(0.5));
        assertThat(Run.rows("validate", filled, "--station", log(verdict)).get(TEN))
                .containsEntry("ghi_flag", "good")
                .containsEntry("failed", "");
    }

    @Test
    void theLogStillRejectsAMeasurementBesideItAndClearsNoEstimate() {
        Path file = Texts.write(
                folder,
                "in.csv",
                "time,temp_air,temp_air_fill,pressure\n2023-06-02T10:00Z,20,line,950\n2023-06-02T11:00Z,70,line,950\n");
        assertThat(Run.rows("validate", file, "--station", log("bad"), "--profile", "recommended")
                        .get(0))
                .containsEntry("temp_air_flag", "good")
                .containsEntry("pressure_flag", "bad");
        assertThat(Run.rows("validate", file, "--station", log("good"), "--profile", "recommended")
                        .get(1))
                .containsEntry("temp_air_flag", "bad");
    }

    @Test
    void itEndsNoGap() {
        Path file = Texts.write(
                folder,
                "in.csv",
                "time,temp_air,temp_air_fill\n2023-06-02T10:00Z,10,\n2023-06-02T11:00Z,,\n2023-06-02T12:00Z,15,reference\n2023-06-02T13:00Z,16,reference\n2023-06-02T14:00Z,14,\n");
        assertThat(Csv.column(Run.rows("fill", file), "temp_air")).containsExactly("10", "", "15", "16", "14");
    }

    @Test
    void itIsNoEvidenceAgainstAMeasurement() {
        Path file = Texts.write(
                folder,
                "in.csv",
                "time,temp_air,temp_dew,temp_air_fill\n2023-06-02T10:00Z,20,15,\n2023-06-02T10:01Z,5,15,reference\n2023-06-02T10:02Z,20,15,\n");
        List<Map<String, String>> rows = Run.rows("validate", file, "--profile", "recommended");
        assertThat(rows.get(1).get("failed")).contains("temp_dew.vs_air");
        assertThat(Csv.column(rows, "temp_air_flag")).containsExactly("good", "suspect", "good");
        assertThat(Csv.column(rows, "temp_dew_flag")).containsOnly("good");
    }

    @Test
    void itIsDiagnosedAsNoFaultOfTheSensor() {
        StringBuilder text = new StringBuilder("time,ghi,ghi_fill\n");
        truth.change(TEN - 3, TEN + 4, "ghi", value -> 400)
                .readings
                .forEach(reading -> text.append(
                        reading.time() + "," + reading.get("ghi") + (reading.get("ghi") == 400 ? ",usual\n" : ",\n")));
        Path file = Texts.write(folder, "in.csv", text.toString());
        assertThat(Run.summary("validate", file, HERE).get("diagnoses")).isEmpty();
        Texts.edit(file, "usual", "");
        assertThat(Run.summary("validate", file, HERE).get("diagnoses").findValuesAsText("kind"))
                .contains("frozen");
    }

    @Test
    void aReferenceThatWasFilledFillsNothingThere() {
        Path own = new HourlyStation(1, 3).cut(TEN - 3, TEN + 5, "ghi").write(folder, "own.csv", "ghi");
        assertThat(Csv.column(Run.rows("fill", own, "--reference", filled()), "ghi_fill")
                        .subList(TEN - 1, TEN + 3))
                .containsExactly("reference", "", "", "reference");
    }

    @Test
    void aComparisonLeavesItOut() {
        Path measured = truth.write(folder, "truth.csv", "ghi");
        Run run = Run.ok("compare", measured, filled(), "--reference", "truth.csv", "--test", "filled.csv", "-o", "-");
        assertThat(Csv.column(Csv.parse(run.out()), "time"))
                .contains("2023-06-02T09:00:00Z")
                .doesNotContain("2023-06-02T10:00:00Z", "2023-06-02T11:00:00Z");
        assertThat(run.err()).contains("filled values of filled.csv were left out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fill", "totals --period day"})
    void aProfileWithoutChecksIsSaidToCheckNothing(String command) {
        List<Object> run = List.of(List.of(command.split(" ", -1)), truth.write(folder, "in.csv", "ghi"), "--profile");
        assertThat(Run.ok(run, Texts.write(folder, "mine.yaml", "name: mine\n")).err())
                .contains("No check of the profile mine is on ghi", "extends");
        assertThat(Run.ok(run, "recommended").err()).doesNotContain("No check");
    }
}
