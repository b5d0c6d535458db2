package org.solqc.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.solqc.engine.history.History;
import org.solqc.engine.history.Surroundings;
import org.solqc.series.Sample;

/** The rules over rows that arrive one at a time, in time order. For one thread. */
public final class LivePass {
    private final RowJudge judge;
    private final History history;
    private final IdleChecks idleChecks;

    /** How many of the rows that the history has yet to give back were checked by an earlier pass. */
    private int alreadyJudged;

    LivePass(RowJudge judge, boolean waitsForLaterRows) {
        this.judge = judge;
        this.history = judge.plan.newHistory(waitsForLaterRows, Optional.empty());
        this.idleChecks = new IdleChecks(judge);
    }

    /** The checks whose rules name a look ahead. */
    static BitSet needingLaterRows(CheckPlan plan) {
        BitSet checks = new BitSet();
        for (int i = 0; i < plan.checks.size(); i++) {
            checks.set(
                    i,
                    plan.rulesOf(plan.checks.get(i)).stream()
                            .anyMatch(rule -> plan.history.stream()
                                    .anyMatch(look -> look.kind().looksAhead()
                                            && rule.calls(look.kind().method(), look.name()))));
        }
        return checks;
    }

    public CheckPlan plan() {
        return judge.plan;
    }

    public List<String> warnings() {
        return judge.warnings();
    }

    /** As {@link CheckPass#idleChecks}. */
    public Map<String, String> idleChecks() {
        return idleChecks.reasons();
    }

    /** Takes over from another pass: lets later rows see {@code recent}, without checking those again. */
    public void recall(List<Sample> recent) {
        recent.forEach(history::add);
        alreadyJudged += recent.size();
    }

    /** Sets what the diagnoses have marked, for the rows that are judged from now on. */
    public void mark(List<MarkedSpan> spans) {
        judge.spans = new SpanMarker(judge.plan, spans);
    }

    /** Returns the rows that this one has settled; unless the pass waits for later rows, that is itself. */
    public List<JudgedRow> add(Sample sample) {
        history.add(sample);
        return settled();
    }

    /** Returns the rows that were still waiting. */
    public List<JudgedRow> end() {
        history.end();
        return settled();
    }

    private List<JudgedRow> settled() {
        List<Surroundings> rows = new ArrayList<>();
        for (Surroundings row = history.poll(); row != null; row = history.poll()) {
            if (alreadyJudged > 0) {
                alreadyJudged--;
            } else {
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            return List.of();
        }
        RowJudge.Job job = judge.start(rows, RowJudge.BATCH, true);
        List<JudgedRow> results = job.await();
        idleChecks.watch(job);
        return results;
    }

    /** The rows that have been checked, and that later ones can still see. */
    public List<Sample> recent() {
        return Stream.concat(
                        history.recent().stream(), history.waiting().stream().limit(alreadyJudged))
                .toList();
    }

    /** The rows that wait for later ones. */
    public List<Sample> waiting() {
        return history.waiting().stream().skip(alreadyJudged).toList();
    }
}
