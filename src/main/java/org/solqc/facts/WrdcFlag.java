package org.solqc.facts;

/** One of WRDC's ten flags, for the rules to say how its values count in a total. Unless they do, as good values. */
public interface WrdcFlag extends Numbers {
    /** From 0 to 9. */
    int digit();

    void countsAsMissing();

    void countsAsBracketed();

    void countsAsZero();
}
