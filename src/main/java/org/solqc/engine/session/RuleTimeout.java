package org.solqc.engine.session;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;

/** Runs rules on another thread, so that one that never returns is named and hangs nothing. */
public final class RuleTimeout {
    private static final int SECONDS_WITHOUT_PROGRESS = 10;

    /** Daemons, because a rule caught in a loop of its own cannot be stopped from outside. */
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "solqc-rules");
        thread.setDaemon(true);
        return thread;
    });

    private final RuleMonitor monitor = new RuleMonitor();
    private final Future<?> job;

    private RuleTimeout(Consumer<RuleMonitor> work) {
        job = THREADS.submit(() -> work.accept(monitor));
    }

    public static RuleTimeout start(Consumer<RuleMonitor> work) {
        return new RuleTimeout(work);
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
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw Place.NOWHERE.problem("the run was interrupted.", e);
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
