package org.solqc.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.Match;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.profile.RuleFile;
import org.solqc.support.text.Names;

/** Compiled rule files, ready to be given facts. Safe to share between threads: each call has a session of its own. */
public final class RuleSet {
    private static final int MOST_KEPT = 16;
    private static final Pattern RULE_IN_MESSAGE = Pattern.compile("\\[Rule\\(?s?\\)? \"([^\"]+)\"");

    /** Profiles that differ only in their numbers, as across a network, share their compiled rules. */
    private static final Map<List<String>, Sessions> LOADED = new HashMap<>();

    private final List<RuleFile> files;
    private final @Nullable Sessions sessions;
    private final boolean changesNoFact;

    private RuleSet(List<RuleFile> files, @Nullable Sessions sessions) {
        this.files = files;
        this.sessions = sessions;
        this.changesNoFact = files.stream()
                .noneMatch(file -> Stream.of("drools", "kcontext", "insert", "update", "modify", "delete", "retract")
                        .anyMatch(file.code()::contains));
    }

    /** Compiles the files, or takes them from the cache; throws {@link SolqcException} if they have an error. */
    public static RuleSet of(List<RuleFile> files) {
        if (files.isEmpty()) {
            return new RuleSet(files, null);
        }
        // One at a time, so that threads with the same rules do not each compile them.
        synchronized (LOADED) {
            if (LOADED.size() > MOST_KEPT) {
                LOADED.clear();
            }
            List<String> texts = files.stream().map(RuleFile::text).toList();
            return new RuleSet(
                    files,
                    LOADED.computeIfAbsent(
                            texts, key -> new Sessions(RuleCache.ofUser().get(files, RuleCompiler::compile))));
        }
    }

    /** As {@link #of}, on another thread and after what is needed sooner; the supplier waits for it. */
    static Supplier<RuleSet> inBackground(List<RuleFile> files, Supplier<?> sooner) {
        AtomicReference<RuleSet> result = new AtomicReference<>();
        RuleTimeout compiling = RuleTimeout.start(watch -> {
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
        RuleTimeout.start(watch -> new Sessions(new CompiledRules(List.of(), Map.of())));
    }

    /** Fires the rules on facts that belong together. A rule that throws or never stops ends in a {@link SolqcException}. */
    public void fire(List<?> facts) {
        RuleTimeout.run(watch -> fire(facts, watch));
    }

    /** As {@link #fire(List)}, for work that is already watched. */
    void fire(List<?> facts, RuleTimeout watch) {
        if (sessions == null) {
            return;
        }
        StatefulKnowledgeSessionImpl session = sessions.borrow();
        watch.begin(this, facts.size() * (sessions.ruleCount() + 1L));
        try {
            Passage passage = changesNoFact && !facts.isEmpty() && facts.get(0) instanceof RowFact
                    ? new Passage(session, facts.get(0))
                    : null;
            for (Object fact : facts) {
                watch.inserting(fact);
                if (passage == null) {
                    session.insert(fact);
                } else {
                    passage.send(fact);
                }
            }
            watch.inserting(null);
            session.fireAllRules(watch);
        } catch (RuntimeException | StackOverflowError e) {
            throw explain(e, facts, watch);
        } finally {
            watch.end();
        }
        sessions.giveBack(session);
    }

    private SolqcException explain(Throwable failure, List<?> facts, RuleTimeout watch) {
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
        if (inCondition == null || watch.isInlined()) {
            return watch.blame("failed", String.valueOf(what), failure);
        }
        // Drools does not say on which fact a condition threw, so each is tried alone.
        for (int i = 0; facts.size() > 1 && i < facts.size(); i++) {
            fire(List.of(facts.get(i)), watch);
        }
        String name = inCondition;
        Place place = files.stream()
                .flatMap(file -> file.rules().stream())
                .filter(rule -> rule.name().equals(name))
                .map(RuleFile.Rule::place)
                .reduce((earlier, later) -> later)
                .orElse(Place.NOWHERE);
        return place.problem(
                "the condition of rule " + Names.quote(name) + " failed"
                        + (facts.size() == 1 ? " on " + facts.get(0) : "") + ": " + what,
                failure);
    }

    RuleFile.Rule inlined(int number) {
        return Inlining.ruleOf(number, files);
    }

    /** The rule of a match, as its file has it. */
    Optional<RuleFile.Rule> ruleOf(Match match) {
        String packageName = match.getRule().getPackageName();
        String name = match.getRule().getName();
        return files.stream()
                .filter(file -> file.packageName().equals(packageName))
                .flatMap(file -> file.rules().stream())
                .filter(rule -> rule.name().equals(name))
                .findFirst();
    }
}
