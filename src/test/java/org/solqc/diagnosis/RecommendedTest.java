package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.samples.Weather;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** What {@code recommended} does as a whole, on synthetic rows. */
class RecommendedTest {
    private static final List<String> RECOMMENDED = List.of("--profile", "recommended");

    @TempDir
    Path folder;

    private Path file(int days, int stepMinutes, Consumer<Weather.Reading> change, String... variables) {
        List<Weather.Reading> rows = Weather.inTheValley("2023-05-01", days, stepMinutes);
        rows.forEach(change);
        return Texts.write(folder, "rows.csv", Weather.csv("With a planted fault.", rows, List.of(variables)));
    }

    private static List<String> kinds(JsonNode summary) {
        return summary.get("diagnoses").findValuesAsText("kind");
    }

    private static long flagged(JsonNode summary, String variable) {
        return summary.at("/variables/" + variable + "/suspect").asLong()
                + summary.at("/variables/" + variable + "/bad").asLong();
    }

    @Test
    void theSamplesFaultsAreFlaggedOnTheirOwnInstrumentsAndNothingElseIs() {
        Map<String, String> flaggedDays = new TreeMap<>();
        for (Map<String, String> row : Run.rows("validate", "test-data/station.csv", RECOMMENDED)) {
            Weather.VARIABLES.stream()
                    .filter(variable -> row.get(variable + "_flag").matches("suspect|bad"))
                    .forEach(variable -> flaggedDays.merge(
                            row.get("time").substring(5, 10),
                            variable,
                            (all, one) -> all.contains(one) ? all : all + " " + one));
        }
        assertThat(flaggedDays.toString())
                .isEqualTo(
                        "{04-06=ghi, 04-22=dni dhi, 04-23=dni dhi, 04-24=dni dhi, 05-03=temp_air, 05-04=temp_air, 05-12=ghi, 05-26=relative_humidity}");
    }

    @Test
    void whereSoilingFailsClosureOnlyThePyrheliometerIsFlagged() {
        JsonNode summary = Run.summary("validate", "test-data/neglected.csv", RECOMMENDED);

        assertThat(kinds(summary)).contains("soiling", "shading", "frozen", "dew_or_frost");
        assertThat(summary.at("/checks/closure/failed").asInt()).isGreaterThan(500);
        assertThat(summary.at("/variables/dni/suspect").asInt()).isGreaterThan(500);
        // On two mornings dew comes on top of the dirt, which is more than soiling explains.
        assertThat(summary.at("/variables/dhi/suspect").asInt()).isLessThan(2 * 18);
    }

    @Test
    void aUsualNightOffsetIsToldOnceAndFlagsNothing() {
        JsonNode summary = Run.summary(
                "validate",
                file(
                        40,
                        30,
                        row -> row.set(
                                "ghi",
                                row.get("ghi") - (row.isIn("2023-05-10T00:00:00Z", "2023-05-25T00:00:00Z") ? 0 : 6)),
                        "ghi"),
                RECOMMENDED);
        assertThat(kinds(summary)).containsExactly("night_offset");
        assertThat(flagged(summary, "ghi")).isZero();
    }

    @Test
    void oneWrongUnitIsOneDiagnosisThoughOnlySummersShowIt() {
        JsonNode summary = Run.summary(
                "validate",
                file(1100, 360, row -> row.set("temp_air", 32 + 1.8 * row.get("temp_air")), "temp_air"),
                RECOMMENDED);
        assertThat(kinds(summary)).containsExactly("wrong_unit");
    }

    @Test
    void aDeadPyranometersZerosAreBadAndTheOthersStayGood() {
        JsonNode summary = Run.summary(
                "validate",
                file(
                        12,
                        10,
                        row -> row.set(
                                "ghi", row.isIn("2023-05-09T00:00:00Z", "2024-01-01T00:00:00Z") ? 0 : row.get("ghi")),
                        "ghi",
                        "dni",
                        "dhi"),
                RECOMMENDED);
        assertThat(kinds(summary)).containsExactly("dead_sensor");
        assertThat(summary.at("/variables/ghi/bad").asInt()).isBetween(4 * 144 - 5, 4 * 144 + 5);
        assertThat(flagged(summary, "dni") + flagged(summary, "dhi")).isZero();
    }

