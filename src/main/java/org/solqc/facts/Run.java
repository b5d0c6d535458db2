package org.solqc.facts;

/** Adjoining rows whose values all lie within a tolerance of the first one's. A missing value or row ends a run. */
public interface Run {
    /** How many rows it has; 0 for a row without a value. */
    int count();

    /** From the start of its first row to the end of its last; NaN for a row without a value. */
    double minutes();
}
