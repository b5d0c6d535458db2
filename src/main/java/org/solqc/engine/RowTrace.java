package org.solqc.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.session.RuleMonitor;
import org.solqc.facts.Pair;
import org.solqc.facts.Run;
import org.solqc.facts.Window;
import org.solqc.profile.RuleFile;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/** The numbers that the rules tested on one row, and which rule tested them. */
final class RowTrace {
    private final RuleMonitor monitor;
    private final @Nullable Entry[] entries;
    private final List<Answer> seen = new ArrayList<>(0);
    private final List<Lack> lacks = new ArrayList<>(0);

    /** The checks that need rows which have not come yet; null where all rows have. */
    private final @Nullable BitSet unsettled;

    private final BitSet rulesThatLookedAhead = new BitSet(0);

    private record Answer(String method, String argument, Object value) {}

    /** A call that gave no number, such as {@code reference("ghi")}, and the rule that was at work. */
    record Lack(String method, String argument, String reason, int ruleNumber) {}

    record Entry(
            byte outcome,
            double value,
            double low,
            double high,
            String reason,
            int ruleNumber,
            Optional<RuleFile.Rule> rule) {}

    RowTrace(RuleMonitor monitor, int checks, @Nullable BitSet unsettled) {
        this.unsettled = unsettled;
        this.monitor = monitor;
        this.entries = new Entry[checks];
    }

    /** Notes why the row gave a rule no number. */
    void lacking(String method, String argument, String reason) {
        lacks.add(new Lack(method, argument, reason, monitor.ruleNumber()));
    }

    /** Notes what a call such as {@code window("day")} gave: a number, a window, a run or a pair. */
    void saw(String method, String argument, Object answer) {
        seen.add(new Answer(method, argument, answer));
    }

    /** By call, in words. */
    Map<String, String> answers() {
        Map<String, String> words = new TreeMap<>();
        seen.forEach(each -> words.put(
                each.method() + (each.argument().isEmpty() ? "" : "(\"" + each.argument() + "\")"),
                inWords(each.value())));
        words.values().removeIf(String::isEmpty);
        return words;
    }

    private static String inWords(Object answer) {
        DoubleFunction<String> number = value -> Decimals.significant(value, 6);
        if (answer instanceof Window window) {
            return window.count() == 0
                    ? ""
                    : Names.count(window.count(), "value") + " from " + number.apply(window.min()) + " to "
                            + number.apply(window.max()) + ", mean " + number.apply(window.mean())
                            + (window.complete() ? "" : "; the series does not fill it");
        }
        if (answer instanceof Run run) {
            return run.count() == 0
                    ? ""
                    : Names.count(run.count(), "row") + ", " + number.apply(run.minutes()) + " min";
        }
        if (answer instanceof Pair pair) {
            return Double.isNaN(pair.reference())
                    ? ""
                    : number.apply(pair.value()) + " against " + number.apply(pair.reference()) + " over "
                            + number.apply(pair.minutes()) + " min";
        }
        return number.apply((Double) answer);
    }

    List<Lack> lacks() {
        return lacks;
    }

    /** Notes that the rule at work has asked about later rows, perhaps by a name that it worked out as it ran. */
    void lookedAhead() {
        if (unsettled != null && monitor.ruleNumber() >= 0) {
            rulesThatLookedAhead.set(monitor.ruleNumber());
        }
    }

    /** Whether an outcome that the rule at work gives to a check would rest on rows that have not come yet. */
    boolean isBlind(int check) {
        return isUnsettled(check) || (monitor.ruleNumber() >= 0 && rulesThatLookedAhead.get(monitor.ruleNumber()));
    }

    boolean isUnsettled(int check) {
        return unsettled != null && unsettled.get(check);
    }

    /** Of rules that give one outcome, the one written last is shown, whichever fired last. */
    void record(int check, byte outcome, double value, double low, double high, String note) {
        int rule = monitor.ruleNumber();
        Entry earlier = entries[check];
        if (earlier == null || earlier.outcome() != outcome || earlier.ruleNumber() <= rule) {
            String reason = outcome == Evidence.UNTESTED && note.isEmpty()
                    ? lacks.stream()
                            .filter(lack -> lack.ruleNumber() == rule)
                            .map(Lack::reason)
                            .reduce("", (older, newer) -> newer)
                    : note;
            entries[check] = new Entry(outcome, value, low, high, reason, rule, monitor.rule());
        }
    }

    @Nullable
    Entry entry(int check) {
        return entries[check];
    }
}
