package org.solqc.engine;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.Match;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.profile.RuleFile;
import org.solqc.support.text.Names;

/** Runs rules on another thread and follows their firing, so that one that never stops is named and hangs nothing. */
final class RuleTimeout implements AgendaFilter {
    private static final int SECONDS_WITHOUT_PROGRESS = 10;
    private static final int FIRINGS_FOR_EACH_RULE_AND_FACT = 50;
    private static final int SPARE_FIRINGS = 5000;

    /** Daemons, because a rule caught in a loop of its own cannot be stopped from outside. */
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "solqc-rules");
        thread.setDaemon(true);
        return thread;
    });

    private @Nullable Future<?> job;
    private volatile @Nullable RuleSet running;
    private @Nullable RuleSet rules;
    private @Nullable Match match;
    private @Nullable Object inserting;
    private long progress;
    private long firings;
    private long limit;

    private RuleTimeout() {}

    static RuleTimeout start(Consumer<RuleTimeout> work) {
        RuleTimeout watch = new RuleTimeout();
        watch.job = THREADS.submit(() -> work.accept(watch));
        return watch;
    }

    static void run(Consumer<RuleTimeout> work) {
        start(work).await();
    }

    /** Waits for the work, and throws what it threw. */
    void await() {
        Future<?> future = Objects.requireNonNull(job);
        long seen = -1;
        // Counted in waits, not by the clock, so that a suspended machine is not taken for a stuck rule.
        for (int idle = 0; idle < SECONDS_WITHOUT_PROGRESS; ) {
            try {
                future.get(1, TimeUnit.SECONDS);
                return;
            } catch (TimeoutException e) {
                idle = running != null && progress + firings == seen ? idle + 1 : 0;
                seen = progress + firings;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw Place.NOWHERE.problem("the run was interrupted.", e);
            }
        }
        SolqcException stuck = blame(
                "did not finish in " + SECONDS_WITHOUT_PROGRESS + " s",
                "it seems caught in a loop. Remove the loop, or give it an end.",
                new TimeoutException());
        // Only now, since an interrupted rule may move on from the row that it was stuck on.
        future.cancel(true);
        throw stuck;
    }

    void begin(RuleSet ruleSet, long usualFirings) {
        rules = ruleSet;
        match = null;
        limit = firings + SPARE_FIRINGS + FIRINGS_FOR_EACH_RULE_AND_FACT * usualFirings;
        running = ruleSet;
    }

    /** Drools evaluates conditions as a fact goes in, before anything fires. */
    void inserting(@Nullable Object fact) {
        inserting = fact;
        progress++;
    }

    void end() {
        running = null;
    }

    @Override
    public boolean accept(Match next) {
        match = next;
        if (++firings > limit) {
            stopAtCulprit(next);
        }
        return true;
    }

    /** Innocent rules fire again and again too, so wait for one that changes the facts. */
    private void stopAtCulprit(Match next) {
        boolean changesFacts = Objects.requireNonNull(rules)
                .ruleOf(next)
                .filter(rule -> rule.code().matches("(?s).*\\b(update|modify|insert\\w*)\\s*\\(.*"))
                .isPresent();
        if (changesFacts || firings > limit + SPARE_FIRINGS) {
            throw blame(
                    "never stops firing",
                    "each firing makes it fire again. Remove its update, modify or insert; a check needs none.",
                    new IllegalStateException());
        }
    }

    /** Whether a rule is doing its work as a condition, on the fact that is going in. */
    boolean isInlined() {
        return inserting instanceof RowFact row && row.inlinedRule != Inlining.NONE;
    }

    /** The rule that is at work, or fired last. */
    Optional<RuleFile.Rule> rule() {
        if (rules == null) {
            return Optional.empty();
        }
        if (inserting instanceof RowFact row && isInlined()) {
            return Optional.of(rules.inlined(row.inlinedRule));
        }
        return Optional.ofNullable(match).flatMap(rules::ruleOf);
    }

    /** A problem with the rule that is at work, and the fact that it works on. */
    SolqcException blame(String what, String why, Throwable cause) {
        Optional<?> fact = inserting != null || match == null
                ? Optional.ofNullable(inserting)
                : match.getObjects().stream().filter(Objects::nonNull).findFirst();
        String problem = what + fact.map(each -> " on " + each).orElse("") + ": " + why;
        return rule().map(rule -> rule.place().problem("rule " + Names.quote(rule.name()) + " " + problem, cause))
                .orElseGet(() -> Place.NOWHERE.problem("the condition of a rule " + problem, cause));
    }
}
