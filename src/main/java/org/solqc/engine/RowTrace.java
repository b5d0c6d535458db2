package org.solqc.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.session.RuleMonitor;
import org.solqc.profile.RuleFile;

/** The numbers that the rules tested on one row, and which rule tested them. */
final class RowTrace {
    private final RuleMonitor monitor;
    private final @Nullable Entry[] entries;
    private String lacking = "";
    private int lackingIn = -1;

    record Entry(
            byte outcome,
            double value,
            double low,
            double high,
            String reason,
            int ruleNumber,
            Optional<RuleFile.Rule> rule) {}

    RowTrace(RuleMonitor monitor, int checks) {
        this.monitor = monitor;
        this.entries = new Entry[checks];
    }

    /** Notes why the row gave the firing rule no number. */
    void lacking(String reason) {
        lacking = reason;
        lackingIn = monitor.ruleNumber();
    }

    /** Of rules that give one outcome, the one written last is shown, whichever fired last. */
    void record(int check, byte outcome, double value, double low, double high, String note) {
        int rule = monitor.ruleNumber();
        Entry earlier = entries[check];
        if (earlier == null || earlier.outcome() != outcome || earlier.ruleNumber() <= rule) {
            boolean explained = outcome == Evidence.UNTESTED && note.isEmpty() && rule == lackingIn;
            entries[check] = new Entry(outcome, value, low, high, explained ? lacking : note, rule, monitor.rule());
        }
    }

    @Nullable
    Entry entry(int check) {
        return entries[check];
    }
}
