package org.solqc.facts;

/** A flagged hour, for the rules to say how it counts in its day. Unless they do, as its flag says. */
public interface HourOfDay extends Numbers {
    String variable();

    /** Whether the variable comes from the sun: ghi, dni, dhi, gri or sunshine_duration. */
    boolean shortwave();

    boolean missing();

    boolean bracketed();

    /** Whether the sun is up for any of the hour. */
    boolean daytime();

    /** Whether the sun is up for only a part of it. */
    boolean sunriseOrSunset();

    /** The sun's height at the middle of the hour, in degrees. */
    double elevation();

    /** Makes it a good zero, in its day and in the monthly mean of its hour. */
    void countAsZero();

    /** Lets the day stay good although this hour is questionable. */
    void overlookBrackets();
}
