package org.solqc.facts;

/** A variable of the station and of its references, over one and the same interval. What is not available is NaN. */
public interface Pair {
    /** The station's mean. */
    double value();

    /** The median of the references' means. */
    double reference();

    /** The length of the interval. */
    double minutes();
}
