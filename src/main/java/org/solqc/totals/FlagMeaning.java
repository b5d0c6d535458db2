package org.solqc.totals;

import org.solqc.facts.Numbers;
import org.solqc.facts.WrdcFlag;

/** How the values with one WRDC flag count, as the rules say. */
final class FlagMeaning implements WrdcFlag {
    private final int digit;
    private final Numbers numbers;
    boolean missing;
    boolean bracketed;
    private boolean zero;

    FlagMeaning(int digit, Numbers numbers) {
        this.digit = digit;
        this.numbers = numbers;
    }

    /** What is left of an amount under this flag. */
    double amount(double amount) {
        if (missing) {
            return Double.NaN;
        }
        return zero ? 0 : amount;
    }

    @Override
    public int digit() {
        return digit;
    }

    @Override
    public void countsAsMissing() {
        missing = true;
    }

    @Override
    public void countsAsBracketed() {
        bracketed = true;
    }

    @Override
    public void countsAsZero() {
        zero = true;
    }

    @Override
    public double number(String name) {
        return numbers.number(name);
    }

    @Override
    public String toString() {
        return "flag " + digit;
    }
}
