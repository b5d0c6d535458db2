package org.solqc.report;

import java.util.stream.Stream;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Page;
import org.solqc.report.page.Plot;
import org.solqc.series.Column;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.solar.Sun;

/** Each variable and its flags by day and time of day; daily and monthly data, by year and time of year. */
final class HeatMaps implements Section {
    private static final int MOST_COLUMNS = 400;
    private static final int MOST_SLOTS = 144;
    /** Keeps the page small whatever the number of variables. */
    private static final int MOST_CELLS = 1_000_000;

    private final CheckPlan plan;
    private final SeriesInfo info;
    private final boolean subDaily;
    private final long lead;
    private final long firstColumn;
    private final long columnLength;
    private final int width;
    private final int height;
    private final HeatMapCells[] grids;

    HeatMaps(CheckPlan plan) {
        this.plan = plan;
        info = plan.info();
        subDaily = info.step().isSubDaily();
        lead = subDaily ? info.dayLeadMillis() : 0;
        firstColumn = columnOf(info.extent().first());
        long span = columnOf(info.extent().last()) - firstColumn + 1;
        height =
                subDaily ? (int) Math.min(MOST_SLOTS, 2 * Step.DAY / info.step().millis()) : 366;
        long most = Math.min(
                MOST_COLUMNS, MOST_CELLS / height / Math.max(1, info.columns().size()));
        columnLength = (span + most - 1) / most;
        width = (int) ((span + columnLength - 1) / columnLength);
        grids = Stream.generate(() -> new HeatMapCells(width, height))
                .limit(info.columns().size())
                .toArray(HeatMapCells[]::new);
    }

    private long columnOf(long stamp) {
        return subDaily
                ? Math.floorDiv(stamp + lead, Step.DAY)
                : TimeForm.dateOf(stamp).getYear();
    }

    @Override
    public void accept(JudgedRow row) {
        Sample sample = row.sample();
        if (subDaily) {
            long slot = Step.DAY / height;
            // A row fills every cell whose middle it holds, and at least the one that holds its own.
            long first = sample.end() - sample.start() <= slot
                    ? sample.middle()
                    : sample.start() + Math.floorMod(slot / 2 - sample.start() - lead, slot);
            for (long time = first; time < sample.end(); time += slot) {
                fill(row, columnOf(time), (int) Math.min(height - 1L, Math.floorMod(time + lead, Step.DAY) / slot));
            }
        } else {
            int day = TimeForm.dateOf(sample.stamp()).getDayOfYear() - 1;
            for (int i = 0; i < Math.round(sample.seconds() / 86_400) && day + i < height; i++) {
                fill(row, columnOf(sample.stamp()), day + i);
            }
        }
    }

    private void fill(JudgedRow row, long column, int y) {
        int x = (int) Math.max(0, Math.min(width - 1L, (column - firstColumn) / columnLength));
        for (int i = 0; i < grids.length; i++) {
            grids[i].add(x, y, row.sample().value(i), row.verdict().quality(i));
        }
    }

    @Override
    public void addTo(Page page) {
        double end = firstColumn + (double) width * columnLength;
        Axis x = subDaily
                ? Axis.of("date", (double) firstColumn * Step.DAY, end * Step.DAY)
                        .as(Axis.Kind.TIME)
                : Axis.of("year", firstColumn - 0.5, end - 0.5).as(Axis.Kind.YEARS);
        Axis y = subDaily
                ? Axis.of(plan.sun() == null ? "UTC [h]" : "mean solar time [h]", 0, 24)
                        .as(Axis.Kind.HOURS)
                : Axis.of("day of the year", 0, 366);
        page.section("Heat maps")
                .text("On the left the mean of each cell, and on the right its worst flag. Click on one to review that "
                        + (subDaily ? "day." : "year.")
                        + (subDaily && plan.sun() != null
                                ? " The lines are sunrise and sunset, absent in a polar night or day: daylight outside them means a wrong clock."
                                : ""));
        for (int i = 0; i < grids.length; i++) {
            Column column = info.columns().get(i);
            if (!grids[i].isEmpty()) {
                page.plot(withSun(
                        new Plot(Section.titleOf(column), x, y)
                                .picture(grids[i].values(column))
                                .opening(column.variable()),
                        Plot.Colour.PALE));
                page.plot(withSun(
                        new Plot(column.variable() + ", flags", x, y)
                                .picture(grids[i].flags())
                                .opening(column.variable()),
                        Plot.Colour.BLACK));
            }
        }
    }

    private Plot withSun(Plot plot, Plot.Colour colour) {
        Sun sun = plan.sun();
        if (sun == null || !subDaily) {
            return plot;
        }
        double[] dates = new double[width + 1];
        double[] sunrises = new double[dates.length];
        double[] sunsets = new double[dates.length];
        for (int x = 0; x < dates.length; x++) {
            long midnight = (firstColumn + x * columnLength) * Step.DAY;
            double hours = sun.over(midnight - lead, midnight - lead + Step.DAY).sunlitSeconds() / 3600;
            double noon = hours > 0 && hours < 24
                    ? 12 - (double) (sun.solarTime(midnight - lead) - midnight) / Step.HOUR
                    : Double.NaN;
            dates[x] = (double) midnight;
            sunrises[x] = noon - hours / 2;
            sunsets[x] = noon + hours / 2;
        }
        return plot.add(Plot.Style.DASHES, colour, "", dates, sunrises)
                .add(Plot.Style.DASHES, colour, "", dates, sunsets);
    }
}
