package org.solqc.facts;

/** Hours in which a variable's values fail a check of the severity bad, and no diagnosis says why. It is an incident if a rule reports it. */
public interface BadRun extends Numbers {
    String variable();

    /** The id of the check that failed first. */
    String check();

    /** How many hours of values failed. */
    double hours();

    /** Makes it an incident of the kind {@code bad_values}, in one {@linkplain Sighting#family family}. Each text is a sentence. */
    void report(String family, String message, String remedy);
}
