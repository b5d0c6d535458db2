package org.solqc.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.series.Outcome;

/** The K tests and QCRad's physical tests, with their numbers typed from the papers and not read from the profiles. */
class PvpsLimitsTest {
    static List<Probe> subDaily() {
        return List.of(Probe.minute("pvps"), Probe.hour("pvps"));
    }

    @ParameterizedTest
    @MethodSource("subDaily")
    void theKTests(Probe probe) {
        probe.hasCeiling("kn_vs_kt", 500 / probe.sun().mu(), dni -> Map.of("ghi", 500.0, "dni", dni));
        probe.hasCeiling("kn", 1100 + 0.03 * 1000, dni -> Map.of("ghi", 500.0, "dni", dni));
        probe.hasCeiling("kt", 1.35 * probe.sun().toa(), ghi -> Map.of("ghi", ghi));
        probe.hasCeiling("k_vs_kt", 0.96 * 900, dhi -> Map.of("ghi", 900.0, "dhi", dhi));
        assertThat(probe.outcome("k_vs_kt", Map.of("ghi", 0.59 * probe.sun().toa(), "dhi", 900.0)))
                .isEqualTo(Outcome.UNTESTED);
    }

    @ParameterizedTest
    @MethodSource("subDaily")
    void theTrackerTest(Probe probe) {
        double global = 0.8 * probe.sun().toa();
        double beam = 0.835 * global / probe.sun().mu();
        probe.hasRange(
                "tracker_off", beam * 0.05 / 1.95, Double.POSITIVE_INFINITY, dni -> Map.of("ghi", global, "dni", dni));
        probe.hasCeiling("tracker_off", global * 0.8 / 1.2 - 1e-9, ghi -> Map.of("ghi", ghi, "dni", 0.0));
    }

    @Test
    void theRayleighLimitIsForSubHourlyData() {
        Probe probe = Probe.minute("station-climate");
        double mu = probe.sun().mu();
        double rayleigh =
                mu * (209.3 + mu * (-708.3 + mu * (1128.7 + mu * (-911.2 + mu * 287.85)))) + 0.046725 * mu * 800;
        probe.hasRange(
                "dhi.rayleigh",
                rayleigh - 1,
                Double.POSITIVE_INFINITY,
                dhi -> Map.of("ghi", 900.0, "dhi", dhi, "pressure", 800.0));
        assertThat(Probe.hour("station-climate")
                        .last(List.of(Map.of("ghi", 900.0, "dhi", 40.0, "dni", 0.0)))
                        .failed())
                .doesNotContain("dhi.rayleigh", "tracker_off");
    }
}
