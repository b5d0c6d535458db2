package org.solqc.facts;

/** The total of one variable over an hour, a day or a month, which a rule must flag. */
public interface Total extends Numbers {
    String variable();

    /** Whether the variable comes from the sun: ghi, dni, dhi, gri or sunshine_duration. */
    boolean shortwave();

    /** Whether the sun does not rise that day, or for a month that month. */
    boolean polarNight();

    /** Gives a WRDC flag, unless an earlier rule has. One that counts as missing withholds the total. */
    void flag(int digit);
}
