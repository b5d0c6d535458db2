package org.solqc.record.homogeneity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

class HomogeneityTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {30, 100, 400})
    void pureNoiseFiresInAtMostTwoPerCentOfSeries(int length) {
        Random random = new Random(length);
        assertThat(IntStream.range(0, 2000)
                        .filter(i -> !ChangePoints.find(
                                        DoubleStream.generate(random::nextGaussian)
                                                .limit(length)
                                                .toArray(),
                                        0.01)
                                .isEmpty())
                        .count())
                .isLessThanOrEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource({"3,3,40", "3,6,40 80", "3,0,40 80", "-3,3,40 80"})
    void plantedBreaksAreFound(double second, double third, String places) {
        Random random = new Random(5);
        int[] expected =
                Arrays.stream(places.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        long right = IntStream.range(0, 200)
                .filter(trial -> {
                    List<ChangePoints.Break> found = ChangePoints.find(
                            IntStream.range(0, 120)
                                    .mapToDouble(i -> random.nextGaussian() + (i < 40 ? 0 : i < 80 ? second : third))
                                    .toArray(),
                            0.01);
                    return found.size() == expected.length
                            && IntStream.range(0, expected.length)
                                    .allMatch(i -> Math.abs(found.get(i).before() - expected[i]) <= 3);
                })
                .count();
        assertThat(right).isGreaterThanOrEqualTo(190);
    }

    @Test
    void theNileBreaksAfter1898() {
        assertThat(Run.summary("homogeneity", Real.data("csv/nile.csv"), "--test", "volume")
                        .get("change_points"))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.get("after").asText()).isEqualTo("1898");
                    assertThat(found.get("sa").asInt()).isEqualTo(1617);
                    assertThat(found.get("p").asDouble()).isCloseTo(3.6e-7, withinPercentage(2));
                    assertThat(found.get("shift").asDouble()).isEqualTo(-287.5);
                });
    }

    private Path years(IntToDoubleFunction value, int count) {
        return Texts.write(
                folder,
                "years.csv",
                IntStream.range(0, count)
                        .mapToObj(i -> (1950 + i) + "," + value.applyAsDouble(i) + "\n")
                        .collect(Collectors.joining("", "year,x\n", "")));
    }

    @Test
    void aDriftComesWithItsInterval() {
        Random random = new Random(2);
        JsonNode drift = Run.summary("homogeneity", years(i -> 0.5 * i + random.nextGaussian(), 50), "--test", "x")
                .get("drift");
        assertThat(drift.get("low").asDouble()).isBetween(0.45, 0.5);
        assertThat(drift.get("high").asDouble()).isBetween(0.5, 0.55);
    }

    @Test
    void aRecordThatCannotBeTestedIsSaidToBeSo() {
        assertThat(Run.refusal("homogeneity", years(i -> 7, 30), "--test", "x")).contains("constant");
        assertThat(Run.refusal("homogeneity", years(i -> i, 3), "--test", "x")).contains("only 3 years");
        assertThat(Run.ok("homogeneity", years(i -> i < 5 ? 0 : 9, 10), "--test", "x")
                        .err())
                .contains("no break can reach");
    }

    @Test
    void seasonsAreNoBreaks() {
        assertThat(Run.summary("homogeneity", "test-data/pyranometer.csv", "--test", "ghi", "--period", "month")
                        .get("change_points"))
                .isEmpty();
    }

    @Test
    void aMergedDayNamesItsSourceAndKeepsItsFlag() {
        Path best = Texts.write(
                folder,
                "z.csv",
                "time,ghi [MJ/m2],ghi_flag [wrdc]\n2023-06-01,20,1\n2023-06-02,900,0\n2023-06-05,22,0\n");
        Path next = Texts.write(
                folder,
                "a.csv",
                "time,ghi [J/cm2],ghi_flag [wrdc]\n2023-06-01,2100,3\n2023-06-02,1500,3\n2023-06-03,1600,3\n");
        Run run =
                Run.ok("merge", best, next, "--lat", 45, "--lon", 0, "-o", "-", "--summary", folder.resolve("s.json"));
        assertThat(run.out())
                .isEqualTo(
                        "time,ghi [MJ/m2],ghi_flag,source\n2023-06-01,20,1,z.csv\n2023-06-02,15,3,a.csv\n2023-06-03,16,3,a.csv\n2023-06-04,,2,\n2023-06-05,22,0,z.csv\n");
        assertThat(Run.json(Texts.read(folder.resolve("s.json")))
                        .at("/overlaps/0/median_bias")
                        .asDouble())
                .isEqualTo(1);
    }
}
