package org.solqc.totals;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.testing.Texts;

class YearRulesTest {
    private static final List<String> YEARS =
            List.of("--lat", "0", "--lon", "0", "--no-checks", "--output-unit", "kWh/m2", "--period", "year");

    @TempDir
    Path folder;

    /** Days of 4.8 kWh/m2. */
    private Path days(String from, String until, Function<LocalDate, String> flag) {
        return Texts.write(
                folder,
                "days.csv",
                LocalDate.parse(from)
                        .datesUntil(LocalDate.parse(until))
                        .map(day -> day + ",200," + flag.apply(day))
                        .collect(Collectors.joining("\n", "time,ghi,ghi_flag [wrdc]\n", "\n")));
    }

    private static String flagOf(LocalDate day) {
        String inMarch = day.getMonthValue() != 3 || day.getDayOfMonth() > 12 ? "0" : "2";
        return day.getYear() == 2022 || (day.getYear() == 2021 && day.getDayOfMonth() <= 6) ? inMarch : "0";
    }

    @Test
    void aYearIsTheSumOfItsMonthsAndAsDoubtfulAsTheWorst() {
        assertThat(Run.ok("totals", days("2019-07-01", "2023-01-01", YearRulesTest::flagOf), YEARS, "-o", "-")
                        .out()
                        .lines())
                .containsExactly(
                        "time,ghi_total [kWh/m2],ghi_flag,ghi_missing_months,ghi_bracketed_months",
                        "2019,,2,6,0",
                        "2020,1756.8,0,0,0",
                        "2021,1752,1,0,1",
                        "2022,,2,1,0");
    }

    @Test
    void monthsAddUpTooAndAYearWithoutAnyIsListed() {
        StringBuilder months = new StringBuilder("time,ghi\n");
        for (int year : List.of(2021, 2023)) {
            for (int month = 1; month <= 12; month++) {
                months.append("%d-%02d,200\n".formatted(year, month));
            }
        }
        assertThat(Run.rows("totals", Texts.write(folder, "months.csv", months.toString()), YEARS))
                .map(row -> row.get("time") + " " + row.get("ghi_total [kWh/m2]"))
                .containsExactly("2021 1752", "2022 ", "2023 1752");
    }

    @Test
    void rulesThatKnowNoYearsGiveNoYearAFlagOfAMonth() {
        String rules = Texts.read(Path.of("rules/totals.drl"));
        Texts.write(folder, "totals.drl", rules.substring(0, rules.indexOf("// A month cannot be made up")));
        Path profile = Texts.write(folder, "old.yaml", "extends: wrdc\ntotals: [totals.drl]\n");
        assertThat(Run.refusal("totals", days("2023-01-01", "2023-07-01", day -> "0"), YEARS, "--profile", profile))
                .contains("totals.drl", "YearTotal", "solqc init");
    }

    @Test
    void twoSeriesAreNotComparedByTheYear() {
        assertThat(Run.refusal(
                        "compare",
                        "test-data/parallel.csv",
                        "--reference",
                        "ghi",
                        "--test",
                        "old_pyranometer",
                        "--period",
                        "year"))
                .contains("hour, day or month");
    }
}
