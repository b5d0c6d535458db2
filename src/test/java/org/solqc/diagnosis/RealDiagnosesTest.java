package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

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
    void theSouthPoleDrawsNoneAndItsInversionsAreHealthy() {
        JsonNode summary =
                Run.summary("validate", Real.data("pangaea/SPO_radiation_2017-04.tab.gz"), "--profile", "recommended");
        assertThat(summary.get("diagnoses")).isEmpty();
        assertThat(summary.get("checks").findValuesAsText("failed")).containsOnly("0");
    }

    @Test
    void oneOvercastDayIsTooLittleForAClockOffset(@TempDir Path folder) {
        String day = Texts.read(Real.data("csv/dtu_2025_03.csv"))
                .lines()
                .filter(line -> line.matches("Time.*|2025-03-11.*"))
                .collect(Collectors.joining("\n"));
        assertThat(diagnoses(Texts.write(folder, "day.csv", day), Real.DTU)).isEmpty();
    }

    @Test
    void aWeekWithoutSunIsNoDeadPyrheliometerButItsHeldNightsAreFrozen() {
        List<String> found = diagnoses(
                Real.data("wild/midas_bracknell_1991.csv.gz"),
                List.of("--lat", "51.39", "--lon", "-0.786", "--tz", "UTC", "--label", "end"),
                Stream.of("ghi=glbl_irad_amt", "dni=direct_irad", "dhi=difu_irad_amt")
                        .map(column -> List.of("--column", column, "--unit", column.substring(0, 4) + "kJ/m2"))
                        .toList());
        assertThat(found)
                .noneMatch(each -> each.matches("(dead_sensor 1991-(01|12)|night_offset|wrong_unit).*"))
                .anyMatch(each -> each.endsWith("dni is frozen."));
    }

    @Test
    void aValleysMountainsAreShadingUntilTheyAreItsHorizon(@TempDir Path folder) {
        List<Object> davos = List.of(
                Real.data("wild/diive_CH-DAV.csv.gz"),
                "--lat",
                46.815,
                "--lon",
                9.856,
                "--tz",
                "UTC+1",
                "--label",
                "middle",
                "--column",
                "ghi=Rg_f",
                "--unit",
                "ghi=W/m2",
                Stream.of("lwd=", "temp_air=", "relative_humidity=")
                        .map(dropped -> List.of("--column", dropped))
                        .toList());
        Path horizon =
                Texts.write(folder, "davos.yaml", "horizon: {60: 33, 95: 33, 110: 10, 270: 10, 280: 17, 305: 17}");

        assertThat(diagnoses(davos)).hasSize(2).allMatch(each -> each.startsWith("shading"));
        assertThat(diagnoses(davos, "--station", horizon)).isEmpty();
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
