package org.solqc.support;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Medians and quantiles of the numbers that are not NaN. Without any, they are NaN. */
public final class Medians {
    /** The standard deviation of a normal sample, in median absolute deviations. */
    private static final double SIGMA_IN_DEVIATIONS = 1.4826;

    private Medians() {}

    public static double of(DoubleStream values) {
        return of(values.toArray());
    }

    public static double of(double... values) {
        return quantile(values, 0.5);
    }

    /** For a share above 0 and up to 1, on a straight line between the two nearest values. */
    public static double quantile(double[] values, double share) {
        // Commons Math's Percentile takes longer to set itself up than these few values take to sort.
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        while (count > 0 && Double.isNaN(sorted[count - 1])) {
            count--;
        }
        double place = 1 + (count - 1) * share;
        int below = (int) place;
        return count == 0
                ? Double.NaN
                : below >= count
                        ? sorted[count - 1]
                        : sorted[below - 1] + (place - below) * (sorted[below] - sorted[below - 1]);
    }

    /** A standard deviation that a few wild values do not move. */
    public static double scatter(double[] values) {
        double middle = of(values);
        return SIGMA_IN_DEVIATIONS * of(Arrays.stream(values).map(value -> Math.abs(value - middle)));
    }
}
