package org.solqc.facts;

/** What became of a {@link Fault} when the corrections that were proposed for it were tried on the data. */
public interface Trial extends Numbers {
    /** That of the fault. */
    String kind();

    /** How far its gauge is from the right value in the days that are corrected: the mean miss of up to eight parts of them. */
    double before();

    /** The same with the corrections; NaN if the gauge then shows nothing. */
    double after();

    /** Whether most of the fault's days still have a diagnosis of its kind and variables. */
    boolean remains();

    /** The first of these kinds, separated by spaces, that only the corrected data has in those days and variables; else empty. */
    String brings(String kinds);

    /** Keeps the corrections, unless a rule rejects them. */
    void keep();

    /** The text is a sentence that says why. */
    void reject(String reason);
}
