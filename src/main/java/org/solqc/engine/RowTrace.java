package org.solqc.engine;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solqc.profile.RuleFile;

/** The numbers that the rules tested on one row, and which rule tested them. */
final class RowTrace {
    private final RuleTimeout watch;
    private final @Nullable Entry[] entries;
    private String lacking = "";
    private Optional<RuleFile.Rule> lackingIn = Optional.empty();

    record Entry(double value, double low, double high, String reason, Optional<RuleFile.Rule> rule) {}

    RowTrace(RuleTimeout watch, int checks) {
        this.watch = watch;
        this.entries = new Entry[checks];
    }

    /** Notes why the row gave the firing rule no number. */
    void lacking(String reason) {
        lacking = reason;
        lackingIn = watch.rule();
    }

    void record(int check, byte outcome, double value, double low, double high, String note) {
        Optional<RuleFile.Rule> rule = watch.rule();
        boolean explained = outcome == Evidence.UNTESTED && note.isEmpty() && Objects.equals(rule, lackingIn);
        entries[check] = new Entry(value, low, high, explained ? lacking : note, rule);
    }

    @Nullable
    Entry entry(int check) {
        return entries[check];
    }
}
