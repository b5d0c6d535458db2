package org.solqc.facts;

/** An hour or more in which a station, or some of its variables, gave no values. It is an incident if a rule reports it. */
public interface Silence extends Numbers {
    /** Separated by spaces; empty for the whole station. */
    String variables();

    /** When it began, for a message. */
    String since();

    /** How long it lasted, or has lasted so far. */
    double hours();

    /** The usual time from one of their values to the next. */
    double usualHours();

    /** For variables, the hours of it in which the station gave other values. For the station, all of them. */
    double ownHours();

    /** Of those, the ones with the sun up. */
    double sunlitHours();

    /** Whether they usually have values by night. */
    boolean hasNights();

    /** Makes it an incident of the kind {@code silent}. Each text is a sentence. */
    void report(String message, String remedy);
}
