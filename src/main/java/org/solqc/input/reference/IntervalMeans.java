package org.solqc.input.reference;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.series.LoggedPeriod;
import org.solqc.series.Quality;
import org.solqc.series.Quantity;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Unit;

/** Brings a series to other intervals, which must come in time order. It keeps one row of the series at a time. */
final class IntervalMeans {
    /** A row that is longer than an interval by more than this says too little about that interval. */
    private static final double LONGEST_ROW = 1.1;

    private final Iterator<Sample> rows;
    private final SeriesInfo info;
    private final int[] columns;
    private final boolean byDate;
    private final double minCoverage;
    private final boolean dropsRejected;
    private @Nullable Sample row;
    private Interval last = new Interval(0, 0);
    private double[] lastMeans = {};

    /** From {@code start} up to {@code end}, in epoch milliseconds. */
    record Interval(long start, long end) {
        /** With {@code byDate}, a day is taken by its date, since two stations' days do not start at one instant. */
        static Interval of(Sample sample, boolean byDate) {
            return byDate
                    ? new Interval(sample.stamp(), sample.stamp() + Math.round(sample.seconds() / 86_400) * Step.DAY)
                    : new Interval(sample.start(), sample.end());
        }

        long length() {
            return end - start;
        }
    }

    /** A filled value counts as missing. With {@code dropsRejected}, so does one if its source rejected it or its operator's log names it. */
    IntervalMeans(Series series, List<String> variables, boolean byDate, double minCoverage, boolean dropsRejected) {
        this.rows = series.iterator();
        this.info = series.info();
        this.columns = variables.stream().mapToInt(info::indexOf).toArray();
        this.byDate = byDate;
        this.minCoverage = minCoverage;
        this.dropsRejected = dropsRejected;
        this.row = rows.hasNext() ? rows.next() : null;
    }

    /** A row that reaches further out of an interval tells of other weather. Minutes are never held to the second. */
    static long longestOverhang(long intervalLength) {
        return Math.max(Step.MINUTE, intervalLength / 10);
    }

    /** For each variable; NaN where too little of the interval has values. */
    double[] over(Interval interval) {
        if (interval.equals(last)) {
            return lastMeans;
        }
        double[] sums = new double[columns.length];
        double[] shares = new double[columns.length];
        for (Sample next = row; next != null; next = advance(next)) {
            Interval own = Interval.of(next, byDate);
            long overlap = Math.min(own.end, interval.end) - Math.max(own.start, interval.start);
            if (overlap > 0
                    && own.length() <= LONGEST_ROW * interval.length()
                    && own.length() - overlap <= longestOverhang(interval.length())) {
                for (int i = 0; i < columns.length; i++) {
                    double value = valueOver(next, columns[i], own, interval);
                    if (!Double.isNaN(value)) {
                        double share = (double) overlap / interval.length();
                        sums[i] += value * share;
                        shares[i] += share;
                    }
                }
            }
            if (own.end > interval.end) {
                break;
            }
        }
        Arrays.setAll(sums, i -> shares[i] > 0 && shares[i] + 1e-9 >= minCoverage ? sums[i] / shares[i] : Double.NaN);
        last = interval;
        lastMeans = sums;
        return sums;
    }

    /** Of rows with one stamp, the first counts. */
    private @Nullable Sample advance(Sample from) {
        do {
            row = rows.hasNext() ? rows.next() : null;
        } while (row != null && row.stamp() == from.stamp());
        return row;
    }

    /** The value that the row would have if it were as long as the interval. */
    private double valueOver(Sample sample, int column, Interval own, Interval interval) {
        if (column < 0 || sample.isFilled(column) || (dropsRejected && isRejected(sample, column))) {
            return Double.NaN;
        }
        Unit unit = info.columns().get(column).standardUnit();
        if (unit.quantity() == Quantity.DURATION || unit.isEnergy()) {
            return sample.value(column) * ((double) interval.length() / own.length());
        }
        // A length may be a sum or a level, and directions have no plain mean.
        boolean hasMean = unit.quantity() != Quantity.LENGTH && unit.quantity() != Quantity.ANGLE;
        return hasMean || own.equals(interval) ? sample.value(column) : Double.NaN;
    }

    private boolean isRejected(Sample sample, int column) {
        LoggedPeriod entry =
                info.station().log().lastOn(sample, info.columns().get(column).variable());
        Quality verdict = entry == null ? Quality.UNTESTED : entry.verdict();
        return verdict == Quality.BAD || (verdict != Quality.GOOD && sample.isRejectedBySource(column));
    }
}
