package org.solqc.engine.session;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.Match;
import org.solqc.engine.compile.InlinedRuleTracker;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.facts.Row;
import org.solqc.profile.RuleFile;
import org.solqc.support.text.Names;

/** Follows one thread's rules as they fire. It knows which is at work on which fact, and stops one that fires for ever. */
public final class RuleMonitor implements AgendaFilter {
    private static final int FIRINGS_FOR_EACH_RULE_AND_FACT = 50;
    private static final int SPARE_FIRINGS = 5000;

    private volatile boolean firing;
    private @Nullable RuleList rules;
    private @Nullable Match match;
    private @Nullable Object inserting;
    private long insertions;
    private long firings;
    private long limit;

    void begin(RuleList ruleList, int facts) {
        rules = ruleList;
        match = null;
        limit = firings + SPARE_FIRINGS + FIRINGS_FOR_EACH_RULE_AND_FACT * (ruleList.size() + 1L) * facts;
        firing = true;
    }

    /** Drools evaluates conditions as a fact goes in, before anything fires. */
    void inserting(@Nullable Object fact) {
        inserting = fact;
        insertions++;
    }

    void end() {
        firing = false;
        match = null;
        inserting = null;
    }

    boolean isFiring() {
        return firing;
    }

    long progress() {
        return insertions + firings;
    }

    @Override
    public boolean accept(Match next) {
        match = next;
        // Innocent rules fire again and again too, so wait for one that changes the facts.
        if (++firings > limit
                && (rule().filter(RuleFile.Rule::changesFacts).isPresent() || firings > limit + SPARE_FIRINGS)) {
            throw blame(
                    "never stops firing",
                    "each firing makes it fire again. Remove its update, modify or insert; a check needs none.",
                    new IllegalStateException());
        }
        return true;
    }

    /** Whether a rule on the fast path is at work on the fact that is going in. */
    boolean isInlined() {
        return inserting instanceof InlinedRuleTracker row && row.inlinedRule() != InlinedRuleTracker.NONE;
    }

    /** The place among its set's rules of the one that is at work, or fired last; -1 before the first. */
    public int ruleNumber() {
        if (inserting instanceof InlinedRuleTracker row && isInlined()) {
            return row.inlinedRule();
        }
        return rules == null || match == null
                ? -1
                : rules.numberOf(
                        match.getRule().getPackageName(), match.getRule().getName());
    }

    public Optional<RuleFile.Rule> rule() {
        return rules == null ? Optional.empty() : rules.get(ruleNumber());
    }

    /** A problem with the rule that is at work, and the fact that it works on. */
    SolqcException blame(String what, String why, Throwable cause) {
        Optional<?> fact = inserting != null || match == null
                ? Optional.ofNullable(inserting)
                : match.getObjects().stream()
                        .filter(Objects::nonNull)
                        .max(Comparator.comparing(each -> each instanceof Row));
        String problem = what + fact.map(each -> " on " + each).orElse("") + ": " + why;
        return rule().map(rule -> rule.place().problem("rule " + Names.quote(rule.name()) + " " + problem, cause))
                .orElseGet(() -> Place.NOWHERE.problem("the condition of a rule " + problem, cause));
    }
}
