package org.solqc.facts;

/** A value that shortwave rises to on several days, rests on, and never exceeds meanwhile. */
public interface Ceiling extends Stretch {
    String variable();

    double value();

    /** How many rows are on it. */
    int rows();

    /** By what share the moving sun should have changed the value while it rested on the ceiling, on a typical day. */
    double sunChange();
}
