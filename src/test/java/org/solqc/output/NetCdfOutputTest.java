package org.solqc.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.input.Input;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** What solqc writes as NetCDF, it reads back with no option. */
class NetCdfOutputTest {
    @TempDir
    Path folder;

    private void assertSameWhenReadBack(String profile, Object... input) {
        Path written = folder.resolve("out.nc");
        JsonNode source = Run.summary("validate", List.of(input), "--profile", profile, "-o", written);
        JsonNode back = Run.summary("validate", written, "--profile", profile);
        for (String field : List.of("checks", "variables", "rows", "first", "last", "step", "label", "station")) {
            assertThat(back.get(field)).as(field).isEqualTo(source.get(field));
        }
        assertThat(new String(Texts.bytes(written), StandardCharsets.ISO_8859_1))
                .contains("CF-1.8", "timeSeries", source.at("/profile/sha256").asText());
    }

    @ParameterizedTest
    @CsvSource({
        "recommended, neglected.csv",
        "bsrn, station.csv --label end",
        "endorse, station.csv --label middle",
        "wrdc, pyranometer.csv",
        "wrdc, cards.csv --tz Asia/Tokyo"
    })
    void theChecksAndFlagsAreTheSame(String profile, String input) {
        assertSameWhenReadBack(profile, (Object[]) ("test-data/" + input).split(" ", -1));
    }

    @Test
    void soTheyAreForMonthsWithoutAPosition() {
        assertSameWhenReadBack(
                "recommended",
                Texts.write(folder, "m.csv", "time,temp_air [degF]\n2023-01,30\n2023-02,\n2023-03,250\n"));
    }

    @Test
    void soTheyAreForHoursOfSolarTime() {
        assertSameWhenReadBack("endorse", Real.data("dwd/stundenwerte_ST_05906_row.zip"));
    }

    @Test
    void aFilledSeriesKeepsItsValuesAndItsFlagsOfThree() {
        Path written = folder.resolve("filled.nc");
        Run.ok("fill", "test-data/station.csv", "-o", written);
        List<Map<String, String>> asText = Run.rows("fill", "test-data/station.csv");
        List<Map<String, String>> back = Run.rows("validate", written, "--profile", "base", "--flags", "wrdc");
        assertThat(Csv.column(back, "ghi")).isEqualTo(Csv.column(asText, "ghi"));
        assertThat(Collections.frequency(Csv.column(back, "ghi_flag [wrdc]"), "3"))
                .isPositive()
                .isEqualTo(Collections.frequency(Csv.column(asText, "ghi_flag [wrdc]"), "3"));
    }

    @Test
    void aProgramWritesTheSameFileAndARefusedRunWritesNone() {
        Run.ok("validate", "test-data/station.csv", "-o", folder.resolve("a.nc"));
        Validator.of("endorse").validateToNetCdf(Input.files(Path.of("test-data/station.csv")), folder.resolve("b.nc"));
        assertThat(folder.resolve("b.nc")).hasSameBinaryContentAs(folder.resolve("a.nc"));
        assertThat(Run.refusal("validate", "test-data/station.csv", "--detail", "-o", folder.resolve("c.nc")))
                .contains("--detail");
        assertThat(Texts.list(folder)).hasSize(2);
    }
}
