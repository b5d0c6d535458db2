package org.solqc.facts;

/** Some days of a series, about which a rule can tell the operator something. */
public interface Stretch extends Numbers, Resolution, Markable {
    /** How many days give evidence. */
    int days();

    /** Adds a diagnosis for this period. Each text is a sentence. */
    Figures diagnose(String kind, String finding, String evidence, String remedy);

    /**
     * The first of these kinds that stands for most of these days, on a sensor that they rest on or on the whole
     * station; else the empty string. It knows what rules of higher salience have diagnosed; the built-in ones have 100.
     *
     * @param kinds separated by spaces
     */
    String cause(String kinds);

    /** The numbers of a diagnosis, and how it is listed. */
    interface Figures {
        /** Adds a field to the diagnosis in the summary. */
        Figures with(String name, double value);

        /** Lays it at these variables, separated by spaces, in place of the stretch's own. */
        Figures about(String variables);

        /** Says by what share the values are wrong. Diagnoses are listed by that, times the time that they are about. */
        Figures harm(double share);

        /** If there are more than so many of its kind, variables and remedy, the worst speaks for them all. */
        Figures atMost(double count);

        /** Says what share of the disagreement goes when this fault is undone, for the rules on a {@link Candidate}. */
        Figures fit(double share);

        /** Keeps it off the list, for a finding that is worth its marks and no words. It explains no other. */
        Figures untold();

        /** Marks its variables, if the profile has the check and the diagnosis stands. Call {@link #about} first. */
        Span marks(String check);

        /** As {@link Markable#blame}, for its variables, if the diagnosis stands. */
        Span blames();

        /** The same, in the days of another stretch. */
        Span blames(Stretch days);
    }
}
