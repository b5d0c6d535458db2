package org.solqc.facts;

/** A month made from its days, or from one hour of each of its days. */
public interface MonthTotal extends Total {
    int missingDays();

    int bracketedDays();

    /** Whether every hour of the day has a monthly mean; never so for daily data, or in the month of one hour. */
    boolean hourlyMeansComplete();

    /** As {@link #flag}, and the sum of those means becomes the month's mean. */
    void flagSumOfHourlyMeans(int digit);
}
