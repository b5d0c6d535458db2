package org.solqc.record.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.samples.LongRecord;
import org.solqc.samples.Weather;
import org.solqc.series.Step;
import org.solqc.solar.Solis;
import org.solqc.support.text.Decimals;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

class CalibrationTest {
    private static final List<LongRecord.Day> DAYS = LongRecord.days(1980, 1983);

    @TempDir
    Path folder;

    private final Random random = new Random(3);

    private Path areas(Predicate<LongRecord.Day> clear) {
        return Texts.write(
                folder,
                "areas.csv",
                LongRecord.csv(
                        "",
                        "area,temp_air,clear_day",
                        DAYS.stream(),
                        day -> Decimals.rounded(day.area() * (1 + 0.02 * random.nextGaussian()), 2) + ","
                                + day.temperature() + "," + clear.test(day)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pyr-1", "pyr-2"})
    void anActinographsConstantsAreRecoveredAndServeOtherYears(String method) {
        Path areas = areas(LongRecord.Day::clear);
        Path constants = folder.resolve("constants.yaml");
        JsonNode months = Run.summary("calibrate", "actinograph", areas, "--to", 1982, "-o", constants)
                .get("months");
        assertThat(months.properties()).hasSize(12).allSatisfy(month -> {
            double warmth = DAYS.stream()
                    .filter(day -> day.date().getMonthValue() == Integer.parseInt(month.getKey()))
                    .mapToDouble(day -> 1 + 0.0033 * day.temperature())
                    .average()
                    .orElseThrow();
            assertThat(month.getValue().get("k").asDouble()).isCloseTo(LongRecord.K, withinPercentage(2));
            assertThat(month.getValue().get("f").asDouble()).isCloseTo(LongRecord.K * warmth, withinPercentage(2));
        });
        assertThat(Run.rows(
                                "calibrate",
                                "actinograph",
                                areas,
                                "--from",
                                1983,
                                "--constants",
                                constants,
                                "--method",
                                method)
                        .stream()
                        .mapToDouble(day -> Csv.number(day, "ghi [MJ/m2]"))
                        .sum())
                .isCloseTo(
                        DAYS.stream()
                                .filter(day -> day.date().getYear() == 1983)
                                .mapToDouble(LongRecord.Day::ghi)
                                .sum(),
                        withinPercentage(1));
    }

    @Test
    void aMonthWithoutAClearDayIsNamedAndStaysAGap() {
        Path areas = areas(day -> day.clear() && day.date().getMonthValue() != 11);
        Path constants = folder.resolve("constants.yaml");
        assertThat(Run.ok("calibrate", "actinograph", areas, "-o", constants).err())
                .contains("no cloud-free day in November");
        assertThat(Texts.read(constants)).doesNotContain("NaN");
        assertThat(Run.rows(
                        "calibrate",
                        "actinograph",
                        areas,
                        "--constants",
                        constants,
                        "--from",
                        "1983-11",
                        "--to",
                        "1983-11"))
                .hasSize(30)
                .allMatch(day -> day.get("ghi_flag").equals("2"));
        assertThat(Run.refusal("calibrate", "actinograph", areas(day -> false))).contains("no cloud-free day");
    }

    /** Twelve days of minutes, of which every third is overcast; {@code cells} gets the time and the true ghi. */
    private Path minutes(String headers, BiFunction<Long, Double, String> cells) {
        long first = Instant.parse("2015-05-01T00:00:00Z").toEpochMilli();
        return Texts.write(
                folder,
                "minutes.csv",
                LongStream.range(0, 12 * 1440)
                        .mapToObj(minute -> {
                            long start = first + minute * Step.MINUTE;
                            boolean clear = minute / 1440 % 3 > 0;
                            double ghi = Solis.over(LongRecord.SUN, start, start + Step.MINUTE, LongRecord.AIR)
                                            .ghi()
                                    * (clear ? 1 : 0.2 + Math.floorDiv(minute, 1440) * 0.04);
                            return Instant.ofEpochMilli(start) + "," + cells.apply(start, ghi) + "," + clear + "\n";
                        })
                        .collect(Collectors.joining("", Weather.title("") + "time," + headers + ",clear_day\n", "")));
    }

    @Test
    void theCoefficientOfEachTimeOfDayIsRecovered() {
        DoubleUnaryOperator coefficient = solarHour -> 14 + 0.3 * solarHour;
        Path file = minutes(
                "height [mm],truth",
                (time, ghi) -> Decimals.rounded(
                                ghi
                                        / coefficient.applyAsDouble(
                                                Math.floorMod(LongRecord.SUN.solarTime(time), Step.DAY) / 3.6e6)
                                        * (1 + 0.02 * random.nextGaussian()),
                                3)
                        + "," + ghi);
        Path constants = folder.resolve("constants.yaml");
        JsonNode slots =
                Run.summary("calibrate", "actinograph", file, "-o", constants).at("/months/5/c");
        for (int slot = 36; slot < 108; slot++) {
            assertThat(slots.get(slot).asDouble())
                    .isCloseTo(coefficient.applyAsDouble((slot + 0.5) / 6), withinPercentage(2));
        }
        Run.ok("calibrate", "actinograph", file, "--constants", constants, "-o", folder.resolve("ghi.csv"));
        assertThat(Run.summary("compare", file, folder.resolve("ghi.csv"), "--reference", "truth", "--test", "ghi.csv")
                        .at("/instruments/ghi.csv/slope")
                        .asDouble())
                .isCloseTo(1, within(0.005));
    }

    @Test
    void aRadiometersFactorAndSpectralCorrectionAreRecovered() {
        Path file = minutes(
                "mfrsr,cm21",
                (time, ghi) -> Decimals.rounded(0.438 * ghi * (1 + 0.02 * random.nextGaussian()), 2) + ","
                        + Decimals.rounded(1.1 * ghi, 2));
        Path constants = folder.resolve("constants.yaml");
        List<Object> calibrate = List.of("calibrate", "radiometer", file, "--test", "mfrsr");
        JsonNode fit = Run.summary(calibrate, "--reference", "cm21");
        assertThat(fit.get("factor").asDouble()).isCloseTo(0.438, withinPercentage(2));
        assertThat(fit.get("days").asInt()).isEqualTo(8);
        assertThat(fit.at("/spectral/slope").asDouble()).isCloseTo(1.1, withinPercentage(2));

        Run.ok(calibrate, "--spectral", "izana-mfrsr", "-o", constants);
        double truth = Csv.number(
                        Run.rows("totals", file, "--column", "ghi=cm21", "--period", "day", "--output-unit", "MJ/m2")
                                .get(1),
                        "ghi_total [MJ/m2]")
                / 1.1;
        assertThat(Csv.number(Run.rows(calibrate, "--constants", constants).get(1), "ghi [MJ/m2]"))
                .isCloseTo(1.239 * truth + 0.4247, withinPercentage(1));
    }
}
