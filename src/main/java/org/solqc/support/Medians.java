package org.solqc.support;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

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
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, 100 * share);
    }

    /** A standard deviation that a few wild values do not move. */
    public static double scatter(double[] values) {
        double middle = of(values);
        return SIGMA_IN_DEVIATIONS * of(Arrays.stream(values).map(value -> Math.abs(value - middle)));
    }
}
