package org.solqc.lint;

import org.solqc.series.Finding;
import org.solqc.support.text.Decimals;

/** The limits that a rule held a value to, for people. */
public final class Limits {
    private static final int DIGITS = 6;

    private Limits() {}

    public static String inWords(Finding finding) {
        String low = Decimals.significant(finding.low(), DIGITS);
        String high = Decimals.significant(finding.high(), DIGITS);
        if (Double.isFinite(finding.low())) {
            return Double.isFinite(finding.high()) ? low + " to " + high : "at least " + low;
        }
        return Double.isFinite(finding.high()) ? "at most " + high : "";
    }
}
