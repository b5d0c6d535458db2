package org.solqc.record;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Column;
import org.solqc.series.Estimates;
import org.solqc.series.Quantity;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.totals.Period;
import org.solqc.totals.Totaller;

/** Turns a validated series of one variable into an {@link InstrumentSeries}, at its own step or a coarser one, and closes it. */
public final class Resampling {
    private Resampling() {}

    /** At its own step. Radiation is in W/m2 if that is below a day, and else in MJ/m2. */
    public static InstrumentSeries own(String name, CheckedSeries checked) {
        SeriesInfo info = checked.info();
        Column column = info.columns().get(0);
        boolean radiation = column.unit().quantity() == Quantity.IRRADIANCE;
        // Nothing says that a bare column from nowhere is radiation, so it stays as it is.
        boolean anonymous = radiation
                && column.unit().isStandard()
                && info.station().position() == null
                && !column.header().contains("W");
        boolean total = radiation && !info.step().isSubDaily() && !anonymous;
        String unit = anonymous ? "" : column.standardUnit().toString();
        InstrumentSeries series = new InstrumentSeries(
                name,
                total ? InstrumentFiles.MEGAJOULES : unit,
                info.step(),
                info.timeForm(),
                total || column.variable().equals(Variables.SUNSHINE));
        series.expect(info.extent().rows() - info.extent().duplicates());
        checked.forEachDistinct(row -> {
            Sample sample = row.sample();
            int flag = Integer.parseInt(row.verdict().flag(0));
            double value = row.usable(0) * (total ? sample.seconds() / InstrumentFiles.JOULES_IN_A_MEGAJOULE : 1);
            series.add(
                    info.timeForm() == TimeForm.INSTANT ? sample.start() : sample.stamp(),
                    Decimals.denoise(value),
                    flag,
                    sample.isFilled(0) ? info.estimates().methodOf(sample, 0) : "");
        });
        checked.close();
        return series;
    }

    public static InstrumentSeries daily(String name, CheckedSeries checked) {
        return over(Period.DAY, name, checked, null);
    }

    /** Totals by WRDC's rules, in true solar time unless a zone is given; for what has no total, such as temperature, means. */
    static InstrumentSeries over(Period period, String name, CheckedSeries checked, @Nullable ZoneId zone) {
        SeriesInfo info = checked.info();
        Column column = info.columns().get(0);
        if (Totaller.finest(info).compareTo(period) > 0) {
            throw info.problem(name + " has rows of " + info.step().words() + ", and values by " + period
                    + " are needed. Give finer data.");
        }
        if (info.timeForm() == (period == Period.DAY ? TimeForm.DATE : TimeForm.MONTH) && period != Period.HOUR) {
            return own(name, checked);
        }
        boolean sunshine = column.variable().equals(Variables.SUNSHINE);
        boolean summed = sunshine || (column.unit().quantity() == Quantity.IRRADIANCE && period != Period.HOUR);
        Step step =
                period == Period.MONTH ? Step.ofMonths(1) : Step.ofMillis(period == Period.DAY ? Step.DAY : Step.HOUR);
        InstrumentSeries series = new InstrumentSeries(
                name,
                summed && !sunshine
                        ? InstrumentFiles.MEGAJOULES
                        : column.standardUnit().toString(),
                step,
                Map.of(Period.DAY, TimeForm.DATE, Period.MONTH, TimeForm.MONTH).getOrDefault(period, TimeForm.INSTANT),
                summed);
        new Totaller(checked, List.of(column.variable()), zone).run(sums -> {
            if (sums.period() == period && sums.hour() < 0) {
                double seconds =
                        period == Period.MONTH ? sums.date().lengthOfMonth() * 86_400.0 : step.millis() / 1000.0;
                double per = summed ? InstrumentFiles.JOULES_IN_A_MEGAJOULE : seconds;
                series.add(
                        sums.stamp(),
                        sums.each().get(0).amount() / (sunshine ? 1 : per),
                        sums.each().get(0).flag(),
                        sums.each().get(0).method());
            }
        });
        checked.close();
        return series;
    }

    /** Writes a daily series as the other commands read it; {@code more} gives each row's further cells. */
    public static void write(
            Output output,
            InstrumentSeries series,
            String variable,
            List<String> moreHeadings,
            IntFunction<List<String>> more) {
        List<String> headings = new ArrayList<>(
                List.of("time", variable + series.inUnit(), variable + (series.summed ? "_flag" : "_flag [wrdc]")));
        headings.addAll(moreHeadings);
        headings.addAll(series.hasFilled() ? List.of(variable + Estimates.SUFFIX) : List.of());
        output.row(headings);
        series.rows().forEach(row -> {
            List<String> cells = new ArrayList<>(List.of(
                    series.form.format(series.start(row)),
                    Decimals.rounded(series.value(row), 4),
                    String.valueOf(series.flag(row))));
            cells.addAll(more.apply(row));
            cells.addAll(series.hasFilled() ? List.of(series.method(row)) : List.of());
            output.row(cells);
        });
    }

    public static void write(Output output, InstrumentSeries series, String variable) {
        write(output, series, variable, List.of(), row -> List.of());
    }

    /** How many of a series' rows have a value, for a person and for the summary. */
    public static Results counted(Results results, InstrumentSeries series, String what) {
        DoubleSummaryStatistics values = series.rows()
                .mapToDouble(series::value)
                .filter(Double::isFinite)
                .summaryStatistics();
        String noun = series.step.isSubDaily() ? "row" : "day";
        return results.put("unit", series.unit)
                .put(noun + "s", values.getCount())
                .put("missing_" + noun + "s", series.size() - values.getCount())
                .say(what + " on " + values.getCount() + " of " + Names.count(series.size(), noun) + ", "
                        + series.period()
                        + (values.getCount() == 0
                                ? "."
                                : "; the mean is " + Decimals.fixed(values.getAverage(), 2) + " " + series.unit + "."));
    }
}
