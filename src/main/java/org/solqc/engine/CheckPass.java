package org.solqc.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.solqc.engine.history.History;
import org.solqc.engine.history.Surroundings;
import org.solqc.engine.session.RuleTimeout;
import org.solqc.series.Sample;
import org.solqc.series.Series;

/** One pass of the rules over one series. For one thread, though it spreads the work over the machine's cores. */
public final class CheckPass {
    private static final int BATCHES_IN_A_JOB = 4;
    private static final int THREADS = Math.max(2, Math.min(Runtime.getRuntime().availableProcessors(), 8));

    /** More than there are threads, so that none of those has to wait for this one to hand it the next. */
    private static final int JOBS_AT_ONCE = THREADS + 3;

    private final RowJudge judge;
    private final boolean keepFindings;
    private final Iterator<Sample> samples;
    private final History history;
    private final IdleChecks idleChecks;
    private final ExecutorService threads;
    private final Deque<RowJudge.Job> jobs = new ArrayDeque<>();
    private int batch = RowJudge.BATCH;
    private int jobsAtOnce = JOBS_AT_ONCE;
    private LongPredicate wanted = stamp -> true;
    private long lastWanted = Long.MAX_VALUE;
    private boolean exhausted;

    CheckPass(RowJudge judge, Series series, boolean keepFindings) {
        this.judge = judge;
        this.keepFindings = keepFindings;
        this.samples = series.iterator();
        this.history = judge.plan.newHistory(true, Optional.of(series));
        this.idleChecks = new IdleChecks(judge);
        // A program may check thousands of short series, and each is not worth threads of its own.
        boolean isShort = series.info().extent().rows() <= (long) THREADS * BATCHES_IN_A_JOB * RowJudge.BATCH;
        this.threads = isShort ? RuleTimeout.SHARED_THREADS : RuleTimeout.newThreads(THREADS);
    }

    /** Checks only the rows with some stamps, of which {@code last} is the last. They still see all the others. */
    public CheckPass only(LongPredicate stamps, long last) {
        wanted = stamps;
        lastWanted = last;
        return this;
    }

    CheckPass inBatchesOf(int rows) {
        batch = rows;
        return this;
    }

    CheckPass withJobsAtOnce(int most) {
        jobsAtOnce = most;
        return this;
    }

    public CheckPlan plan() {
        return judge.plan;
    }

    /** The reader's warnings, then what the rules have had to say about the series as a whole. */
    public List<String> warnings() {
        return judge.warnings();
    }

    /** The checks that have tested no row although their variables have values, each with the reason. */
    public Map<String, String> idleChecks() {
        return idleChecks.reasons();
    }

    /** Gives the rows to the sink in time order, on this thread. */
    public void forEach(Consumer<? super JudgedRow> sink) {
        for (List<JudgedRow> rows = next(); !rows.isEmpty(); rows = next()) {
            rows.forEach(sink);
        }
    }

    /** The next few thousand rows, always as many for one series; none at the end. */
    public List<JudgedRow> next() {
        while (!exhausted && jobs.size() < jobsAtOnce) {
            List<Surroundings> rows = take(batch * BATCHES_IN_A_JOB);
            if (!rows.isEmpty()) {
                jobs.addLast(judge.start(rows, batch, keepFindings, threads));
            }
        }
        RowJudge.Job job = jobs.pollFirst();
        if (job == null) {
            return List.of();
        }
        List<JudgedRow> results = job.await();
        idleChecks.watch(job);
        return results;
    }

    private List<Surroundings> take(int most) {
        List<Surroundings> rows = new ArrayList<>(most);
        while (!exhausted && rows.size() < most) {
            Surroundings row = history.next(samples);
            exhausted = row == null || row.sample().stamp() > lastWanted;
            if (row != null && wanted.test(row.sample().stamp())) {
                rows.add(row);
            }
        }
        return rows;
    }
}
