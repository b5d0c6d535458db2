package org.solqc.facts;

/** A sunlit minute, for the rules to say whether its sky is clear. What is not available is NaN. */
public interface SkyMinute extends Numbers {
    double ghi();

    double dhi();

    double mu();

    /** The day's highest mu. */
    double noonMu();

    /** The absolute change from the minute before, or after a gap to the minute after. */
    double ghiChange();

    /** Likewise. */
    double toaChange();

    /** The standard deviation of (dhi / ghi) / mu^c over the minutes around this one. */
    double spread();

    /** Whether ghi = a mu^b has been fitted to the day's clear minutes yet. */
    boolean fitted();

    /** The fitted a. */
    double level();

    /** The fitted b; before the fit, the profile's first guess. */
    double exponent();

    /** The minute is clear if it is tested, and every value given here lies within its limits. */
    void between(double value, double low, double high);
}
