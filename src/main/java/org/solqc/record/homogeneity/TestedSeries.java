package org.solqc.record.homogeneity;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.solqc.output.Json;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Plot;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextTable;

/** One value for each year or month, with the breaks that were found in them. */
record TestedSeries(
        String name,
        String inUnit,
        TimeForm form,
        NavigableMap<LocalDate, Double> byPeriod,
        List<ChangePoints.Break> breaks) {
    static final int FEWEST_PERIODS = 5;

    static TestedSeries of(
            String name, String inUnit, TimeForm form, NavigableMap<LocalDate, Double> byPeriod, double alpha) {
        double[] values =
                byPeriod.values().stream().mapToDouble(Double::doubleValue).toArray();
        return new TestedSeries(
                name,
                inUnit,
                form,
                byPeriod,
                values.length < FEWEST_PERIODS ? List.of() : ChangePoints.find(values, alpha));
    }

    double[] values() {
        return byPeriod.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    double[] years() {
        return byPeriod.keySet().stream()
                .mapToDouble(date -> date.getYear() + (date.getMonthValue() - 1) / 12.0)
                .toArray();
    }

    /** What is left of each value once the median between its breaks is taken off. */
    double[] residuals() {
        return ChangePoints.withoutMedians(values(), breaks);
    }

    /** For each value, the median between its breaks. */
    double[] levels() {
        double[] values = values();
        double[] residuals = residuals();
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] - residuals[i])
                .toArray();
    }

    SimpleRegression trend() {
        SimpleRegression line = new SimpleRegression();
        double[] years = years();
        double[] values = values();
        IntStream.range(0, years.length).forEach(i -> line.addData(years[i], values[i]));
        return line;
    }

    private String after(ChangePoints.Break found) {
        return form.format(TimeForm.stampOf(List.copyOf(byPeriod.keySet()).get(found.before() - 1)));
    }

    List<Json> breaksAsJson() {
        return breaks.stream()
                .map(found -> new Json()
                        .put("after", after(found))
                        .put("shift", found.shift())
                        .put("sa", found.sa())
                        .put("p", found.p()))
                .toList();
    }

    static TextTable breaksTable(List<TestedSeries> all) {
        TextTable table = new TextTable("llrrr", "series", "break after", "shift", "SA", "p");
        all.forEach(series -> series.breaks.forEach(found -> table.row(
                series.name + series.inUnit,
                series.after(found),
                Decimals.significant(found.shift(), 4),
                Decimals.exact(found.sa()),
                Decimals.probability(found.p()))));
        return table;
    }

    Plot plot() {
        return new Plot(name, Axis.of("year").as(Axis.Kind.YEARS), Axis.of(name + inUnit))
                .add(Plot.Style.POINTS, Plot.Colour.BLUE, "", years(), values())
                .add(Plot.Style.LINE, Plot.Colour.ORANGE, "median between breaks", years(), levels());
    }
}
