package org.solqc.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

class RealTotalsTest {
    private static List<String> line(String table, String label) {
        String line = table.lines()
                .filter(each -> each.matches(" *\\| *" + label + " *\\|.*"))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(line.split("\\|", -1))
                .skip(2)
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    @Test
    void everyMonthAgreesWithWhatWrdcPrinted() {
        assertThat(Texts.list(Real.data("wrdc"))).hasSize(7).allSatisfy(file -> {
            List<Map<String, String>> months =
                    Run.rows("totals", file, "--period", "month", "--no-checks", "--output-unit", "J/cm2");
            List<String> names = line(Texts.read(file), "DATE");
            List<String> sums = line(Texts.read(file), "SUM");
            List<String> means = line(Texts.read(file), "MEAN");
            for (int i = 0; i < names.size(); i += 2) {
                String name = names.get(i);
                Map<String, String> month = months.stream()
                        .filter(row -> YearMonth.parse(row.get("time"))
                                .getMonth()
                                .name()
                                .startsWith(name))
                        .findFirst()
                        .orElseThrow();
                assertThat(month.get("ghi_flag"))
                        .as("%s %s", file, name)
                        .isEqualTo(means.get(i + 1).replace("-", "2"));
                if (!month.get("ghi_flag").equals("2")) {
                    assertThat(Csv.number(month, "ghi_total [J/cm2]"))
                            .isCloseTo(Double.parseDouble(sums.get(i)), within(1.0));
                    assertThat(Csv.number(month, "ghi_mean [J/cm2]"))
                            .isCloseTo(Double.parseDouble(means.get(i)), within(1.0));
                }
            }
        });
    }

    /** How many days have a total of the hours, each within the tolerance of the daily file's value. */
    private static long agreeingDays(
            List<Map<String, String>> totals, List<Map<String, String>> daily, double tolerance) {
        Map<String, Double> published =
                daily.stream().collect(Collectors.toMap(row -> row.get("time"), row -> Csv.number(row, "ghi [J/cm2]")));
        List<Map<String, String>> both = totals.stream()
                .filter(row -> !row.get("ghi_flag").equals("2")
                        && !published.get(row.get("time")).isNaN())
                .toList();
        assertThat(both.stream()
                        .filter(row -> Math.abs(Csv.number(row, "ghi_total [J/cm2]") - published.get(row.get("time")))
                                > tolerance)
                        .limit(3))
                .isEmpty();
        return both.size();
    }

    @Test
    void mannheimsHoursTotalToItsDays() {
        assertThat(agreeingDays(
                        Run.rows(
                                "totals",
                                Real.data("dwd/stundenwerte_ST_05906_row.zip"),
                                "--period",
                                "day",
                                "--no-checks"),
                        Run.rows("validate", Real.mannheimDaily()),
                        1))
                .isGreaterThanOrEqualTo(11_975);
    }

    @Test
    void deBiltsHoursTotalToItsDays() {
        assertThat(agreeingDays(
                        Run.rows(
                                "totals",
                                Real.data("knmi/uurgeg_260_1991-2000.txt.gz"),
                                Real.DE_BILT,
                                "--period",
                                "day",
                                "--no-checks",
                                "--day",
                                "UTC"),
                        Run.rows("validate", Real.data("knmi/etmgeg_260.txt.gz"), Real.DE_BILT),
                        0))
                .isEqualTo(366);
    }

    @Test
    void aCleanYearKeepsAllItsMonths() {
        assertThat(Run.rows("totals", Real.abashiriYear(), "--period", "month"))
                .hasSize(12)
                .allSatisfy(month -> assertThat(month)
                        .containsEntry("ghi_flag", "0")
                        .containsEntry("dni_flag", "0")
                        .containsEntry("dhi_flag", "0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hour", "day", "month"})
    void thePolarNightIsZeroAndNoGap(String period) {
        assertThat(Run.rows("totals", Real.data("pangaea/SPO_radiation_2017-04.tab.gz"), "--period", period).stream()
                        .map(row -> row.get("ghi_flag") + row.get("dni_flag") + row.get("dhi_flag") + " "
                                + row.get("ghi_total [J/cm2]"))
                        .distinct())
                .containsExactly("444 0");
    }

    @Test
    void thePolarNightHasFlag4Throughout() {
        assertThat(Run.rows("validate", Real.data("pangaea/SPO_radiation_2017-04.tab.gz"), "--profile", "wrdc").stream()
                        .flatMap(row -> Stream.of("ghi", "dni", "dhi", "gri")
                                .map(variable -> row.get(variable + "_flag [wrdc]")))
                        .distinct())
                .containsExactly("4");
    }
}
