package org.solqc.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.series.Outcome;
import org.solqc.testing.Texts;

/** Each of BSRN's limits, with its numbers typed from the paper and not read from the profile. */
class BsrnLimitsTest {
    static List<Probe> subDaily() {
        return List.of(
                Probe.minute("bsrn"),
                Probe.hour("bsrn"),
                Probe.minute("bsrn").at("05:30"),
                Probe.hour("bsrn").at("05:00"));
    }

    static List<Probe> endorseMinutes() {
        return List.of(Probe.minute("endorse"), Probe.minute("endorse").at("05:30"));
    }

    @ParameterizedTest
    @MethodSource("subDaily")
    void everyVariableHasAPossibleAndARareRange(Probe probe) {
        probe.hasRange("ghi.possible", -4, probe.curve(1.5, 1.2, 100));
        probe.hasRange("ghi.rare", -2, probe.curve(1.2, 1.2, 50));
        probe.hasRange("dhi.possible", -4, probe.curve(0.95, 1.2, 50));
        probe.hasRange("dhi.rare", -2, probe.curve(0.75, 1.2, 30));
        probe.hasRange("dni.possible", -4, probe.sun().i0());
        probe.hasRange("dni.rare", -2, probe.curve(0.95, 0.2, 10));
        probe.hasRange("gri.possible", -4, probe.curve(1.2, 1.2, 50));
        probe.hasRange("gri.rare", -2, probe.curve(1, 1.2, 50));
        probe.hasRange("lwd.possible", 40, 700);
        probe.hasRange("lwd.rare", 60, 500);
        probe.hasRange("lwu.possible", 40, 900);
        probe.hasRange("lwu.rare", 60, 700);
    }

    @ParameterizedTest
    @MethodSource({"subDaily", "endorseMinutes"})
    void shortwaveComparisonsLoosenUnderALowSun(Probe probe) {
        boolean low = probe.sun().zenith() >= 75;
        assertThat(low).isEqualTo(probe.time().toString().contains("T05"));
        double sum = 100 + 300 * probe.sun().mu();
        double tolerance = low ? 0.15 : 0.08;
        probe.hasRange(
                "closure",
                (1 - tolerance) * sum,
                (1 + tolerance) * sum,
                ghi -> Map.of("ghi", ghi, "dni", 300.0, "dhi", 100.0));
        probe.hasCeiling("diffuse_ratio", low ? 110 : 105, dhi -> Map.of("ghi", 100.0, "dhi", dhi));
        assertThat(probe.outcome("closure", Map.of("ghi", 90.0, "dni", 0.0, "dhi", 50.0)))
                .isEqualTo(Outcome.UNTESTED);
        assertThat(probe.outcome("diffuse_ratio", Map.of("ghi", 50.0, "dhi", 90.0)))
                .isEqualTo(Outcome.UNTESTED);
    }

    @ParameterizedTest
    @MethodSource("subDaily")
    void reflectedAndLongwaveAreCompared(Probe probe) {
        probe.hasCeiling(
                "gri_vs_sum",
                100 + 300 * probe.sun().mu(),
                gri -> Map.of("gri", gri, "ghi", 60.0, "dni", 300.0, "dhi", 100.0));
        probe.hasCeiling("gri_vs_sum", 60, gri -> Map.of("gri", gri, "ghi", 60.0));
        probe.hasRange(
                "lwd_vs_air", 0.4 * blackBody(10), blackBody(10) + 25, lwd -> Map.of("lwd", lwd, "temp_air", 10.0));
        probe.hasRange("lwu_vs_air", blackBody(-5), blackBody(35), lwu -> Map.of("lwu", lwu, "temp_air", 10.0));
        probe.hasRange("lwd_vs_lwu", 100, 425, lwd -> Map.of("lwd", lwd, "lwu", 400.0));
        assertThat(probe.outcome("lwd_vs_air", Map.of("lwd", 300.0, "temp_air", 80.0)))
                .isEqualTo(Outcome.UNTESTED);
    }

    private static double blackBody(double celsius) {
        return 5.67e-8 * Math.pow(celsius + 273.15, 4);
    }

    @Test
    void dailyDataIsSentToEndorse(@TempDir Path folder) {
        Path file = Texts.write(folder, "days.csv", "time,ghi\n2005-03-13,349\n2005-03-14,300\n");
        Run run = Run.ok("validate", file, "--lat", 12, "--lon", 0, "--profile", "bsrn");
        assertThat(run.err()).contains("--profile endorse");
        assertThat(run.out()).contains("No check applied");
    }
}
