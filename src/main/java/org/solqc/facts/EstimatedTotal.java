package org.solqc.facts;

/**
 * A period's best total, with every gap filled, for {@code totals --estimate}. A rule must flag it. Shares and errors are
 * parts of the total, from 0 to 1, unless they are said to be of its daylight.
 */
public interface EstimatedTotal extends Numbers {
    String variable();

    /** The flag that the rules gave its total without an estimate; 2 if that is withheld. */
    int wrdcFlag();

    /** The share of its daylight that was measured, by the light of a clear sky; 1 if it has none. */
    double daylightMeasured();

    /** The share of its daylight that these methods filled, separated by spaces. A reference is {@code reference}. */
    double daylightFilledBy(String methods);

    /** The share that these methods filled, separated by spaces. */
    double shareFilledBy(String methods);

    /** The standard error from the gaps that got a typical share of a clear sky, or of a reference. */
    double gapError();

    /** The root of the summed squares of each day's clear sky in the gaps that these methods filled. */
    double spreadOf(String methods);

    /** By how much corrections changed its days, whether up or down. */
    double shareCorrected();

    /** The instrument's uncertainty, as the station file gives it; else 0. */
    double instrumentUncertainty();

    /** As {@link Total#flag}. A flag that counts as missing withholds it. */
    void flag(int digit);

    /** Gives its uncertainty at 95 %. */
    void uncertainty(double share);
}
