package org.solqc.facts;

/**
 * A diagnosis that stands, as the rules that propose corrections see it. They also see every {@link Stretch}. A
 * correction reaches beyond a stretch's own days, through those that could not be judged.
 */
public interface Fault extends Numbers, Resolution {
    /** Such as {@code drift}. */
    String kind();

    /** Those that it blames, separated by spaces; empty for a fault of the whole station. */
    String variables();

    /** One of the numbers that its rule gave with {@code with}, or else NaN. */
    double figure(String name);

    /** The days that it was drawn from. */
    Stretch stretch();

    /** The days between its own and another's; 0 if they overlap. */
    double daysFrom(Fault other);

    /** Whether the ledger has a correction within those days, whose reason begins with that kind. */
    boolean isCorrectedFor(String kind, Stretch days);

    /** Proposes to multiply its variables, by a factor that runs evenly from a stretch's first day to its last. */
    void scale(Stretch days, double first, double last);

    /** Proposes to add a number to its variables, in their standard unit. */
    void add(Stretch days, double offset);

    /** Proposes to add minutes to the stamps, which run evenly from a stretch's first day to its last. */
    void shift(Stretch days, double first, double last);

    /**
     * Says how its {@link Trial} is to measure the disagreement. Nothing is proposed without it.
     *
     * @param gauge "clock error", "sunshine ratio", "overcast ratio", a variable followed by " over reference" or " at night", or the name of a statistic
     * @param right what that would show without the fault
     */
    void judgeBy(String gauge, double right);

    /** Says in a sentence what the proposal takes for granted, and the data cannot prove. */
    void caution(String text);

    /** Withdraws all that is proposed for it. The text is a sentence that says why. */
    void decline(String reason);
}
