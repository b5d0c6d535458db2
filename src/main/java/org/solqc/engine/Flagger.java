package org.solqc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.session.RuleMonitor;
import org.solqc.engine.session.RuleSet;
import org.solqc.error.Place;
import org.solqc.facts.Failure;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Profile;
import org.solqc.profile.RuleFile;
import org.solqc.series.Quality;
import org.solqc.support.text.Names;

/** Puts a row's evidence to the flag rules, once for each kind of evidence. Safe to share between threads. */
final class Flagger {
    private static final int MOST_REMEMBERED = 20_000;

    private final CheckPlan plan;
    private final RuleSet words;
    private final RuleSet scheme;
    private final Map<Evidence, Verdict> verdicts = new ConcurrentHashMap<>();

    private record FailureFact(String check, String variable, String severity, String kind, boolean low, boolean high)
            implements Failure {}

    Flagger(CheckPlan plan, RuleSet words, RuleSet scheme) {
        this.plan = plan;
        this.words = words;
        this.scheme = scheme;
    }

    /** The verdict on a row; {@code previous} is that on the row before, which is usually the same. */
    Verdict judge(RowFact row, @Nullable Verdict previous, RuleMonitor monitor) {
        Evidence evidence = new Evidence(row);
        if (previous != null && previous.evidence.equals(evidence)) {
            return previous;
        }
        Verdict verdict = verdicts.get(evidence);
        if (verdict == null) {
            verdict = ask(evidence, row, monitor);
            if (verdicts.size() > MOST_REMEMBERED) {
                verdicts.clear();
            }
            verdicts.put(evidence, verdict);
        }
        return verdict;
    }

    private Verdict ask(Evidence evidence, RowFact row, RuleMonitor monitor) {
        String[] inWords = flags(words, Profile.WORDS, evidence, row, monitor);
        Quality[] qualities = Arrays.stream(inWords)
                .map(word -> Names.constant(Quality.class, "flag of the words scheme", word, placeOf(Profile.WORDS)))
                .toArray(Quality[]::new);
        String[] flags = plan.profile.scheme().equals(Profile.WORDS)
                ? inWords
                : flags(scheme, plan.profile.scheme(), evidence, row, monitor);
        List<String> failed = IntStream.range(0, evidence.outcomes.length)
                .filter(check -> evidence.outcomes[check] >= Evidence.FAILED)
                .mapToObj(check -> plan.checks.get(check).id())
                .toList();
        return new Verdict(evidence, qualities, flags, failed);
    }

    private String[] flags(RuleSet rules, String schemeName, Evidence evidence, RowFact row, RuleMonitor monitor) {
        List<Object> facts = new ArrayList<>();
        long passed = 0;
        for (int check = 0; check < evidence.outcomes.length; check++) {
            long marked = evidence.markedBy(check);
            if (evidence.outcomes[check] == Evidence.PASSED) {
                passed |= marked;
            } else if (evidence.outcomes[check] != Evidence.UNTESTED) {
                addFailures(plan.checks.get(check), evidence.outcomes[check], marked, facts);
            }
        }
        List<ValueFact> values = new ArrayList<>();
        for (int i = 0; i < plan.variables().size(); i++) {
            values.add(new ValueFact(row, i, (passed >> i & 1) == 1, evidence.polarNight));
        }
        facts.addAll(values);
        rules.fire(facts, monitor);
        return values.stream()
                .map(value -> value.given()
                        .orElseThrow(() -> placeOf(schemeName)
                                .problem("no rule gave a flag to " + value
                                        + ". Add a last rule that flags every Value.")))
                .toArray(String[]::new);
    }

    private void addFailures(CheckDefinition check, byte outcome, long marked, List<Object> facts) {
        for (int i = 0; i < plan.variables().size(); i++) {
            if ((marked >> i & 1) == 1) {
                String variable = plan.variables().get(i);
                // What the first variable is held against errs the other way.
                boolean reversed = check.variables().indexOf(variable) > 0;
                facts.add(new FailureFact(
                        check.id(),
                        variable,
                        check.severity(),
                        check.kind(),
                        outcome == (reversed ? Evidence.HIGH : Evidence.LOW),
                        outcome == (reversed ? Evidence.LOW : Evidence.HIGH)));
            }
        }
    }

    private Place placeOf(String schemeName) {
        List<RuleFile> files = plan.profile.schemeRules(schemeName);
        return files.isEmpty()
                ? Place.NOWHERE
                : new Place(files.get(files.size() - 1).location().toString(), 0);
    }
}
