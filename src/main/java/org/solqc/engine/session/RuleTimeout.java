package org.solqc.engine.session;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.solqc.error.SolqcException;
import org.solqc.support.Threads;

/** Runs rules on another thread, so that one that never returns is named and hangs nothing. */
public final class RuleTimeout {
    private static final int SECONDS_WITHOUT_PROGRESS = 10;

    private static final String THREAD_NAME = "solqc-rules";

    /** Work given to these starts at once. */
    public static final ExecutorService SHARED_THREADS = Executors.newCachedThreadPool(Threads.named(THREAD_NAME));

    private final RuleMonitor monitor = new RuleMonitor();
    private final Future<?> job;

    private RuleTimeout(ExecutorService threads, Consumer<RuleMonitor> work) {
        job = threads.submit(() -> work.accept(monitor));
    }

    public static RuleTimeout start(Consumer<RuleMonitor> work) {
        return start(SHARED_THREADS, work);
    }

    public static RuleTimeout start(ExecutorService threads, Consumer<RuleMonitor> work) {
        return new RuleTimeout(threads, work);
    }

    /** Work given to these waits for its turn. */
    public static ExecutorService newThreads(int count) {
        return Threads.onOneQueue(THREAD_NAME, count);
    }

    /** Waits for the work, and throws what it threw. */
    public void await() {
        long seen = -1;
        // Counted in waits, not by the clock, so that a suspended machine is not taken for a stuck rule.
        for (int idle = 0; idle < SECONDS_WITHOUT_PROGRESS; ) {
            try {
                job.get(1, TimeUnit.SECONDS);
                return;
            } catch (TimeoutException e) {
                idle = monitor.isFiring() && monitor.progress() == seen ? idle + 1 : 0;
                seen = monitor.progress();
            } catch (ExecutionException e) {
                throw Threads.causeOf(e);
            } catch (InterruptedException e) {
                throw Threads.interrupted(e);
            }
        }
        SolqcException stuck = monitor.blame(
                "did not finish in " + SECONDS_WITHOUT_PROGRESS + " s",
                "it seems caught in a loop. Remove the loop, or give it an end.",
                new TimeoutException());
        // Only now, since an interrupted rule may move on from the row that it was stuck on.
        job.cancel(true);
        throw stuck;
    }
}
