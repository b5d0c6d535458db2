package org.solqc.facts;

/** Shortwave that lies on a straight line by day, within its rounding. */
public interface StraightLine extends Artefact {
    /** The last value minus the first. */
    double rise();

    /** The standard deviation of the values about the line. */
    double misfit();

    /** The part of that which is new from row to row. Rounding makes it as large as the misfit, and a smooth curve far less. */
    double roughness();

    /** How many W/m2 a cloudless sky departs from a straight line in these rows. */
    double clearBend();
}
