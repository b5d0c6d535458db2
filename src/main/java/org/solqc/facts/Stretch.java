package org.solqc.facts;

/** Some days of a series, about which a rule can tell the operator something. */
public interface Stretch extends Numbers, Resolution, Markable {
    /** How many days give evidence. */
    int days();

    /** Adds a diagnosis for this period. Each text is a sentence. */
    Figures diagnose(String kind, String finding, String evidence, String remedy);

    /** The numbers of a diagnosis. */
    interface Figures {
        /** Adds a field to the diagnosis in the summary. */
        Figures with(String name, double value);
    }
}
