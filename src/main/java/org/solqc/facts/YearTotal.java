package org.solqc.facts;

/** A calendar year made from its months, which a rule must flag. It is no {@link Total}, so rules on those leave it alone. */
public interface YearTotal extends Numbers {
    String variable();

    /** Those that have no total, or lie outside the series. */
    int missingMonths();

    int bracketedMonths();

    /** As {@link Total#flag}. */
    void flag(int digit);
}
