package org.solqc.climate;

import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.ResizableDoubleArray;

/** Values to take quantiles of. Past a fixed number it keeps a seeded random sample, so a long record needs no more memory. */
final class Reservoir {
    private static final int MOST = 50_000;

    private final ResizableDoubleArray kept = new ResizableDoubleArray();
    private final Random random = new Random(1);
    private long count;

    void add(double value) {
        if (count++ < MOST) {
            kept.addElement(value);
        } else {
            long slot = (long) (random.nextDouble() * count);
            if (slot < MOST) {
                kept.setElement((int) slot, value);
            }
        }
    }

    long count() {
        return count;
    }

    double quantile(double share) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(kept.getElements(), 100 * share);
    }
}
