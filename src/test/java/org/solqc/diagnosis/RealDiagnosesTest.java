package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.solqc.cli.Run;
import org.solqc.testing.Real;

class RealDiagnosesTest {
    private static List<String> diagnoses(Object... arguments) {
        return Run.summary("validate", List.of(arguments))
                .get("diagnoses")
                .valueStream()
                .map(found -> found.get("kind").asText() + " "
                        + found.at("/period/start").asText() + " "
                        + found.get("message").asText())
                .toList();
    }

    @Test
    void aCleanStationDrawsNoneForItsYearOrAnyMonth() {
        assertThat(diagnoses(Real.abashiriYear())).isEmpty();
        assertThat(Real.abashiriYear())
                .allSatisfy(month -> assertThat(diagnoses(month)).isEmpty());
    }

    @Test
    void thirtyThreeYearsOfHoursDrawNoClockDiagnosis() {
        assertThat(diagnoses(Real.data("dwd/stundenwerte_ST_05906_row.zip")))
                .noneMatch(found -> found.startsWith("clock"));
    }

    @Test
    void deAarsBiasFollowsTheZenithAngleAndIsNoClockError() {
        assertThat(diagnoses(Real.data("pangaea/DAA_radiation_2020-01.tab.gz")))
                .singleElement()
                .asString()
                .contains("closure_bias", "follows the zenith angle");
    }

    @Test
    void dtuHasANightOffsetABrokenPyrgeometerAndDeadShortwave() {
        assertThat(diagnoses(Real.data("csv/dtu_2025_03.csv"), Real.DTU))
                .contains(
                        "night_offset 2025-03-01 ghi reads -2.4 W/m2 at night.",
                        "dead_sensor 2025-03-27 lwd is broken: its values are impossible.",
                        "dead_sensor 2025-03-29 ghi does not respond.",
                        "dead_sensor 2025-03-29 dni does not respond.",
                        "dead_sensor 2025-03-29 dhi does not respond.");
    }

    @Test
    void failuresAreGroupedIntoEpisodes() {
        assertThat(Run.summary("validate", "test-data/station.csv")
                        .get("episodes")
                        .get(0)
                        .toString())
                .isEqualTo(
                        "{\"check\":\"temp_air.flat\",\"start\":\"2023-05-03T06:55:00Z\",\"end\":\"2023-05-04T17:55:00Z\",\"count\":421}");
    }
}
