package org.solqc.facts;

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

    /** The correlation with TOA, from -1 to 1; 0 if the variable is constant. */
    double followsSun();
}
