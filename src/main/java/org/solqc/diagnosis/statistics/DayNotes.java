package org.solqc.diagnosis.statistics;

import java.util.Arrays;
import java.util.List;
import org.solqc.support.Medians;

/** The numbers noted for one statistic on one day, or in one hour of it. */
final class DayNotes {
    /** Of more numbers than this, evenly spaced ones stand for the rest, so that memory does not grow with the rows. */
    private static final int MOST_KEPT = 101;

    private static final double[] NONE = {};

    /** The place of its day among the series' days. */
    final int place;

    /** The middle of its first row. */
    final long time;

    int count;
    private double sum;
    private double[] values = NONE;

    DayNotes(int place, long time) {
        this.place = place;
        this.time = time;
    }

    /** A mean needs only the sum, and a quantile the numbers themselves. */
    void add(double value, boolean keep) {
        if (keep) {
            values = count == values.length ? Arrays.copyOf(values, 2 * count + 1) : values;
            values[count] = value;
        }
        count++;
        sum += value;
    }

    /** To be called once, after the last number. */
    void close() {
        double[] all = values.length > count ? Arrays.copyOf(values, count) : values;
        Arrays.sort(all);
        values = all.length <= MOST_KEPT ? all : new double[MOST_KEPT];
        for (int i = 0; all.length > MOST_KEPT && i < MOST_KEPT; i++) {
            values[i] = all[(int) Math.round((double) i * (count - 1) / (MOST_KEPT - 1))];
        }
    }

    static int count(List<DayNotes> days) {
        int count = 0;
        for (DayNotes day : days) {
            count += day.count;
        }
        return count;
    }

    /** A quantile of all the numbers of some days, or for NaN their mean. */
    static double sumUp(List<DayNotes> days, double quantile) {
        int count = count(days);
        if (Double.isNaN(quantile)) {
            return days.stream().mapToDouble(day -> day.sum).sum() / count;
        }
        // Each day gives numbers in proportion to its count, and all of them if none had to be left out.
        double thinning = Math.min(
                1,
                (double) MOST_KEPT
                        / days.stream().mapToInt(day -> day.count).max().orElse(1));
        double[] all = new double[count];
        int size = 0;
        for (DayNotes day : days) {
            int given = (int) Math.round(thinning * day.count);
            for (int i = 0; i < given; i++) {
                all[size++] = day.values[(int) ((i + 0.5) * day.values.length / given)];
            }
        }
        return Medians.quantile(Arrays.copyOf(all, size), quantile);
    }
}
