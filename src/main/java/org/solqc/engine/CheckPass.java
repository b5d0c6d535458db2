package org.solqc.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.solqc.engine.history.History;
import org.solqc.engine.session.RuleMonitor;
import org.solqc.engine.session.RuleTimeout;
import org.solqc.series.Sample;

/** One pass of the rules over one series. For one thread, though it spreads the work over the machine's cores. */
public final class CheckPass {
    /** Rows in one Drools session: enough to make a new session cheap, and few enough to stay in the processor's cache. */
    private static final int BATCH = 512;

    private static final int BATCHES_IN_A_JOB = 4;
    private static final int JOBS_AT_ONCE = Math.min(Runtime.getRuntime().availableProcessors(), 8) + 1;

    private final CheckPlan plan;
    private final Flagger flagger;
    private final boolean keepFindings;
    private final DatasetFact dataset;
    private final History history;

    private record Job(RuleTimeout running, List<JudgedRow> results) {
        void deliver(Consumer<List<JudgedRow>> sink) {
            running.await();
            sink.accept(results);
        }
    }

    CheckPass(CheckPlan plan, Flagger flagger, boolean keepFindings) {
        this.plan = plan;
        this.flagger = flagger;
        this.keepFindings = keepFindings;
        this.history = new History(plan.history, plan.variables::of);
        this.dataset = new DatasetFact(plan);
        plan.rules.fire(List.of(dataset));
    }

    public CheckPlan plan() {
        return plan;
    }

    /** The reader's warnings, then what the rules had to say about the series as a whole. */
    public List<String> warnings() {
        return Stream.concat(plan.info.provenance().warnings().stream(), dataset.warnings().stream())
                .toList();
    }

    /** Checks rows in time order, and gives them to the sink in that order, on this thread. */
    public void all(Iterable<Sample> samples, Consumer<? super JudgedRow> sink) {
        inBatches(samples, rows -> rows.forEach(sink));
    }

    /** As {@link #all}, a few thousand rows at a time. */
    public void inBatches(Iterable<Sample> samples, Consumer<List<JudgedRow>> sink) {
        inBatches(samples, BATCH, sink);
    }

    void inBatches(Iterable<Sample> samples, int batch, Consumer<List<JudgedRow>> sink) {
        Deque<Job> jobs = new ArrayDeque<>();
        Iterator<Sample> remaining = samples.iterator();
        while (remaining.hasNext()) {
            jobs.addLast(start(take(remaining, batch * BATCHES_IN_A_JOB), batch));
            if (jobs.size() >= JOBS_AT_ONCE) {
                jobs.removeFirst().deliver(sink);
            }
        }
        jobs.forEach(job -> job.deliver(sink));
    }

    /** Checks the next row at once. */
    public JudgedRow one(Sample sample) {
        Job job = start(List.of(next(sample)), 1);
        job.running().await();
        return job.results().get(0);
    }

    /** Lets later rows look back on this one, without checking it. */
    public void skip(Sample sample) {
        history.next(sample);
    }

    /** The rows that later ones can still look back on. */
    public List<Sample> recentRows() {
        return history.recent();
    }

    private List<RowFact> take(Iterator<Sample> samples, int most) {
        List<RowFact> rows = new ArrayList<>(most);
        while (rows.size() < most && samples.hasNext()) {
            rows.add(next(samples.next()));
        }
        return rows;
    }

    private RowFact next(Sample sample) {
        return new RowFact(plan, sample, history.next(sample));
    }

    private Job start(List<RowFact> rows, int batch) {
        List<JudgedRow> results = new ArrayList<>(rows.size());
        return new Job(
                RuleTimeout.start(monitor -> {
                    for (int from = 0; from < rows.size(); from += batch) {
                        judge(rows.subList(from, Math.min(rows.size(), from + batch)), results, monitor);
                    }
                }),
                results);
    }

    private void judge(List<RowFact> rows, List<JudgedRow> results, RuleMonitor monitor) {
        if (keepFindings) {
            rows.forEach(row -> row.trace = new RowTrace(monitor, plan.checks.size()));
        }
        plan.rules.fireOnEach(rows, dataset, monitor);
        Verdict verdict = null;
        for (RowFact row : rows) {
            verdict = flagger.judge(row, verdict, monitor);
            results.add(new JudgedRow(row, verdict));
        }
    }
}
