package org.solqc.totals;

/**
 * A flagged total.
 *
 * @param amount in J/m2, or for sunshine in hours; NaN if withheld
 * @param missing for a day, a month or a year, how many hours, days or months are missing; for an hour, the percentage of it
 * @param bracketed likewise
 * @param method that which filled it; {@code partly} if it is bracketed and filled values are in it; else empty
 */
public record Sum(double amount, int flag, double missing, double bracketed, String method, Shares shares) {
    /** Of an estimate, in per cent of it. */
    record Shares(double filled, double suspect, double uncertainty) {
        static final Shares UNKNOWN = new Shares(Double.NaN, Double.NaN, Double.NaN);
    }

    Sum(double amount, int flag, double missing, double bracketed, String method) {
        this(amount, flag, missing, bracketed, method, Shares.UNKNOWN);
    }

    boolean isFilled() {
        return !method.isEmpty();
    }
}
