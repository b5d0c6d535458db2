package org.solqc.facts;

/** The values of one variable over a stretch of time around a row, as measured, flagged or not. */
public interface Window {
    /** Whether the series reaches to both ends of the window. */
    boolean complete();

    /** The share of the window that has values, from 0 to 1. */
    double coverage();

    /** How many values there are. */
    int count();

    double min();

    double max();

    /** Maximum minus minimum. */
    double range();

    double mean();

    /** The sample standard deviation. */
    double sd();

    double median();

    /** The median of the distances from the median, unscaled. */
    double mad();

    /** For a share from 0 to 1, on a straight line between the two nearest values. */
    double quantile(double share);

    /** The slope of the least-squares line, per minute. */
    double slope();

    /** The mean irradiance above the atmosphere over the rows that have a value, in W/m2. */
    double toaMean();
}
