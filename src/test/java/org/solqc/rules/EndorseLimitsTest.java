package org.solqc.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.series.Outcome;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** Each cell of the ENDORSE table, with its numbers typed from the table and not read from the profile. */
class EndorseLimitsTest {
    private static final Probe MINUTE = Probe.minute("endorse");
    private static final Probe HOUR = Probe.hour("endorse");

    static List<Probe> subDaily() {
        return List.of(MINUTE, HOUR, MINUTE.at("05:00"), HOUR.at("04:00"));
    }

    static List<Probe> dailyAndMonthly() {
        return List.of(Probe.day("endorse"), Probe.month("endorse"));
    }

    @ParameterizedTest
    @MethodSource("subDaily")
    void subDailyRadiationFollowsTheSun(Probe probe) {
        double floor = 0.03 * probe.sun().toa();
        double i0 = probe.sun().i0();
        probe.hasRange("ghi.extrema", floor, Math.min(1.2 * i0, probe.curve(1.5, 1.2, 100)));
        probe.hasRange("ghi.rare", floor, probe.curve(1.2, 1.2, 50));
        probe.hasRange("dni.extrema", 0, i0);
        probe.hasRange("dni.rare", 0, probe.curve(0.95, 0.2, 10));
        probe.hasRange("dhi.extrema", floor, Math.min(0.8 * i0, probe.curve(0.95, 1.2, 50)));
        probe.hasRange("dhi.rare", floor, probe.curve(0.75, 1.2, 30));
    }

    @Test
    void theNightHasCeilingsAndNoFloors() {
        Probe night = MINUTE.at("00:10");
        night.hasCeiling("ghi.extrema", 100, value -> Map.of("ghi", value));
        assertThat(night.last(List.of(Map.of("ghi", -30.0, "dni", -30.0, "dhi", -30.0)))
                        .failed())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dailyAndMonthly")
    void dailyAndMonthlyRadiationIsBoundByTheTopOfTheAtmosphere(Probe probe) {
        double toa = probe.sun().toa();
        probe.hasRange("ghi.extrema", 0.03 * toa, 1.2 * probe.sun().i0());
        probe.hasRange("ghi.rare", 0.03 * toa, toa);
        probe.hasRange("dni.extrema", 0, probe.sun().i0());
        probe.hasRange("dhi.extrema", 0.03 * toa, 0.8 * probe.sun().i0());
        probe.hasCeiling("diffuse_ratio", 220, dhi -> Map.of("ghi", 200.0, "dhi", dhi));
        probe.leavesUntested(
                "ghi.step",
                "dni.rare",
                "dhi.rare",
                "temp_air.step",
                "temp_air.flat",
                "relative_humidity.step",
                "relative_humidity.flat",
                "wind_speed.extrema",
                "wind_speed.rare",
                "wind_speed.step",
                "wind_speed.flat");
        assertThat(probe.outcome("closure", Map.of("ghi", 300.0, "dni", 1.0, "dhi", 100.0)))
                .isEqualTo(Outcome.UNTESTED);
    }

    @ParameterizedTest
    @MethodSource({"subDaily", "dailyAndMonthly"})
    void temperatureAndHumidityHaveRangesAtEveryResolution(Probe probe) {
        probe.hasRange("temp_air.extrema", -90, 60);
        probe.hasRange("temp_air.rare", -80, 50);
        probe.hasRange("relative_humidity.extrema", 0, 100);
    }

    @Test
    void subHourlyWindAndSteps() {
        MINUTE.hasRange("wind_speed.extrema", 0, 150);
        MINUTE.hasRange("wind_speed.rare", 0, 80);
        MINUTE.hasStep("ghi.step", 1000);
        MINUTE.hasStep("temp_air.step", 3);
        MINUTE.hasStep("relative_humidity.step", 10);
        MINUTE.hasStep("wind_speed.step", 20);
    }

    @Test
    void hourlyStepsAndComparisons() {
        HOUR.hasStep("temp_air.step", 8);
        HOUR.hasStep("relative_humidity.step", 30);
        HOUR.hasStep("wind_speed.step", 15);
        HOUR.leavesUntested(
                "ghi.step",
                "temp_air.flat",
                "relative_humidity.flat",
                "wind_speed.extrema",
                "wind_speed.rare",
                "wind_speed.flat");
        double sum = 100 + 500 * HOUR.sun().mu();
        HOUR.hasRange("closure", 0.85 * sum, 1.15 * sum, ghi -> Map.of("ghi", ghi, "dni", 500.0, "dhi", 100.0));
        HOUR.hasCeiling("diffuse_ratio", 23.1, dhi -> Map.of("ghi", 21.0, "dhi", dhi));
        assertThat(HOUR.last(List.of(Map.of("ghi", 20.0, "dni", 0.0, "dhi", 90.0)))
                        .failed())
                .doesNotContain("closure", "diffuse_ratio");
    }

    @Test
    void aStepIsUntestedAfterAGap() {
        assertThat(MINUTE.outcome(
                        "temp_air.step",
                        List.of(Map.of("temp_air", 1.0), Map.of("temp_air", Double.NaN), Map.of("temp_air", 30.0))))
                .isEqualTo(Outcome.UNTESTED);
    }

    private static List<Map<String, Double>> flat(String variable, int rows, double level, double first) {
        List<Map<String, Double>> all = new ArrayList<>(Collections.nCopies(rows, Map.of(variable, level)));
        all.set(0, Map.of(variable, first));
        return all;
    }

    @ParameterizedTest
    @CsvSource({"temp_air,60,0.1", "relative_humidity,120,0.1", "wind_speed,60,0.5"})
    void aFlatLineNeedsItsWholeWindow(String variable, int minutes, double limit) {
        String check = variable + ".flat";
        MINUTE.hasLimit(check, limit, -1, range -> flat(variable, minutes, 10, 10 + range));
        assertThat(MINUTE.outcome(check, flat(variable, minutes - 1, 10, 10))).isEqualTo(Outcome.UNTESTED);
        assertThat(MINUTE.outcome(check, flat(variable, minutes + 1, 10, 15))).isEqualTo(Outcome.FAILED);
    }

    @ParameterizedTest
    @CsvSource({"12,FAILED", "13,UNTESTED"})
    void aFlatLineNeedsFourFifthsOfItsValues(int missing, Outcome expected) {
        List<Map<String, Double>> rows = flat("temp_air", 60, 10, 10);
        Collections.fill(rows.subList(5, 5 + missing), Map.of("temp_air", Double.NaN));
        assertThat(MINUTE.outcome("temp_air.flat", rows)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.49,UNTESTED", "0.5,FAILED"})
    void aCalmIsNoStuckAnemometer(double speed, Outcome expected) {
        assertThat(MINUTE.outcome("wind_speed.flat", flat("wind_speed", 60, speed, speed)))
                .isEqualTo(expected);
    }

    @Test
    void sodasPublishedExampleComesOut(@TempDir Path folder) {
        Path file =
                Texts.write(folder, "soda.csv", "time,ghi\n2005-03-13,349.2\n2005-03-15,566.2\n2005-03-16,1722.6\n");
        List<Map<String, String>> rows = Run.rows("validate", file, "--lat", 12.76, "--lon", -14.52, "--detail");
        assertThat(Csv.column(rows, "ghi.extrema")).containsExactly("passed", "passed", "failed");
        assertThat(Csv.column(rows, "ghi.rare")).containsExactly("passed", "failed", "failed");
        assertThat(Csv.number(rows.get(0), "toa")).isCloseTo(422.02, withinPercentage(0.2));
    }
}
