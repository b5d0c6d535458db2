package org.solqc.facts;

/** The series as a whole, which the rules see before its rows, and beside each of them. */
public interface Dataset extends Numbers, Resolution {
    /** Whether the series has a column for the variable. */
    boolean has(String variable);

    /** Whether the profile gives the parameter a value, and not {@code []}. */
    boolean isSet(String parameter);

    boolean altitudeKnown();

    /** Tells the user something, in the terminal and in the summary. Each text is told once. */
    void warn(String text);
}
