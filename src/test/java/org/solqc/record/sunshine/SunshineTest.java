package org.solqc.record.sunshine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

class SunshineTest {
    @TempDir
    Path folder;

    @Test
    void alamosasDayHoldsNineAndAQuarterHours() {
        assertThat(Run.rows("sunshine", "derive", Real.data("surfrad/slv16001.dat")))
                .singleElement()
                .satisfies(day -> assertThat(day).containsEntry("sunshine_duration [h]", "9.25"));
    }

    @Test
    void mannheimsFitServesTheYearsAfterIt() {
        Path coefficients = folder.resolve("fit.yaml");
        JsonNode fit = Run.summary("sunshine", "fit", Real.mannheimDaily(), "--to", "1999-12-31", "-o", coefficients)
                .get("all_days");
        assertThat(fit.get("a").asDouble()).isCloseTo(0.560, within(0.001));
        assertThat(fit.get("b").asDouble()).isCloseTo(0.187, within(0.001));
        JsonNode tried = Run.summary(
                        "sunshine",
                        "estimate",
                        Real.mannheimDaily(),
                        "--from",
                        "2000-01-01",
                        "--coefficients",
                        coefficients)
                .get("against_measured");
        assertThat(tried.get("n").asInt()).isGreaterThan(5950);
        assertThat(tried.get("rmse").asDouble()).isLessThanOrEqualTo(1.35);
    }

    @Test
    void aFitOnKnmiIsCalledCircular() {
        assertThat(Run.ok("sunshine", "fit", Real.data("knmi/etmgeg_260.txt.gz"), Real.DE_BILT, "--from", 2015)
                        .err())
                .contains("circular");
    }

    @Test
    void aPresetGivesThePapersLineWithFlag3() {
        Path file =
                Texts.write(folder, "days.csv", "time,sunshine_duration\n2023-03-21,0\n2023-03-22,12\n2023-03-23,\n");
        List<Map<String, String>> days =
                Run.rows("sunshine", "estimate", file, "--lat", 0, "--lon", 0, "--coefficients", "izana-csd");
        assertThat(days.get(0).keySet()).containsExactly("time", "ghi [MJ/m2]", "ghi_flag");
        assertThat(Csv.column(days, "ghi_flag")).containsExactly("3", "3", "2");
        assertThat(Csv.number(days.get(0), "ghi [MJ/m2]")).isCloseTo(0.281 * 37.9, within(0.02));
        assertThat(Csv.number(days.get(1), "ghi [MJ/m2]")).isCloseTo((0.719 + 0.109) * 37.87, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"0,0", "20,0", "20.01,1", "60,2", "79.99,3", "80,4", "104,4"})
    void aDayOnAClassLimitFallsAsInThePaper(double fcs, int place) {
        assertThat(SunshineClass.indexOf(fcs, SunshineCoefficients.standardClasses()))
                .isEqualTo(place);
    }

    @Test
    void aThinClassFallsBackAndTooFewDaysAreRefused() {
        List<Object> fit = List.of("sunshine", "fit", "test-data/cards.csv", "test-data/pyranometer.csv", "--to");
        assertThat(Run.ok(fit, "1993-03").out()).contains("too few days, so it has the line of all days");
        assertThat(Run.refusal(fit, "1993-01-10")).contains("only 10 days");
        assertThat(Run.refusal("sunshine", "derive", "test-data/cards.csv")).contains("--column dni=HEADER");
    }
}
