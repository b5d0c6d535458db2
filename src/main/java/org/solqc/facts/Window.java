package org.solqc.facts;

/** The values of one variable over a stretch of time that ends with a row, as measured, flagged or not. */
public interface Window {
    /** Whether the series reaches back to the start of the window. */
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
}
