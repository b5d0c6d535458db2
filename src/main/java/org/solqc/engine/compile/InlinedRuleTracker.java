package org.solqc.engine.compile;

import org.solqc.facts.Row;

/**
 * The part of a row that knows which inlined rule is at work on it, so that a finding or an error can name that rule.
 * Every rule casts every row to this, which is much quicker for a class than for an interface.
 */
public abstract class InlinedRuleTracker {
    /** In place of a rule's number while none is at work. */
    public static final int NONE = -1;

    private int inlinedRule = NONE;

    /** The rule's place among all the rules of its rule set. */
    public final int inlinedRule() {
        return inlinedRule;
    }

    /** Called by an inlined rule as it starts. Always true, so that it can stand in a condition. */
    public static boolean enter(Row row, int number) {
        ((InlinedRuleTracker) row).inlinedRule = number;
        return true;
    }
}
