package org.solqc.record.clearsky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.samples.Weather;
import org.solqc.series.Position;
import org.solqc.solar.Solis;
import org.solqc.solar.Sun;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

class ClearSkyTest {
    @TempDir
    Path folder;

    @Test
    void solisMatchesTheReferenceTable() {
        assertThat(Csv.read(Real.expected("simplified-solis.csv"))).isNotEmpty().allSatisfy(row -> {
            Solis sky = Solis.at(
                    Math.sin(Math.toRadians(Csv.number(row, "elevation"))),
                    Csv.number(row, "i0"),
                    new Solis.Air(
                            Csv.number(row, "aod700"), Csv.number(row, "water_cm"), Csv.number(row, "pressure_hpa")));
            assertThat(new double[] {sky.ghi(), sky.dni(), sky.dhi()})
                    .containsExactly(
                            new double[] {Csv.number(row, "ghi"), Csv.number(row, "dni"), Csv.number(row, "dhi")},
                            within(0.006));
        });
    }

    @Test
    void alamosasCloudlessMinutesAreFound() {
        Sun sun = new Sun(new Position(37.7, -105.92), 1367);
        List<String> clear = Csv.column(
                Run.rows("clearsky", Real.data("surfrad/slv16001.dat")).stream()
                        .filter(row -> row.get("time").compareTo("2016-01-01T15:30") > 0
                                && sun.elevation(Instant.parse(row.get("time")).toEpochMilli()) > 10)
                        .toList(),
                "clear");

        assertThat(Collections.frequency(clear, "true")).isGreaterThan(300).isGreaterThanOrEqualTo((int)
                (0.8 * clear.size()));
    }

    @Test
    void noOvercastMinuteOfAYearIsClear() {
        List<String> overcastButClear = Real.abashiriYear().stream()
                .flatMap(month -> Run.rows("clearsky", month).stream())
                .filter(row -> row.get("clear").equals("true") && Csv.number(row, "dni") < 20)
                .map(row -> row.get("time") + " " + row.get("ghi") + " " + row.get("dhi") + " " + row.get("dni"))
                .toList();
        assertThat(overcastButClear).isEmpty();
    }

    @Test
    void aCloudFreeDayIsListedDespiteGapsAndTheRulesNumbersCount() {
        List<Weather.Reading> rows = new ArrayList<>(Weather.inTheValley("2023-06-02", 4, 1));
        rows.removeIf(row -> row.time().getEpochSecond() % 6000 == 0);
        List<Object> clearsky =
                List.of("clearsky", Texts.write(folder, "in.csv", Weather.csv("", rows, List.of("ghi", "dhi"))));
        assertThat(Run.summary(clearsky).get("cloud_free_days").toString()).isEqualTo("[\"2023-06-04\"]");
        assertThat(Run.summary(clearsky, "--set", "clear_sky.diffuse_max=50").get("cloud_free_days"))
                .isEmpty();
    }

    @Test
    void theUsersOwnModelAndAerosolAreUsed() {
        Path file = Texts.write(
                folder, "in.csv", "time,ghi,mine,tau\n2023-06-01T11:00Z,800,901,0.02\n2023-06-01T12:00Z,800,902,0.4\n");
        List<Object> clearsky = List.of("clearsky", file, "--lat", 45, "--lon", 0);
        assertThat(Csv.column(Run.rows(clearsky, "--column", "ghi_clear=mine"), "ghi_clear"))
                .containsExactly("901", "902");
        assertThat(Run.rows(clearsky, "--aod", "tau").get(1).get("dni_clear"))
                .isEqualTo(Run.rows(clearsky, "--aod", 0.4).get(1).get("dni_clear"))
                .isNotEqualTo(Run.rows(clearsky).get(1).get("dni_clear"));
        assertThat(Run.ok(clearsky).out()).contains("optical depth of 0.1", "1 cm of water");
    }
}
