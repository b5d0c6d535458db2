package org.solqc.record.compare;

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
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

class ComparisonTest {
    private static final List<Object> PARALLEL =
            List.of("compare", "test-data/parallel.csv", "--reference", "ghi", "--test", "old_pyranometer");

    @TempDir
    Path folder;

    @Test
    void twoRealPyranometersGiveTheKnownFigures() {
        String platform = "Global Horiz (platform) [W/m^2]";
        JsonNode found = Run.summary(
                        "compare",
                        Real.data("midc/midc_raw_20181018.txt"),
                        Real.TUCSON,
                        "--reference",
                        "Global Horiz (tracker) [W/m^2]",
                        "--test",
                        platform,
                        "--min",
                        50)
                .get("instruments")
                .get(platform);
        Map.of(
                        "n",
                        630.0,
                        "median_bias",
                        -13.10,
                        "mean_bias",
                        -11.15,
                        "sd",
                        6.71,
                        "rmse",
                        13.01,
                        "mab",
                        11.63,
                        "intercept",
                        0.440)
                .forEach((name, value) ->
                        assertThat(found.get(name).asDouble()).as(name).isCloseTo(value, within(0.006)));
        assertThat(found.get("slope").asDouble()).isCloseTo(0.97836, within(1e-5));
        assertThat(found.get("r").asDouble()).isCloseTo(0.99985, within(1e-5));
    }

    @Test
    void classesShowACosineError() {
        JsonNode by = Run.summary(
                        PARALLEL,
                        "--min",
                        50,
                        "--by",
                        "zenith",
                        "--by",
                        "season",
                        "--by",
                        "temperature",
                        "--by",
                        "fcs",
                        "--by",
                        "dhi")
                .at("/instruments/old_pyranometer/by");
        assertThat(by.at("/zenith/0/class").asText()).isEqualTo("20 to 30");
        assertThat(by.at("/zenith/0/median_bias_percent").asDouble()).isCloseTo(-3.5, within(0.1));
        assertThat(by.at("/zenith/5/median_bias_percent").asDouble()).isCloseTo(-6.7, within(0.2));
        assertThat(by.at("/season/0/class").asText()).isEqualTo("JJA");
        assertThat(by)
                .allSatisfy(classes -> assertThat(classes.valueStream()
                                .mapToInt(each -> each.get("n").asInt())
                                .sum())
                        .isEqualTo(by.at("/season/0/n").asInt()));
    }

    @ParameterizedTest
    @CsvSource({"day,MJ/m2,4", "hour,W/m2,96"})
    void aFinerSeriesIsTotalledToTheCoarserStep(String period, String unit, int pairs) {
        Path totals = folder.resolve("totals.csv");
        Run.ok(
                "totals",
                "test-data/parallel.csv",
                "--period",
                period,
                "--day",
                period.equals("day") ? "solar" : "UTC",
                "-o",
                totals);
        JsonNode summary = Run.summary(
                "compare", "test-data/parallel.csv", totals, "--reference", "totals.csv", "--test", "parallel.csv:ghi");
        assertThat(summary.get("unit").asText()).isEqualTo(unit);
        assertThat(summary.get("instruments").get("parallel.csv:ghi").get("n").asInt())
                .isEqualTo(pairs);
        assertThat(summary.get("instruments")
                        .get("parallel.csv:ghi")
                        .get("rmse")
                        .asDouble())
                .isLessThan(0.01);
    }

    @Test
    void badValuesAreLeftOutAndThePairsReadBack() {
        Path file = Texts.write(
                folder,
                "in.csv",
                "time,a [MJ/m2],b [MJ/m2]\n2023-06-01,20,21\n2023-06-02,10,11\n2023-06-03,15,500\n2023-06-04,25,26\n");
        Path pairs = folder.resolve("pairs.csv");
        Run.ok("compare", file, "--lat", 45, "--lon", 0, "--reference", "a", "--test", "b", "-o", pairs);
        assertThat(Run.summary("compare", pairs, "--reference", "a", "--test", "b")
                        .at("/instruments/b")
                        .toString())
                .startsWith("{\"n\":3,\"median_bias\":1,\"mean_bias\":1,\"sd\":0,");
    }

    @Test
    void whatCannotBeComparedIsSaid() {
        Path file = Texts.write(
                folder, "in.csv", "time,a,b,c\n2023-06-01,200,200,\n2023-06-02,100,200,\n2023-06-03,150,200,140\n");
        List<Object> compare = List.of("compare", file, "--lat", 45, "--lon", 0, "--reference", "a", "--test");
        assertThat(Run.refusal(compare, "b")).contains("'b' is constant");
        assertThat(Run.refusal(compare, "c")).contains("overlap too little", "1 usable pair");
        assertThat(Run.refusal(compare, "a")).contains("named twice");
        assertThat(Run.refusal(compare, "d")).contains("no column is 'd'");
    }
}
