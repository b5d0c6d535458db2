package org.solqc.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.history.Surroundings;
import org.solqc.engine.session.RuleMonitor;
import org.solqc.engine.session.RuleTimeout;

/** Puts rows that have their surroundings to the check rules and then to the flag rules, on another thread. */
final class RowJudge {
    /** Rows in one Drools session: enough to make a new session cheap, and few enough to stay in the processor's cache. */
    static final int BATCH = 512;

    final CheckPlan plan;

    private final Flagger flagger;
    private final DatasetFact dataset;
    /** Live rows get new ones, between two jobs. */
    @Nullable
    SpanMarker spans;

    private final @Nullable BitSet unsettled;

    /** Rows that are being judged. */
    record Job(RuleTimeout running, List<Surroundings> rows, List<JudgedRow> results) {
        List<JudgedRow> await() {
            running.await();
            return results;
        }
    }

    /**
     * Starts on a series.
     *
     * @param spans null if the diagnoses have not been asked
     * @param unsettled the checks to leave untested because later rows have not come; null if all have
     */
    RowJudge(CheckPlan plan, Flagger flagger, @Nullable SpanMarker spans, @Nullable BitSet unsettled) {
        this.plan = plan;
        this.flagger = flagger;
        this.spans = spans;
        this.unsettled = unsettled;
        this.dataset = new DatasetFact(plan);
        plan.rules.fire(List.of(dataset));
    }

    /** The reader's warnings, then what the rules have had to say about the series as a whole. */
    List<String> warnings() {
        return Stream.concat(plan.info.provenance().warnings().stream(), dataset.warnings().stream())
                .toList();
    }

    Job start(List<Surroundings> settled, int batch, boolean keepFindings) {
        return start(settled, batch, keepFindings, RuleTimeout.SHARED_THREADS);
    }

    Job start(List<Surroundings> settled, int batch, boolean keepFindings, ExecutorService threads) {
        List<JudgedRow> results = new ArrayList<>(settled.size());
        RuleTimeout running = RuleTimeout.start(threads, monitor -> {
            for (int from = 0; from < settled.size(); from += batch) {
                judge(factsOf(settled, from, Math.min(settled.size(), from + batch)), keepFindings, results, monitor);
            }
        });
        return new Job(running, settled, results);
    }

    private List<RowFact> factsOf(List<Surroundings> settled, int from, int to) {
        List<RowFact> rows = new ArrayList<>(to - from);
        for (int row = from; row < to; row++) {
            rows.add(new RowFact(plan, settled.get(row)));
        }
        return rows;
    }

    private void judge(List<RowFact> rows, boolean keepFindings, List<JudgedRow> results, RuleMonitor monitor) {
        if (keepFindings) {
            rows.forEach(row -> row.outcomes.trace = new RowTrace(monitor, plan.checks.size(), unsettled));
        }
        if (spans != null) {
            spans.mark(rows);
        }
        plan.rules.fireOnEach(
                plan.secondSensors.isEmpty()
                        ? rows
                        : rows.stream().flatMap(RowFact::withOtherViews).toList(),
                dataset,
                monitor);
        Verdict verdict = null;
        for (RowFact row : rows) {
            verdict = flagger.judge(row, verdict, monitor);
            results.add(new JudgedRow(row, verdict));
        }
    }
}
