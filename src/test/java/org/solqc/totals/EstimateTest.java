package org.solqc.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.input.Input;
import org.solqc.samples.SampleFiles;
import org.solqc.samples.Weather;
import org.solqc.series.Observation;
import org.solqc.support.Medians;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** {@code totals --estimate}. */
class EstimateTest {
    private static final String CAMPAIGN = "test-data/campaign.csv";
    private static final String TOTAL = "ghi_total [J/cm2]";
    private static final String UNCERTAINTY = "ghi_uncertainty [%]";

    @TempDir
    Path folder;

    private static List<Map<String, String>> estimate(String period, Object... input) {
        return Run.rows("totals", "--estimate", "--period", period, List.of(input));
    }

    private Path yearWithout(String from, String to) {
        List<Weather.Reading> rows = new ArrayList<>(SampleFiles.yearOfTheCampaign());
        rows.removeIf(row -> row.isIn(from + "T00:00:00Z", to + "T00:00:00Z"));
        return Texts.write(folder, "year.csv", Weather.csv("A year with a gap.", rows, List.of("ghi")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hour", "day", "month"})
    void aPeriodThatLacksNothingKeepsItsTotal(String period) {
        List<Map<String, String>> best = estimate(period, "test-data/parallel.csv");
        List<Map<String, String>> wrdc = Run.rows("totals", "--period", period, "test-data/parallel.csv");
        assertThat(Csv.column(best, "time")).isEqualTo(Csv.column(wrdc, "time"));
        List<Integer> whole = IntStream.range(0, best.size())
                .boxed()
                .filter(i -> best.get(i).get("ghi_filled [%]").equals("0"))
                .toList();
        assertThat(whole.size()).isGreaterThanOrEqualTo(best.size() - 1);
        whole.forEach(i -> assertThat(best.get(i))
                .containsAllEntriesOf(Map.of(TOTAL, wrdc.get(i).get(TOTAL), UNCERTAINTY, "0")));
    }

    @Test
    void aMonthThatWrdcWithholdsIsEstimatedAndTheYearIsTheSumOfItsMonths() {
        assertThat(Run.rows("totals", CAMPAIGN, "--period", "year").get(0)).containsEntry(TOTAL, "");
        List<Map<String, String>> months = estimate("month", CAMPAIGN);
        assertThat(months.get(2)).containsEntry("ghi_flag", "3");
        assertThat(Csv.number(months.get(2), "ghi_filled [%]")).isBetween(30.0, 42.0);
        assertThat(Csv.number(estimate("year", CAMPAIGN).get(0), TOTAL))
                .isCloseTo(
                        months.stream()
                                .mapToDouble(month -> Csv.number(month, TOTAL))
                                .sum(),
                        within(0.1));
    }

    @Test
    void underAThirdOfItsDaylightAMonthHasNoneUnlessAReferenceHasIt() {
        Path file = yearWithout("2023-06-02", "2023-06-26");
        assertThat(estimate("month", file).get(5))
                .containsEntry(TOTAL, "")
                .containsEntry("ghi_flag", "2")
                .containsEntry(UNCERTAINTY, "");
        assertThat(estimate("year", file).get(0).get(TOTAL)).isNotEmpty();
        Map<String, String> june = estimate("month", file, "--reference", "test-data/satellite.csv")
                .get(5);
        double truth = Csv.number(
                estimate("month", yearWithout("2000-01-01", "2000-01-02")).get(5), TOTAL);
        assertThat(Csv.number(june, UNCERTAINTY)).isLessThan(3);
        assertThat(Csv.number(june, TOTAL)).isCloseTo(truth, withinPercentage(Csv.number(june, UNCERTAINTY)));
    }

    @Test
    void theUncertaintyGrowsWithTheGap() {
        assertThat(Stream.of("06", "10", "15", "22")
                        .map(end -> Csv.number(
                                estimate("month", yearWithout("2023-06-05", "2023-06-" + end))
                                        .get(5),
                                UNCERTAINTY)))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void theInstrumentAndTheCorrectionsAreInItAndTheRunSaysSo() {
        Path station = Texts.write(
                folder,
                "station.yaml",
                "sensors: {ghi: {uncertainty: 2}}\ncorrections: [{variables: [ghi], from: 2023-06-01, factor: 1.25}]\n");
        List<Map<String, String>> months = estimate("month", CAMPAIGN, "--station", station);
        assertThat(Csv.number(months.get(0), UNCERTAINTY)).isEqualTo(2);
        assertThat(Csv.number(months.get(11), UNCERTAINTY)).isCloseTo(Math.hypot(2, 0.25 * 20), within(0.02));
        assertThat(Run.ok("totals", CAMPAIGN, "--period", "year", "--estimate", "--station", station)
                        .out())
                .contains("the gaps, the corrections, 2 % for the instrument of ghi");
        assertThat(Run.ok("totals", CAMPAIGN, "--period", "year", "--estimate").out())
                .contains("It leaves out the instrument for ghi");
    }

    @Test
    void suspectValuesAreInTheTotalAndTheirShareIsTold() {
        Path station = Texts.write(
                folder,
                "station.yaml",
                "operator_log: [{from: 2023-01-01, to: 2023-01-31, verdict: suspect, reason: Frost}]\n");
        Map<String, String> january =
                estimate("month", CAMPAIGN, "--station", station).get(0);
        assertThat(Csv.number(january, "ghi_suspect [%]")).isEqualTo(100);
        assertThat(january.get(TOTAL))
                .isEqualTo(estimate("month", CAMPAIGN).get(0).get(TOTAL));
    }

    @Test
    void whatCannotBeEstimatedIsRefused() {
        assertThat(Run.refusal("totals", CAMPAIGN, "--estimate", "--by-hour")).contains("--by-hour");
        assertThat(Run.refusal("totals", CAMPAIGN, "--estimate", "--bulletin")).contains("--estimate");
    }

    @Test
    void inRealRecordsTheTruthLiesWithinItNineteenTimesInTwenty() {
        Validator validator = Validator.of("wrdc");
        List<Observation> days = new ArrayList<>();
        validator.validate(
                Input.files(Real.data("knmi/etmgeg_260.txt.gz")).lat(52.099).lon(5.177), row -> {
                    if (row.time().isAfter(Instant.parse("1989-12-31T12:00:00Z"))
                            && row.time().isBefore(Instant.parse("2019-12-31T12:00:00Z"))) {
                        days.add(Observation.at(row.time()).with("ghi", row.value("ghi")));
                    }
                });
        Random random = new Random(1);
        Map<YearMonth, int[]> gaps = new HashMap<>();
        List<Observation> gappy = days.stream()
                .filter(day -> {
                    LocalDate date = LocalDate.ofInstant(day.time().plusSeconds(43_200), ZoneOffset.UTC);
                    int[] gap = gaps.computeIfAbsent(
                            YearMonth.from(date), month -> new int[] {2 + random.nextInt(15), 3 + random.nextInt(10)});
                    return date.getDayOfMonth() < gap[0] || date.getDayOfMonth() >= gap[0] + gap[1];
                })
                .toList();
        Function<List<Observation>, List<PeriodTotal>> monthsOf = rows -> {
            List<PeriodTotal> months = new ArrayList<>();
            validator.totals(
                    Input.rows(rows).lat(52.099).lon(5.177),
                    Totalling.of(Period.MONTH).estimate(),
                    months::add);
            return months;
        };
        List<PeriodTotal> truth = monthsOf.apply(days);
        List<PeriodTotal> best = monthsOf.apply(gappy);
        assertThat(best).hasSize(360);
        assertThat(IntStream.range(0, 360)
                                .filter(i -> 100
                                                * Math.abs(truth.get(i).total()
                                                                / best.get(i).total()
                                                        - 1)
                                        <= best.get(i).uncertaintyPercent())
                                .count()
                        / 3.6)
                .isBetween(90.0, 99.0);
        assertThat(Medians.of(best.stream().mapToDouble(PeriodTotal::uncertaintyPercent)))
                .isLessThan(12);
    }
}
