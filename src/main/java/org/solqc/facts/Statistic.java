package org.solqc.facts;

/** Where a row rule in a file of diagnoses notes a number, for the {@link Figure}s that the profile makes of it. */
public interface Statistic {
    /** Adds this row's number. NaN is passed over. */
    void note(double value);

    /** Adds 1 or 0, of which the profile can take the share. */
    void note(boolean holds);
}
