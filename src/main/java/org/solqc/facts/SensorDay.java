package org.solqc.facts;

import org.jspecify.annotations.Nullable;

/** One variable over one day, as measured, flagged or not. */
public interface SensorDay extends Observed {
    String variable();

    /** How many minutes have a value. */
    double minutes();

    double min();

    double max();

    double mean();

    /** The mean while the sun is well below the horizon. */
    double nightMean();

    /** Another variable on the same day; null if it has no value. */
    @Nullable
    SensorDay beside(String variable);

    /** The correlation with TOA, from -1 to 1; 0 if the variable is constant. */
    double followsSun();
}
