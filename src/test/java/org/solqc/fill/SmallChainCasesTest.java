package org.solqc.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solqc.fill.HourlyStation.HERE;
import static org.solqc.fill.HourlyStation.at;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;

/** The small cases in which commands, each right alone, gave wrong numbers together. */
class SmallChainCasesTest {
    private static final List<String> DAYS = List.of("--period", "day", "--day", "UTC");

    @TempDir
    Path folder;

    private static Path given(String name) {
        return Real.smallCase("chain/" + name);
    }

    private Path written(String name, Object... command) {
        Run.ok(List.of(command), "-o", folder.resolve(name));
        return folder.resolve(name);
    }

    private static Map<String, String> filledAtNoon(Object... input) {
        return at(Run.rows("fill", List.of(input), HERE), "2023-06-02T12");
    }

    @Test
    void twoReferences() {
        Map<String, String> row = filledAtNoon(
                given("two-references/own.csv"),
                "--reference",
                given("two-references/valley.csv"),
                "--reference",
                given("two-references/summit.csv"));
        assertThat(Csv.number(row, "ghi")).isCloseTo(861, within(0.1));
        assertThat(row).containsEntry("temp_air", "18.6").containsEntry("pressure", "959.2");
    }

    @Test
    void aNeighbourEnds() {
        assertThat(Run.summary(
                                "validate",
                                given("neighbour-ends/own.csv"),
                                HERE,
                                "--profile",
                                "recommended",
                                "--alt",
                                490,
                                "--reference",
                                given("neighbour-ends/a.csv"),
                                "--reference",
                                given("neighbour-ends/b.csv"))
                        .get("diagnoses"))
                .isEmpty();
    }

    @Test
    void aFilledFileIsValidatedTotalledAndFilledAgain() {
        Path filled = written("filled.csv", "fill", given("filled/gappy.csv"), HERE);
        assertThat(Csv.column(
                        Run.rows("totals", written("flagged.csv", "validate", filled, HERE), HERE, DAYS), "ghi_flag"))
                .containsExactly("0", "0", "1");
        assertThat(at(Run.rows("fill", filled, given("filled/late.csv"), HERE), "2023-06-03T10"))
                .containsEntry("ghi", "807.2");
    }

    @Test
    void aLoggedPeriodIsFilledAndTotalled() {
        List<Object> station = List.of("--station", given("logged/station.yaml"));
        Map<String, String> day = at(
                Run.rows("totals", written("filled.csv", "fill", given("logged/raw.csv"), station), station, DAYS),
                "2023-06-02");
        assertThat(Csv.number(day, "ghi_total [J/cm2]")).isCloseTo(2824, within(0.5));
        assertThat(day).containsEntry("ghi_flag", "1");
    }

    @Test
    void aDewPoint() {
        assertThat(filledAtNoon(given("dew-point/own.csv"), "--reference", given("dew-point/ref.csv")))
                .containsEntry("temp_dew", "18.6");
    }

    @Test
    void aTwin() {
        Map<String, String> row = filledAtNoon(given("twin/twins.csv"));
        assertThat(row).containsEntry("ghi_fill", "twin");
        assertThat(Csv.number(row, "ghi")).isCloseTo(861, within(0.1));
    }
}
