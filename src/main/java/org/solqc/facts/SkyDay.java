package org.solqc.facts;

/** A day whose minutes have been judged. */
public interface SkyDay extends Numbers {
    /** The share of its time under a high enough sun that is clear; a missing minute is not. */
    double clearShare();

    void cloudFree();
}
