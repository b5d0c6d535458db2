package org.solqc.totals;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

class MonthRulesTest {
    @TempDir
    Path folder;

    /** A month of 1000 J/cm2 a day, whose first days are missing and whose next ones are questionable. */
    private Map<String, String> month(String month, int missing, int bracketed, Object... more) {
        StringBuilder csv = new StringBuilder("time,ghi [J/cm2],ghi_flag [wrdc]\n");
        for (int day = 1; day <= YearMonth.parse(month).lengthOfMonth(); day++) {
            csv.append(YearMonth.parse(month).atDay(day))
                    .append(day <= missing ? ",," : ",1000,")
                    .append(day > missing && day <= missing + bracketed ? 1 : 0)
                    .append('\n');
        }
        return Run.rows(
                        "totals",
                        Texts.write(folder, "days.csv", csv.toString()),
                        "--lat",
                        10,
                        "--lon",
                        0,
                        "--period",
                        "month",
                        List.of(more))
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0,0", "4,0,0", "5,0,1", "9,0,1", "10,0,2", "0,4,0", "0,5,1", "0,9,1", "0,10,2", "2,2,0", "2,3,1", "4,5,1",
        "5,5,2"
    })
    void missingAndBracketedDaysCountTogether(int missing, int bracketed, String flag) {
        assertThat(month("2023-01", missing, bracketed))
                .containsEntry("ghi_flag", flag)
                .containsEntry("ghi_total [J/cm2]", flag.equals("2") ? "" : "31000")
                .containsEntry("ghi_mean [J/cm2]", flag.equals("2") ? "" : "1000")
                .containsEntry("ghi_missing_days", "" + missing)
                .containsEntry("ghi_bracketed_days", "" + bracketed);
    }

    @Test
    void aLeapFebruaryHas29Days() {
        assertThat(month("2024-02", 3, 0)).containsEntry("ghi_total [J/cm2]", "29000");
        assertThat(month("2023-02", 3, 0, "--output-unit", "MJ/m2")).containsEntry("ghi_total [MJ/m2]", "280");
    }

    @Test
    void aNetworkChangesTheCountsWithoutJava() {
        assertThat(month("2023-01", 3, 0, "--set", "totals.month.bracket_days=3"))
                .containsEntry("ghi_flag", "1");
        assertThat(month("2023-01", 5, 0, "--profile", "bsrn", "--set", "totals.month.withhold_days=5"))
                .containsEntry("ghi_flag", "2");
    }

    @Test
    void absentRowsAreMissingDaysAndAbsentMonthsAreListed() {
        Path file = Texts.write(folder, "days.csv", "time,ghi\n2023-01-30,200\n2023-01-31,200\n2023-03-01,200\n");
        List<Object> totals = List.of("totals", file, "--lat", 10, "--lon", 0, "--period");
        assertThat(Csv.column(Run.rows(totals, "month"), "ghi_missing_days")).containsExactly("29", "28", "30");
        assertThat(Csv.column(Run.rows(totals, "day"), "ghi_flag"))
                .hasSize(31)
                .filteredOn("2"::equals)
                .hasSize(28);
        assertThat(Run.refusal(totals, "hour")).contains("--period day");
    }

    @Test
    void theBulletinPrintsEachFlagsSymbol() {
        StringBuilder csv = new StringBuilder("time,ghi [J/cm2],ghi_flag [wrdc]\n");
        IntStream.of(0, 1, 2, 3, 5, 6, 7, 8, 9)
                .forEach(flag -> csv.append("2023-01-1" + flag + ",1000," + flag + "\n"));
        String page = Run.ok(
                        "totals",
                        Texts.write(folder, "days.csv", csv.toString()),
                        "--lat",
                        10,
                        "--lon",
                        0,
                        "--bulletin")
                .out();
        assertThat(page.replaceAll(" +", " "))
                .contains(
                        "10 1000\n 11 (1000)\n 12 -\n 13 1000e\n 14 -\n 15 1000q\n 16 1000m\n 17 1000q\n 18 1000i\n 19 r\n",
                        "SUM -");
    }
}
