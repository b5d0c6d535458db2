package org.solqc.totals;

/**
 * A flagged total.
 *
 * @param amount in J/m2, or for sunshine in hours; NaN if withheld
 * @param missing for a day or a month, how many hours or days are missing; for an hour, the percentage of it
 * @param bracketed likewise
 */
public record Sum(double amount, int flag, double missing, double bracketed) {}
