package org.solqc.totals;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** The counts behind a total's flag, and the table that a person reads. */
class TotalsTableTest {
    private static final List<String> EQUATOR =
            List.of("--lat", "0", "--lon", "0", "--no-checks", "--output-unit", "Wh/m2");

    @TempDir
    Path folder;

    private Path rows(int count, int minutes, IntFunction<String> valueAndFlag) {
        return Texts.write(
                folder,
                "in.csv",
                IntStream.range(0, count)
                        .mapToObj(i -> Instant.parse("2023-06-01T00:00:00Z").plusSeconds(60L * minutes * i) + ","
                                + valueAndFlag.apply(i) + "\n")
                        .collect(Collectors.joining("", "time,ghi,ghi_flag [wrdc]\n", "")));
    }

    @Test
    void anHourGivesTheSharesOfItsMinutesThatAreMissingAndBracketed() {
        Map<String, String> noon = Run.rows(
                        "totals",
                        rows(1440, 1, i -> i % 60 < 3 ? ",2" : i % 60 < 22 ? "600,1" : "600,0"),
                        EQUATOR,
                        "--period",
                        "hour",
                        "--day",
                        "UTC")
                .get(12);
        assertThat(Csv.number(noon, "ghi_total [Wh/m2]")).isEqualTo(600);
        assertThat(Csv.number(noon, "ghi_missing [%]")).isEqualTo(5);
        assertThat(Math.round(Csv.number(noon, "ghi_bracketed [%]"))).isEqualTo(33);
    }

    @Test
    void theHoursOfAMonthKeepTheirOwnBrackets() {
        List<Map<String, String>> hours = Run.rows(
                "totals",
                rows(720, 60, i -> i % 24 == 12 && i < 6 * 24 ? "500,1" : "500,0"),
                EQUATOR,
                "--period",
                "month",
                "--by-hour",
                "--day",
                "UTC");
        assertThat(hours.get(12)).containsEntry("ghi_bracketed_days", "6").containsEntry("ghi_flag", "1");
        assertThat(hours.get(11)).containsEntry("ghi_bracketed_days", "0").containsEntry("ghi_flag", "0");
    }

    @Test
    void aMonthIsPolarNightOnlyIfAllItsDaysAre() {
        Path days = days(LocalDate.of(2022, 12, 1), 62, "ghi", date -> "0");
        assertThat(Csv.column(
                        Run.rows("totals", days, "--lat", "70", "--lon", "20", "--no-checks", "--period", "month"),
                        "ghi_flag"))
                .containsExactly("4", "0");
    }

    @Test
    void thePrintedTableShowsTheFirstTotalsAndCountsTheFlagsOfAll() {
        Path days = days(
                LocalDate.of(2023, 6, 1),
                40,
                "ghi,ghi_flag [wrdc]",
                date -> date.getDayOfMonth() == 2 ? "100,1" : "100,0");
        assertThat(Run.ok("totals", days, EQUATOR, "--period", "day").out().replaceAll(" +", " "))
                .contains("2023-06-01 2400", "2023-06-02 (2400)", "2023-07-06 2400", "and 4 more", "ghi 0: 38, 1: 2")
                .doesNotContain("2023-07-07 ");
        assertThat(Run.ok("totals", days, EQUATOR, "--period", "month").out().replaceAll(" +", " "))
                .contains("mean", "2023-06 72000 2400");
    }

    private Path days(LocalDate first, int count, String headers, Function<LocalDate, String> cells) {
        return Texts.write(
                folder,
                "in.csv",
                first.datesUntil(first.plusDays(count))
                        .map(date -> date + "," + cells.apply(date) + "\n")
                        .collect(Collectors.joining("", "time," + headers + "\n", "")));
    }

    @Test
    void aDoubtfulMiddayBracketsItsDayOnEveryDate() {
        Path noons = rows(60 * 144, 10, i -> i % 144 >= 60 && i % 144 < 84 ? "500,1" : "500,0");
        assertThat(Run.rows("totals", noons, "--lat", 44, "--lon", 0, "--no-checks", "--period", "day"))
                .hasSize(60)
                .allMatch(day -> Csv.number(day, "ghi_bracketed_hours") >= 4);
    }
}
