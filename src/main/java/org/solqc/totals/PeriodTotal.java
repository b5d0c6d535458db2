package org.solqc.totals;

/** The total of one variable over one period. Immutable; not for users to implement. */
public interface PeriodTotal {
    /** As the CSV has it: an hour's start in UTC, a date, a month such as {@code 2023-06}, or a year. */
    String time();

    /** In a month's totals by hour, the hour of the day from 0 to 23; else -1. */
    int hour();

    String variable();

    /** In the unit that was asked for, or for sunshine in hours; NaN if it is withheld. */
    double total();

    /** For a month, the mean of its daily or hourly totals; else NaN. */
    double mean();

    /** WRDC's flag. */
    int flag();

    /** Of an {@linkplain Totalling#estimate estimate}, the per cent of the total that was filled; else NaN. */
    default double filledPercent() {
        return Double.NaN;
    }

    /** Likewise, the per cent that is from suspect values. */
    default double suspectPercent() {
        return Double.NaN;
    }

    /** Likewise, its uncertainty at 95 %, in per cent. */
    default double uncertaintyPercent() {
        return Double.NaN;
    }
}
