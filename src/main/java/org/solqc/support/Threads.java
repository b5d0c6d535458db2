package org.solqc.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;

/** solqc's own threads. They are daemons, because a rule caught in a loop of its own cannot be stopped from outside. */
public final class Threads {
    private Threads() {}

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** So many threads on one queue. They start when there is work and end when there is none, so nothing needs closing. */
    public static ExecutorService onOneQueue(String name, int count) {
        ThreadPoolExecutor threads =
                new ThreadPoolExecutor(count, count, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), named(name));
        threads.allowCoreThreadTimeOut(true);
        return threads;
    }

    /** What the other thread threw, to be thrown on this one. */
    public static RuntimeException causeOf(ExecutionException e) {
        if (e.getCause() instanceof Error error) {
            throw error;
        }
        if (e.getCause() instanceof IOException failure) {
            return new UncheckedIOException(failure);
        }
        return e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
    }

    /** What to throw when a wait is interrupted. The thread stays marked as interrupted. */
    public static SolqcException interrupted(InterruptedException e) {
        Thread.currentThread().interrupt();
        return Place.NOWHERE.problem("the run was interrupted.", e);
    }

    /** Starts some work on a thread of its own. The supplier waits for it, and throws what it threw. */
    public static <T> Supplier<T> start(String name, Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        named(name).newThread(task).start();
        return () -> await(task);
    }

    /** Waits for another thread's work, and throws what it threw. */
    public static <T> T await(Future<T> work) {
        try {
            return work.get();
        } catch (ExecutionException e) {
            throw causeOf(e);
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    /** As {@link #await}, for work on files. */
    public static <T> T awaitFileWork(Future<T> work) throws IOException {
        try {
            return await(work);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