    @Test
    void fogCalmAndCoarseDigitsAreNotFrozen() {
        Consumer<Weather.Reading> still = row -> {
            boolean fog = row.isIn("2023-05-03T00:00:00Z", "2023-05-04T06:00:00Z");
            row.set("relative_humidity", fog ? 100 : Math.rint(row.get("relative_humidity") + 10));
            row.set("wind_speed", fog ? 0 : Math.rint(row.get("wind_speed")));
            row.set("temp_air", Math.rint(fog ? 9 + row.get("temp_air") / 12 : row.get("temp_air")));
        };
        JsonNode summary =
                Run.summary("validate", file(8, 5, still, "temp_air", "relative_humidity", "wind_speed"), RECOMMENDED);
        assertThat(kinds(summary)).isEmpty();
        assertThat(summary.at("/checks/frozen/failed").asInt()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 60})
    void aFrozenLoggerIsFlaggedInEveryColumnFromItsFirstRow(int step) {
        Map<String, Double> held = new HashMap<>();
        Path rows = file(
                3,
                step,
                row -> {
                    if (row.isIn("2023-05-02T08:00:00Z", "2023-05-02T15:00:00Z")) {
                        row.values().replaceAll((variable, value) -> held.computeIfAbsent(variable, key -> value));
                    }
                },
                "ghi",
                "temp_air",
                "wind_speed");

        JsonNode summary = Run.summary("validate", rows, RECOMMENDED);

        assertThat(kinds(summary)).containsExactly("frozen");
        assertThat(List.of("ghi", "temp_air", "wind_speed"))
                .allSatisfy(variable -> assertThat(
                                summary.at("/variables/" + variable + "/bad").asInt())
                        .isBetween(420 / step, 420 / step + 2));
    }

    @Test
    void aBeamOnALevelSurfaceIsNamedAndAStationFileConvertsIt() {
        Map<String, Double> truth = new HashMap<>();
        Path rows = file(
                6,
                60,
                row -> {
                    truth.put(row.time().toString(), row.sun().mu() > 0.1 ? row.get("dni") : Double.NaN);
                    row.set("dni", row.get("dni") * row.sun().mu());
                },
                "ghi",
                "dni",
                "dhi");
        Path untitled = Texts.write(folder, "untitled.csv", Texts.read(rows).replaceAll("(?m)^#.*\\n", ""));
        List<Object> station =
                List.of("--station", Texts.write(folder, "station.yaml", "direct: horizontal\nlat: 46.8\nlon: 7"));

        assertThat(kinds(Run.summary("validate", rows))).containsExactly("direct_horizontal");
        assertThat(kinds(Run.summary("validate", rows, station, RECOMMENDED))).isEmpty();
        Path written = folder.resolve("flagged.csv");
        Run.ok("validate", untitled, station, RECOMMENDED, "-o", written);
        assertThat(Csv.read(written))
                .filteredOn(row -> !truth.get(row.get("time")).isNaN())
                .hasSizeGreaterThan(70)
                .allSatisfy(
                        row -> assertThat(Csv.number(row, "dni")).isCloseTo(truth.get(row.get("time")), within(0.2)));
        Path netCdf = folder.resolve("flagged.nc");
        assertThat(Run.ok("validate", untitled, station, "-o", netCdf).err()).doesNotContain("own output");
        assertThat(List.of(written, netCdf))
                .allSatisfy(
                        again -> assertThat(Run.ok("validate", again, station).err())
                                .contains("own output", "leave the line out"));
        assertThat(Run.refusal("validate", rows, "--station", Texts.write(folder, "bad.yaml", "direct: level")))
                .contains("bad.yaml: line 1", "Give normal or horizontal");
    }

