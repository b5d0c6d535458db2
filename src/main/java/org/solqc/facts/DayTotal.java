package org.solqc.facts;

/** A day made from hours, after the rules on {@link HourOfDay} have had their say. */
public interface DayTotal extends Total {
    int missingHours();

    int bracketedHours();
}
