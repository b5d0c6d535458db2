package org.solqc.report;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.engine.JudgedRow;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Page;
import org.solqc.report.page.Plot;
import org.solqc.series.Quality;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;

/** The share of each month, or of each year in a long record, that has each flag. */
final class Availability implements Section {
    private static final long MOST_MONTHS = 36;
    private static final long MOST_DAYS_IN_ONE_PLOT = 62;
    private static final List<Quality> STACKED = List.of(Quality.GOOD, Quality.UNTESTED, Quality.SUSPECT, Quality.BAD);
    private static final List<Plot.Colour> COLOURS =
            List.of(Plot.Colour.SKY, Plot.Colour.GREY, Plot.Colour.ORANGE, Plot.Colour.RED);

    private final SeriesInfo info;
    private final ZoneId zone;
    private final boolean byYear;
    /** Milliseconds by period, variable and flag. */
    private final NavigableMap<LocalDate, long[][]> periods = new TreeMap<>();

    private long[][] current = new long[0][];
    private long currentEnd = Long.MIN_VALUE;
    private long from = Long.MAX_VALUE;
    private long to = Long.MIN_VALUE;

    Availability(SeriesInfo info) {
        this.info = info;
        this.zone = Zones.ofDays(info.zone(), info.station().position());
        this.byYear = info.extent().last() - info.extent().first() > MOST_MONTHS * 31 * Step.DAY;
    }

    @Override
    public void accept(JudgedRow row) {
        Sample sample = row.sample();
        if (sample.middle() >= currentEnd) {
            LocalDate date = LocalDate.ofInstant(Instant.ofEpochMilli(sample.middle()), zone);
            LocalDate first = byYear ? date.withDayOfYear(1) : date.withDayOfMonth(1);
            current = periods.computeIfAbsent(
                    first, key -> new long[info.columns().size()][STACKED.size()]);
            currentEnd = startOf(after(first));
            from = Math.min(from, sample.start());
        }
        for (int i = 0; i < current.length && sample.end() > to; i++) {
            int flag = STACKED.indexOf(row.verdict().quality(i));
            if (flag >= 0) {
                current[i][flag] += sample.end() - sample.start();
            }
        }
        to = sample.end();
    }

    private LocalDate after(LocalDate period) {
        return period.plusMonths(byYear ? 12 : 1);
    }

    private long startOf(LocalDate date) {
        return date.atStartOfDay(zone).toInstant().toEpochMilli();
    }

    @Override
    public void addTo(Page page) {
        List<LocalDate> all = Stream.iterate(
                        periods.firstKey(), period -> !period.isAfter(periods.lastKey()), this::after)
                .toList();
        if (to - from <= MOST_DAYS_IN_ONE_PLOT * Step.DAY) {
            addOnePlot(page);
            return;
        }
        Axis axis = Axis.names(
                byYear ? "year" : "month",
                all.stream()
                        .map(period -> (byYear ? TimeForm.YEAR : TimeForm.MONTH).format(TimeForm.stampOf(period)))
                        .toList());
        double[] places = IntStream.range(0, all.size()).asDoubleStream().toArray();
        page.section("Availability")
                .text("The share of each " + axis.label() + " that has each flag; the rest is missing.");
        for (int i = 0; i < info.columns().size(); i++) {
            Plot plot = new Plot(info.variables().get(i), axis, Axis.of("time [%]", 0, 102)).small();
            for (int flag = 0; flag < STACKED.size(); flag++) {
                plot.add(
                        Plot.Style.BARS, COLOURS.get(flag), STACKED.get(flag).toString(), places, shares(all, i, flag));
            }
            page.plot(plot);
        }
    }

    private void addOnePlot(Page page) {
        double[] places =
                IntStream.range(0, info.columns().size()).asDoubleStream().toArray();
        Plot plot = new Plot("The whole period", Axis.names("variable", info.variables()), Axis.of("time [%]", 0, 102))
                .wide();
        IntStream.range(0, STACKED.size())
                .forEach(flag -> plot.add(
                        Plot.Style.BARS,
                        COLOURS.get(flag),
                        STACKED.get(flag).toString(),
                        places,
                        Arrays.stream(places)
                                .map(variable -> 100.0
                                        * (double) periods.values().stream()
                                                .mapToLong(millis -> millis[(int) variable][flag])
                                                .sum()
                                        / (double) (to - from))
                                .toArray()));
        page.section("Availability")
                .text("The share of the time that has each flag; the rest is missing.")
                .plot(plot);
    }

    private double[] shares(List<LocalDate> all, int variable, int flag) {
        return all.stream()
                .mapToDouble(period -> {
                    long[][] millis = periods.get(period);
                    return millis == null
                            ? 0
                            : 100.0
                                    * millis[variable][flag]
                                    / (Math.min(to, startOf(after(period))) - Math.max(from, startOf(period)));
                })
                .toArray();
    }
}