    @Test
    void aColumnThatIsOptionalAndUnclearStopsNoRun() {
        Path rows = Texts.write(folder, "plant.csv", """
                time,ghi,Tmod,module_temp,Rain [mm/h],WindDir
                2023-06-01T12:00Z,800,45,46,0,400
                2023-06-01T12:01Z,801,45,46,0,20
                """);
        Run run = Run.ok("validate", rows, "--lat", 45, "--lon", 0, RECOMMENDED, "-o", "-");

        assertThat(run.out())
                .startsWith("time,ghi,ghi_flag,wind_direction,wind_direction_flag,failed")
                .contains("400,bad");
        assertThat(run.err()).contains("--column temp_module=HEADER", "--column precipitation=HEADER and --unit");
    }

    @Test
    void totalsAndClimateFitWorkWithIt() {
        Map<String, String> day = Run.rows("totals", "test-data/station.csv", "--period", "day", RECOMMENDED).stream()
                .filter(row -> row.containsValue("2023-04-23"))
                .findFirst()
                .orElseThrow();
        assertThat(day).containsEntry("ghi_flag", "0").containsEntry("dni_flag", "1");

        Path fitted = folder.resolve("fitted.yaml");
        Run.ok("climate", "fit", "test-data/station.csv", "--extends", "recommended", "-o", fitted);
        assertThat(Run.summary("validate", "test-data/station.csv", "--profile", fitted)
                        .at("/checks/frozen/failed")
                        .asInt())
                .isPositive();
    }

    @Test
    void onlyARunThatNamesNoProfileIsLedToIt() {
        assertThat(Run.ok("validate", "test-data/parallel.csv").out()).containsOnlyOnce("--profile recommended");
        assertThat(Run.ok("validate", "test-data/parallel.csv", "-o", "-").out())
                .doesNotContain("recommended");
        assertThat(Run.ok("validate", "test-data/parallel.csv", "--profile", "endorse")
                        .out())
                .doesNotContain("recommended");
    }

    @Test
    void cleanSaysHowFarBlankingMovedADaytimeMean() {
        Path rows = Texts.write(folder, "dni.csv", """
                time,ghi,dni
                2023-06-01T12:00Z,200,-1
                2023-06-01T12:01Z,800,601
                2023-06-01T23:00Z,0,0
                """);
        List<Object> clean = List.of(
                "validate", rows, "--lat", 45, "--lon", 0, "--step", "1min", "--clean", folder.resolve("clean.csv"));

        assertThat(Run.ok(clean).out())
                .contains("Blanking the bad values raised the daytime mean of dni by 100.3 %, from 300 to 601 W/m2.")
                .doesNotContain("mean of ghi");
        assertThat(Run.ok(clean, RECOMMENDED).out()).doesNotContain("Blanking");
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 15, 30})
    void endorseLeavesHealthyMeansOfWindAloneAndFindsAStuckAnemometer(int step) {
        Path rows = file(
                10,
                step,
                row -> row.set(
                        "wind_speed",
                        row.isIn("2023-05-09T00:00:00Z", "2024-01-01T00:00:00Z") ? 2 : 1 + row.get("wind_speed") / 5),
                "wind_speed");

        assertThat(Run.summary("validate", rows)
                        .at("/checks/wind_speed.flat/failed")
                        .asInt())
                .isBetween(36 * 60 / step, 40 * 60 / step);
    }

    @Test
    void wrdcTotalsNeitherFrozenNorImpossibleRadiationAsGood() {
        Path rows = file(
                3,
                10,
                row -> {
                    row.set("ghi", row.isIn("2023-05-02T08:00:00Z", "2023-05-02T14:00:00Z") ? 670.2 : row.get("ghi"));
                    row.set(
                            "net_radiation",
                            row.isIn("2023-05-02T08:00:00Z", "2023-05-02T09:00:00Z")
                                    ? 5000
                                    : 0.7 * row.get("ghi") - 60);
                },
                "ghi",
                "net_radiation");

        assertThat(Run.rows("totals", rows, "--period", "day", "--day", "UTC"))
                .extracting(row -> row.get("ghi_flag") + row.get("net_radiation_flag"))
                .containsExactly("00", "12", "00");
    }
}
