package org.solqc.series;

/** What one check made of one row, with the numbers of the rule that ran. Immutable; not for users to implement. */
public interface Finding {
    /** The check's id, such as {@code ghi.rare}. */
    String check();

    Outcome outcome();

    /** What the rule tested, such as a value, a step or a ratio; NaN if it tested no number. */
    double value();

    /** The lower limit as the rule computed it; minus infinity if there is none, NaN if no number was tested. */
    double low();

    /** The upper limit as the rule computed it; infinity if there is none, NaN if no number was tested. */
    double high();

    /** Why the check is untested, or the rule's own note; else empty. For people: the wording may change. */
    String reason();

    /** The file of the rule. */
    String ruleFile();

    /** The line at which the rule starts. */
    long ruleLine();
}
