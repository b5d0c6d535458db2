package org.solqc.facts;

/** A value that shortwave rises to on several days, rests on, and never exceeds meanwhile. */
public interface Ceiling extends Stretch {
    String variable();

    double value();

    /** How many rows are on it. */
    int rows();

    /** By what share the sun's motion would have changed the value while it was on it, on a usual one of its days. */
    double sunChange();
}
