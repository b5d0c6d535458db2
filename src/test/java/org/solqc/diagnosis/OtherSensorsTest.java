package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.samples.Weather;
import org.solqc.series.Position;
import org.solqc.solar.Sun;
import org.solqc.support.text.Decimals;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** A tilted sensor, and the weather. */
class OtherSensorsTest {
    private static final List<String> TILTED = List.of("poa_global");

    @TempDir
    Path folder;

    private final List<Weather.Reading> rows = Weather.inTheValley("2023-06-01", 20, 5);

    /** The plane faces south at 30 degrees, which in June gets about what a level one does. */
    private List<Object> input(List<Weather.Reading> readings, List<String> variables) {
        return List.of(
                Texts.write(folder, "in.csv", Weather.csv("For a test.", readings, variables)),
                "--profile",
                "recommended",
                "--station",
                Texts.write(folder, "station.yaml", "sensors: {poa_global: {tilt: 30, azimuth: 180}}\n"));
    }

    @BeforeEach
    void addThePlane() {
        Sun sun = new Sun(new Position(16.8, 7), 1367);
        rows.forEach(row -> row.set(
                "poa_global",
                Decimals.round(
                        0.95 * row.get("dhi")
                                + row.get("dni")
                                        * Math.max(0, sun.cosZenith(row.time().toEpochMilli() + 150_000)),
                        1)));
    }

    private List<String> diagnosed(List<Weather.Reading> readings, List<String> variables) {
        return Run.summary("validate", input(readings, variables))
                .get("diagnoses")
                .valueStream()
                .map(each -> each.get("kind").asText() + " " + each.get("variables"))
                .toList();
    }

    private Stream<Weather.Reading> on(String from, String to) {
        return rows.stream().filter(row -> row.isIn("2023-06-" + from + ":00:00Z", "2023-06-" + to + ":00:00Z"));
    }

    @Test
    void aHealthyPlaneIsLeftAloneAndOneWithATenthOfTheLightIsNot() {
        assertThat(diagnosed(rows, TILTED)).isEmpty();
        on("10T00", "11T00").forEach(row -> row.set("poa_global", row.get("poa_global") / 10));
        List<Map<String, String>> flagged = Run.rows("validate", input(rows, List.of("ghi", "poa_global"))).stream()
                .filter(row -> row.get("failed").contains("poa_global"))
                .toList();
        assertThat(flagged)
                .hasSizeGreaterThan(60)
                .allMatch(row -> row.get("time").startsWith("2023-06-10")
                        && row.get("ghi_flag").equals("good"));
    }

    @Test
    void aPlaneAloneShowsTheLoggersFaults() {
        on("05T10", "05T13").forEach(row -> row.set("poa_global", 0));
        on("12T00", "21T00").forEach(row -> row.set("poa_global", Math.min(700, row.get("poa_global"))));
        on("08T07", "08T11")
                .forEach(row -> row.set("poa_global", 200 + row.time().getEpochSecond() % 86_400 / 300.0));
        assertThat(diagnosed(rows, TILTED))
                .containsExactlyInAnyOrder(
                        "dropout [\"poa_global\"]", "clipping [\"poa_global\"]", "interpolated [\"poa_global\"]");
    }

    @Test
    void theSlowRiseOfDiffuseLightOnAPlaneInTheShadeIsNoStraightLine() {
        on("08T07", "08T10")
                .forEach(row -> row.set("poa_global", 70 + row.time().getEpochSecond() % 86_400 / 600.0));

        assertThat(diagnosed(rows, TILTED)).isEmpty();
    }

    @Test
    void andTheClocks() {
        assertThat(diagnosed(
                        rows.stream()
                                .map(row -> new Weather.Reading(row.time().plusSeconds(3600), row.sun(), row.values()))
                                .toList(),
                        TILTED))
                .containsExactly("clock_offset []");
    }

    @Test
    void aPlaneIsTotalled() {
        List<Map<String, String>> days = Run.rows(
                "totals", input(rows, TILTED).get(0), "--period", "day", "--day", "UTC", "--output-unit", "Wh/m2");
        assertThat(Csv.number(days.get(1), "poa_global_total [Wh/m2]"))
                .isCloseTo(
                        on("02T00", "03T00")
                                .mapToDouble(row -> row.get("poa_global") / 12)
                                .sum(),
                        withinPercentage(0.1));
    }

    @Test
    void theWeatherOfACopiedDayIsCopiedTooByNightAsWell() {
        List<Weather.Reading> original = on("05T00", "06T00").toList();
        List<Weather.Reading> copy = on("11T00", "12T00").toList();
        IntStream.range(0, copy.size())
                .forEach(i -> List.of("ghi", "temp_air")
                        .forEach(variable ->
                                copy.get(i).set(variable, original.get(i).get(variable))));
        List<String> variables = List.of("ghi", "temp_air", "wind_speed");
        assertThat(diagnosed(rows, variables)).containsExactly("copied_day [\"ghi\",\"temp_air\"]");
        assertThat(Run.rows("validate", input(rows, variables)).stream()
                        .filter(row -> row.get("temp_air_flag").equals("bad")))
                .hasSize(288)
                .allMatch(row -> row.get("time").startsWith("2023-06-11")
                        && row.get("wind_speed_flag").equals("good"));
    }

    @Test
    void daysOfFogAreNoDeadHygrometerButSunnyDaysAtSaturationAre() {
        List<String> variables = List.of("ghi", "temp_air", "relative_humidity");
        on("05T00", "13T00").forEach(row -> row.set("relative_humidity", 100));
        assertThat(diagnosed(rows, variables)).containsExactly("dead_sensor [\"relative_humidity\"]");
        on("05T00", "13T00").forEach(row -> {
            row.set("ghi", row.get("ghi") / 3);
            row.set("temp_air", 12 + row.get("temp_air") / 4);
        });
        assertThat(diagnosed(rows, variables)).isEmpty();
    }
}
