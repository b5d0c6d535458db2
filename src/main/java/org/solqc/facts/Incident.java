package org.solqc.facts;

/** Adjoining rows in which one variable does something odd. What is not available is NaN. */
public interface Incident extends Numbers, Resolution {
    String variable();

    /** From the start of its first row to the end of its last. */
    double minutes();

    /** How many minutes the clock is off either way on its first day; 0 if that cannot be told. */
    double clockError();

    /**
     * Says that it shows a symptom. Incidents with one symptom form a {@link Spell}, which marks their rows and no others.
     *
     * @param variables those that it is about, separated by spaces
     * @param measure a number that the spell sums up
     */
    void symptom(String name, String variables, double measure);
}
