package org.solqc.facts;

/** How long an interval each value stands for. */
public interface Resolution {
    /** The length of the interval in minutes. */
    double stepMinutes();

    /** Shorter than an hour. */
    default boolean subHourly() {
        return stepMinutes() < 60;
    }

    /** From an hour to below a day. */
    default boolean hourly() {
        return subDaily() && !subHourly();
    }

    /** Sub-hourly or hourly. */
    boolean subDaily();

    /** From a day to below a month. */
    default boolean daily() {
        return !subDaily() && !monthly();
    }

    /** A month or longer. */
    default boolean monthly() {
        return stepMinutes() > 27 * 24 * 60;
    }
}
