package org.solqc.facts;

/** A day of a series, as diagnosis rules see it; for monthly data, a month. What is not available is NaN. */
public interface Observed extends Numbers, Resolution, Markable {
    /** The mean irradiance above the atmosphere over the day's rows, in W/m2. */
    double toaMean();

    /** The highest of those rows. */
    double toaMax();

    /** How many minutes the clock is off either way around this day; 0 if that cannot be told. */
    double clockError();

    /**
     * Says whether the day shows a symptom. Days with the symptom form a {@link Spell}, and a day without it ends
     * the spell. A day on which this is not called is passed over.
     *
     * @param variables those that it is about, separated by spaces
     * @param measure a number that the spell sums up
     */
    void symptom(String name, String variables, boolean present, double measure);
}
