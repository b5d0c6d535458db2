package org.solqc.facts;

/** An hour made from finer values; for shortwave, from its sunlit ones. */
public interface HourTotal extends Total {
    /** The share of the hour, or for shortwave of its sunlit time, that has values which are not missing. */
    double coverage();

    /** The share of those values that is bracketed. */
    double bracketedShare();
}
