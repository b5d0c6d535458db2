package org.solqc.facts;

/**
 * What a {@link Statistic} comes to in one day, month or year, or in one hour of those days. A period with too few
 * numbers has none. What is not available is NaN.
 */
public interface Figure extends Numbers, Resolution {
    /** That of its statistic in the profile. */
    String name();

    /** The variable that its statistic is about. */
    String variable();

    /** The mean, share, median or quantile of the numbers noted. */
    double value();

    /** How many numbers were noted. */
    int count();

    /** The median of the statistic's figures over the whole record, at this hour if it goes by the hour. */
    default double usual() {
        return usual(0.5);
    }

    /** Another quantile of those, from 0 for the lowest to 1 for the highest. */
    double usual(double quantile);

    /** The same, of the figures in this calendar month alone. It takes two years. */
    double usualInSeason(double quantile);

    /** The value of another statistic at this time. */
    double beside(String statistic);

    /** If it goes by the hour, the middle of that hour in mean solar time, such as 16.5. */
    double hour();

    /** If it goes by the hour, the sun's azimuth in its rows, in degrees clockwise from north. */
    double azimuth();

    /** If it goes by the hour, the sun's height in its rows, in degrees. */
    double elevation();

    /**
     * Says whether the period shows a symptom. Periods with the symptom form a {@link Spell}, and one without it ends
     * the spell. A period on which this is not called is passed over.
     *
     * @param measure a number that the spell sums up
     */
    void symptom(String name, boolean present, double measure);
}
