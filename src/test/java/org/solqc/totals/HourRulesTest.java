package org.solqc.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.input.Input;
import org.solqc.samples.Weather;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

class HourRulesTest {
    @TempDir
    Path folder;

    private List<Map<String, String>> totals(String variable, String period, IntFunction<String> cells) {
        String rows = IntStream.range(0, 1440)
                .mapToObj(minute -> Instant.parse("2023-06-01T00:00:00Z").plusSeconds(60L * minute) + ","
                        + cells.apply(minute) + "\n")
                .collect(Collectors.joining());
        Path file = Texts.write(
                folder,
                "minutes.csv",
                "time," + variable + "," + variable.replaceAll(" .*", "") + "_flag [wrdc]\n" + rows);
        return Run.rows(
                "totals",
                file,
                "--lat",
                45,
                "--lon",
                0,
                "--no-checks",
                "--day",
                "UTC",
                "--period",
                period,
                "--output-unit",
                "Wh/m2");
    }

    @ParameterizedTest
    @CsvSource({"6,2,500,0", "7,2,'',2", "7,9,'',2", "6,5,500,0", "7,5,500,1"})
    void anHourNeedsNineTenthsOfItsMinutes(int minutes, int sourceFlag, String total, String flag) {
        assertThat(totals("ghi", "hour", minute -> "500," + (minute >= 720 && minute < 720 + minutes ? sourceFlag : 0))
                        .get(12))
                .containsEntry("time", "2023-06-01T12:00:00Z")
                .containsEntry("ghi_total [Wh/m2]", total)
                .containsEntry("ghi_flag", flag);
    }

    @Test
    void aNightOffsetEntersNetRadiationAlone() {
        assertThat(totals("ghi", "hour", minute -> "-3,0").get(1)).containsEntry("ghi_total [Wh/m2]", "0");
        assertThat(totals("net_radiation", "day", minute -> "-3,0").get(0))
                .containsEntry("net_radiation_total [Wh/m2]", "-72");
    }

    @Test
    void sunshineIsSummedAndNotScaled() {
        assertThat(totals("sunshine_duration [min]", "hour", minute -> minute >= 720 && minute < 726 ? ",2" : "1,0")
                        .get(12))
                .containsEntry("sunshine_duration_total [h]", "0.9");
    }

    @Test
    void theLibraryGivesTheTotalsOfTheCommand() {
        Path sample = Path.of("test-data/station.csv");
        List<PeriodTotal> totals = new ArrayList<>();
        Validator.of("wrdc")
                .totals(Input.files(sample), Totalling.of(Period.MONTH).outputUnit("kWh/m2"), totals::add);
        assertThat(totals)
                .extracting(total -> total.time() + total.variable())
                .containsExactly("2023-04ghi", "2023-04dni", "2023-04dhi", "2023-05ghi", "2023-05dni", "2023-05dhi");
        assertThat(totals.get(1).total())
                .isCloseTo(
                        Csv.number(
                                Run.rows("totals", sample, "--period", "month", "--output-unit", "kWh/m2")
                                        .get(0),
                                "dni_total [kWh/m2]"),
                        within(1e-4));
        double plainSum = Weather.inTheValley("2023-04-01", 61, 5).stream()
                .filter(row -> row.time().toString().startsWith("2023-04"))
                .mapToDouble(row -> row.get("ghi") / 12_000)
                .sum();
        assertThat(totals.get(0).total()).isCloseTo(plainSum, withinPercentage(2));
    }

    @Test
    void dailyTotalsReadBackAndTotalToTheSameMonths() {
        Path days = folder.resolve("days.csv");
        Run.ok("totals", "test-data/station.csv", "--period", "day", "-o", days);
        Map<String, String> direct =
                Run.rows("totals", "test-data/station.csv", "--period", "month").get(1);
        Map<String, String> fromDays =
                Run.rows("totals", days, "--period", "month", "--no-checks").get(1);
        assertThat(Csv.number(fromDays, "ghi_total [J/cm2]"))
                .isCloseTo(Csv.number(direct, "ghi_total [J/cm2]"), within(0.2));
        assertThat(fromDays).containsEntry("ghi_bracketed_days", direct.get("ghi_bracketed_days"));
    }
}
