package org.solqc.instruments;

import java.time.ZoneId;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Column;
import org.solqc.series.Quantity;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.text.Decimals;
import org.solqc.text.Names;
import org.solqc.totals.Period;
import org.solqc.totals.Totaller;

/** Turns a validated series of one variable into a track, at its own step or a coarser one, and closes it. */
final class Tracks {
    private Tracks() {}

    /** At its own step. Radiation is in W/m2 if that is below a day, and else in MJ/m2. */
    static Track own(String name, CheckedSeries series) {
        SeriesInfo info = series.info();
        Column column = info.columns().get(0);
        boolean radiation = column.unit().quantity() == Quantity.IRRADIANCE;
        // Nothing says that a bare column from nowhere is radiation, so it stays as it is.
        boolean anonymous = radiation
                && column.unit().isStandard()
                && info.station().position() == null
                && !column.header().contains("W");
        boolean total = radiation && !info.step().isSubDaily() && !anonymous;
        String unit = anonymous ? "" : column.standardUnit().toString();
        Track track = new Track(
                name,
                total ? Bench.MEGAJOULES : unit,
                info.step(),
                info.timeForm(),
                total || column.variable().equals(Variables.SUNSHINE));
        track.expect(info.extent().rows() - info.extent().duplicates());
        series.forEachDistinct(row -> {
            Sample sample = row.sample();
            int flag = Integer.parseInt(row.verdict().flag(0));
            double value = row.usable(0) * (total ? sample.seconds() / Bench.JOULES_IN_A_MEGAJOULE : 1);
            track.add(
                    info.timeForm() == TimeForm.INSTANT ? sample.start() : sample.stamp(),
                    Decimals.denoise(value),
                    flag);
        });
        series.close();
        return track;
    }

    static Track daily(String name, CheckedSeries series) {
        return over(Period.DAY, name, series, null);
    }

    /** Totals by WRDC's rules, in true solar time unless a zone is given; for what has no total, such as temperature, means. */
    static Track over(Period period, String name, CheckedSeries series, @Nullable ZoneId zone) {
        SeriesInfo info = series.info();
        Column column = info.columns().get(0);
        if (Totaller.finest(info).compareTo(period) > 0) {
            throw info.problem(name + " has rows of " + info.step().words() + ", and values by " + period
                    + " are needed. Give finer data.");
        }
        if (info.timeForm() == (period == Period.DAY ? TimeForm.DATE : TimeForm.MONTH) && period != Period.HOUR) {
            return own(name, series);
        }
        boolean sunshine = column.variable().equals(Variables.SUNSHINE);
        boolean summed = sunshine || (column.unit().quantity() == Quantity.IRRADIANCE && period != Period.HOUR);
        Step step =
                period == Period.MONTH ? Step.ofMonths(1) : Step.ofMillis(period == Period.DAY ? Step.DAY : Step.HOUR);
        Track track = new Track(
                name,
                summed && !sunshine ? Bench.MEGAJOULES : column.standardUnit().toString(),
                step,
                Map.of(Period.DAY, TimeForm.DATE, Period.MONTH, TimeForm.MONTH).getOrDefault(period, TimeForm.INSTANT),
                summed);
        new Totaller(series, List.of(column.variable()), zone).run(sums -> {
            if (sums.period() == period && sums.hour() < 0) {
                double seconds =
                        period == Period.MONTH ? sums.date().lengthOfMonth() * 86_400.0 : step.millis() / 1000.0;
                double per = summed ? Bench.JOULES_IN_A_MEGAJOULE : seconds;
                track.add(
                        sums.stamp(),
                        sums.each().get(0).amount() / (sunshine ? 1 : per),
                        sums.each().get(0).flag());
            }
        });
        series.close();
        return track;
    }

    /** Writes a daily track as the other commands read it; {@code more} gives each row's further cells. */
    static void write(
            Output output, Track track, String variable, List<String> moreHeadings, IntFunction<List<String>> more) {
        output.row(Stream.concat(
                        Stream.of(
                                "time",
                                variable + track.inUnit(),
                                variable + (track.summed ? "_flag" : "_flag [wrdc]")),
                        moreHeadings.stream())
                .toList());
        track.rows()
                .forEach(row -> output.row(Stream.concat(
                                Stream.of(
                                        track.form.format(track.start(row)),
                                        Decimals.rounded(track.value(row), 4),
                                        String.valueOf(track.flag(row))),
                                more.apply(row).stream())
                        .toList()));
    }

    static void write(Output output, Track track, String variable) {
        write(output, track, variable, List.of(), row -> List.of());
    }

    /** How many of a track's rows have a value, for a person and for the summary. */
    static Results counted(Results results, Track track, String what) {
        DoubleSummaryStatistics values =
                track.rows().mapToDouble(track::value).filter(Double::isFinite).summaryStatistics();
        String noun = track.step.isSubDaily() ? "row" : "day";
        return results.put("unit", track.unit)
                .put(noun + "s", values.getCount())
                .put("missing_" + noun + "s", track.size() - values.getCount())
                .say(what + " on " + values.getCount() + " of " + Names.count(track.size(), noun) + ", "
                        + track.period()
                        + (values.getCount() == 0
                                ? "."
                                : "; the mean is " + Decimals.fixed(values.getAverage(), 2) + " " + track.unit + "."));
    }
}
