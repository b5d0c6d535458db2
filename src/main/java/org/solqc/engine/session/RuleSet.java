package org.solqc.engine.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.compile.CompiledRules;
import org.solqc.engine.compile.RowSharing;
import org.solqc.engine.compile.RuleCompiler;
import org.solqc.engine.drools.ModelClasses;
import org.solqc.engine.drools.UnstoredInsertion;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.facts.Dataset;
import org.solqc.facts.Row;
import org.solqc.profile.RuleFile;
import org.solqc.support.UserCache;
import org.solqc.support.text.Names;

/** Compiled rule files, ready to be given facts. Safe to share between threads: each call has a session of its own. */
public final class RuleSet {
    private static final int MOST_KEPT = 16;
    private static final Pattern RULE_IN_MESSAGE = Pattern.compile("\\[Rule\\(?s?\\)? \"([^\"]+)\"");

    /** Profiles that differ only in their numbers, as across a network, share their compiled rules. */
    private static final Map<List<String>, Loaded> LOADED = new HashMap<>();

    private final RuleList rules;
    private final @Nullable Loaded loaded;

    private record Loaded(SessionPool sessions, RowSharing sharing) {}

    private RuleSet(List<RuleFile> files, @Nullable Loaded loaded) {
        this.rules = new RuleList(files);
        this.loaded = loaded;
    }

    /** Compiles the files, or takes them from the cache; throws {@link SolqcException} if they have an error. */
    public static RuleSet of(List<RuleFile> files) {
        if (files.isEmpty()) {
            return new RuleSet(files, null);
        }
        boolean fastPath = RuleCompiler.isFastPathOn();
        // One at a time, so that threads with the same rules do not each compile them.
        synchronized (LOADED) {
            if (LOADED.size() > MOST_KEPT) {
                LOADED.clear();
            }
            return new RuleSet(files, LOADED.computeIfAbsent(RuleCompiler.keyOf(files, fastPath), key -> {
                CompiledRules compiled = RuleCompiler.compile(files, fastPath, UserCache.ofUser());
                return new Loaded(new SessionPool(compiled.model()), compiled.sharing());
            }));
        }
    }

    /** As {@link #of}, on another thread and after what is needed sooner; the supplier waits for it. */
    public static Supplier<RuleSet> inBackground(List<RuleFile> files, Supplier<?> sooner) {
        AtomicReference<RuleSet> result = new AtomicReference<>();
        RuleTimeout compiling = RuleTimeout.start(monitor -> {
            Objects.requireNonNull(sooner.get());
            result.set(of(files));
        });
        return () -> {
            compiling.await();
            return Objects.requireNonNull(result.get());
        };
    }

    /** Starts Drools up on another thread, for a program that will need it once it has read its options and profile. */
    public static void warmUp() {
        RuleTimeout.start(monitor -> new SessionPool(ModelClasses.NONE));
    }

    /** Fires the rules on facts that belong together. A rule that throws or never stops ends in a {@link SolqcException}. */
    public void fire(List<?> facts) {
        RuleTimeout.start(monitor -> fire(facts, monitor)).await();
    }

    /** As {@link #fire(List)}, for work that a {@link RuleTimeout} runs already. */
    public void fire(List<?> facts, RuleMonitor monitor) {
        fire(null, facts, monitor);
    }

    /** Fires the rules on each row as if it were alone with the dataset. */
    public void fireOnEach(List<? extends Row> rows, Dataset dataset, RuleMonitor monitor) {
        if (loaded != null && loaded.sharing() == RowSharing.NONE) {
            rows.forEach(row -> fire(dataset, List.of(row), monitor));
        } else if (loaded != null) {
            fire(loaded.sharing() == RowSharing.WITH_DATASET ? dataset : null, rows, monitor);
        }
    }

    private void fire(@Nullable Dataset dataset, List<?> facts, RuleMonitor monitor) {
        if (loaded == null) {
            return;
        }
        boolean unstored =
                loaded.sharing() == RowSharing.ALL_INLINED && !facts.isEmpty() && facts.get(0) instanceof Row;
        loaded.sessions().use(unstored, session -> {
            monitor.begin(rules, facts.size());
            try {
                if (dataset != null) {
                    session.insert(dataset);
                }
                Consumer<Object> insertion = unstored ? new UnstoredInsertion(session, facts.get(0)) : session::insert;
                for (Object fact : facts) {
                    monitor.inserting(fact);
                    insertion.accept(fact);
                }
                monitor.inserting(null);
                if (!unstored) {
                    session.fireAllRules(monitor);
                }
            } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
                throw explain(e, dataset, facts, monitor);
            } finally {
                monitor.end();
            }
        });
    }

    private SolqcException explain(Throwable failure, @Nullable Dataset dataset, List<?> facts, RuleMonitor monitor) {
        Throwable cause = failure;
        String inCondition = null;
        for (Throwable next = failure; next != null; next = next.getCause()) {
            if (next instanceof SolqcException explained) {
                return explained;
            }
            Matcher rule = RULE_IN_MESSAGE.matcher(String.valueOf(next.getMessage()));
            inCondition = rule.find() ? rule.group(1) : inCondition;
            cause = next;
        }
        String what = cause instanceof RuleMistake
                ? cause.getMessage()
                : cause + ". Mend the rule so that it can handle this case.";
        if (inCondition == null || monitor.isInlined()) {
            return monitor.blame("failed", String.valueOf(what), failure);
        }
        // Drools does not say on which fact a condition threw, so each is tried alone.
        for (int i = 0; facts.size() > 1 && i < facts.size(); i++) {
            fire(dataset, List.of(facts.get(i)), monitor);
        }
        return rules.named(inCondition)
                .map(RuleFile.Rule::place)
                .orElse(Place.NOWHERE)
                .problem(
                        "the condition of rule " + Names.quote(inCondition) + " failed"
                                + (facts.size() == 1 ? " on " + facts.get(0) : "") + ": " + what,
                        failure);
    }
}
