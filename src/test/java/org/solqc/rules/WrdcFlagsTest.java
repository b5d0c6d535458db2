package org.solqc.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.series.Outcome;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

class WrdcFlagsTest {
    @TempDir
    Path folder;

    /** Daily means at 45 N on the first of June, when TOA is 476 W/m2; the climate's ceiling for ghi is 0.8 of that. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        45  | 300,,100,   | 0 0
        45  | 300,1,100,3 | 1 3
        45  | ,,100,2     | 2 2
        45  | 2000,1,100,9| 9 9
        45  | 300,,300,   | 0 0
        45  | 300,,301,5  | 7 8
        45  | 400,7,100,7 | 6 7
        45  | 500,,100,5  | 6 5
        45  | 500,8,100,6 | 8 6
        45  | 5,,100,     | 9 0
        45  | 300,5,301,  | 5 8
        -80 | ,,0,2       | 4 4
        -80 | 2000,,0,    | 9 4
        """)
    void theFirstFlagThatAppliesWins(int lat, String cells, String flags) {
        Path profile = Texts.write(
                folder,
                "p.yaml",
                "extends: [wrdc, climate-checks]\nparameters: {climate.step_minutes: 1440, ghi.climate.max_toa: 0.8}\n");
        Path file = Texts.write(
                folder, "day.csv", "time,ghi,ghi_flag [wrdc],dhi,dhi_flag [wrdc]\n2023-06-01," + cells + "\n");
        Map<String, String> row = Run.rows("validate", file, "--lat", lat, "--lon", 0, "--profile", profile)
                .get(0);
        assertThat(row.get("ghi_flag [wrdc]") + " " + row.get("dhi_flag [wrdc]"))
                .isEqualTo(flags);
    }

    @Test
    void aRareValueIsFlag5() {
        assertThat(Probe.day("wrdc").last(List.of(Map.of("ghi", 500.0))).flag("ghi"))
                .isEqualTo("5");
    }

    @Test
    void theSourcesDoubtIsKeptInOtherSchemesUnlessItIsDropped() {
        Path file = Texts.write(
                folder, "days.csv", "time,ghi,ghi_flag [wrdc]\n2023-06-01,300,1\n2023-06-02,300,9\n2023-06-03,300,3\n");
        List<Object> validate = List.of("validate", file, "--lat", 45, "--lon", 0);
        assertThat(Csv.column(Run.rows(validate), "ghi_flag")).containsExactly("suspect", "bad", "good");
        assertThat(Csv.column(Run.rows(validate, "--ignore-source-flags"), "ghi_flag"))
                .containsOnly("good");
    }

    @Test
    void theProfilesOwnLimits() {
        for (Probe probe : List.of(
                Probe.minute("wrdc"), Probe.hour("wrdc"), Probe.minute("wrdc").at("00:10"))) {
            for (String variable : List.of("ghi", "dni", "dhi")) {
                probe.hasRange(variable + ".extrema", -4, Double.POSITIVE_INFINITY);
                probe.hasRange(variable + ".rare", -2, Double.POSITIVE_INFINITY);
            }
        }
        for (Probe probe : List.of(Probe.minute("wrdc"), Probe.hour("wrdc"))) {
            probe.hasCeiling("diffuse_exceeds_global", 105, dhi -> Map.of("ghi", 100.0, "dhi", dhi));
            assertThat(probe.outcome("diffuse_exceeds_global", Map.of("ghi", 50.0, "dhi", 90.0)))
                    .isEqualTo(Outcome.UNTESTED);
        }
        Probe.month("wrdc").hasCeiling("diffuse_exceeds_global", 100, dhi -> Map.of("ghi", 100.0, "dhi", dhi));
        Probe.hour("wrdc").hasRange("sunshine_duration.possible", 0, 1);
        Probe.hour("wrdc").at("01:00").hasRange("sunshine_duration.possible", 0, 0.5 / 24);
        Probe.day("wrdc")
                .hasRange(
                        "sunshine_duration.possible", 0, Probe.day("wrdc").sun().sunlitSeconds() / 3600 + 0.5);
        Probe.month("wrdc")
                .hasRange(
                        "sunshine_duration.possible",
                        0,
                        Probe.month("wrdc").sun().sunlitSeconds() / 3600 + 15);
    }
}
