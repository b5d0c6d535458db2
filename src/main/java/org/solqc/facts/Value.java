package org.solqc.facts;

/**
 * One variable of one row, as flag rules see it. They see this evidence and the row's {@link Failure}s, never the
 * number itself, so rows with the same evidence get the same flags and the rules are asked once for them all.
 */
public interface Value extends Numbers {
    String variable();

    /** Whether the row has a value. */
    boolean present();

    /** Whether any check on it passed. */
    boolean passed();

    /** The source's own flag in WRDC's numbers, or -1. */
    int sourceFlag();

    /** Whether an earlier {@code fill} put it into a gap. */
    boolean filled();

    /** Whether the variable comes from the sun: ghi, dni, dhi, gri or sunshine_duration. */
    boolean shortwave();

    /** Whether the sun does not rise that day, or for monthly data that month. */
    boolean polarNight();

    /** The last verdict of the operator's log on it: {@code good}, {@code suspect} or {@code bad}; else empty. */
    String verdict();

    /** Makes it count as having passed a check, and drops its source's doubt. The rule must then update it. */
    void trust();

    /** Gives the flag, unless an earlier rule has; so salience is precedence. */
    void flag(String flag);

    /** For a scheme that sums bits: adds one, unless it is there already. */
    void addBit(int bit);

    /** The sum of the bits added so far. */
    int bits();
}
