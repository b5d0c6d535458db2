package org.solqc.facts;

/**
 * A diagnosis that a rule has drawn, beside all the others. It stands unless a rule makes it give way. What it gives way
 * to counts only if that stands itself, so the order of the rules does not matter.
 */
public interface Candidate extends Numbers, Resolution {
    /** Such as {@code tilt}. */
    String kind();

    /** Those that it blames, separated by spaces; empty for a fault of the whole station. */
    String variables();

    /** The share of the disagreement that undoing this fault removes; NaN if its rule did not say. */
    double fit();

    /** How long it lasts in all. */
    double minutes();

    /** One of the numbers that its rule gave with {@code with}, or else NaN. */
    double figure(String name);

    /**
     * Whether it could be behind another: it is about a sensor that the other rests on, or the whole station, and it and
     * others of its kind cover most of the other's days.
     */
    boolean explains(Candidate other);

    /** As {@link #explains}, for the days with which the other is compared: those before a step. */
    boolean explainsDaysBefore(Candidate other);

    /** Whether it is about a sensor that another rests on, or the whole station, and they have some days in common. */
    boolean touches(Candidate other);

    /** Whether it lasts longer than another. Of two that last as long, the one drawn first does. */
    boolean outlasts(Candidate other);

    /** The rival is the cause, and this is not: it is dropped, with its marks. */
    void yieldTo(Candidate rival);

    /** Both are true, but the rival tells of it: this is not listed, and its marks stay. */
    void leaveTo(Candidate rival);

    /** This is true, but only a consequence of the rival: it is listed last, with this remedy in place of its own. */
    void deferTo(Candidate rival, String remedy);
}
