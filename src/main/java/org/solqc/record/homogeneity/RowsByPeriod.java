package org.solqc.record.homogeneity;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.solqc.record.InstrumentSeries;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Decimals;

/**
 * A series' rows by year or month, without the periods that have too few.
 *
 * @param rows by the first date of their period
 */
record RowsByPeriod(InstrumentSeries grid, NavigableMap<LocalDate, List<Integer>> rows) {
    static RowsByPeriod of(InstrumentSeries grid, IntStream rows, TimeForm length, double minCoverage) {
        NavigableMap<LocalDate, List<Integer>> groups = rows.boxed()
                .collect(Collectors.groupingBy(
                        row -> length == TimeForm.YEAR
                                ? grid.date(row).withDayOfYear(1)
                                : grid.date(row).withDayOfMonth(1),
                        TreeMap::new,
                        Collectors.toList()));
        double needed =
                minCoverage * Step.ofMonths(length == TimeForm.YEAR ? 12 : 1).millis() / grid.step.millis();
        groups.values().removeIf(group -> group.size() < needed);
        return new RowsByPeriod(grid, groups);
    }

    NavigableMap<LocalDate, Double> medians(double[] values, boolean withoutSeasons) {
        double[] usual = new double[12];
        if (withoutSeasons) {
            Arrays.setAll(
                    usual,
                    month -> StatUtils.percentile(
                            grid.rows()
                                    .filter(row -> grid.date(row).getMonthValue() == month + 1)
                                    .mapToDouble(row -> values[row])
                                    .toArray(),
                            50));
        }
        return each(group -> StatUtils.percentile(
                group.stream()
                        .mapToDouble(row -> values[row] - usual[grid.date(row).getMonthValue() - 1])
                        .toArray(),
                50));
    }

    /** One figure of each period's line of test against reference. */
    NavigableMap<LocalDate, Double> lines(
            double[] reference, double[] test, ToDoubleFunction<SimpleRegression> figure) {
        return each(group -> {
            SimpleRegression line = new SimpleRegression();
            group.forEach(row -> line.addData(reference[row], test[row]));
            return figure.applyAsDouble(line);
        });
    }

    private NavigableMap<LocalDate, Double> each(ToDoubleFunction<List<Integer>> figure) {
        NavigableMap<LocalDate, Double> figures = new TreeMap<>();
        rows.forEach((period, group) -> figures.put(period, Decimals.denoise(figure.applyAsDouble(group))));
        figures.values().removeIf(value -> value.isNaN());
        return figures;
    }
}
