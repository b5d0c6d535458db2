package org.solqc.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/**
 * Passes items on, in order, to a consumer that runs on another thread, so that making them and using them each have a
 * core. A few items start no thread. What the consumer throws comes out of a later call, and it gets nothing after that.
 */
public final class Relay<T> implements Consumer<T> {
    private static final int BATCH = 2048;
    private static final int MOST_WAITING = 3;

    private final Consumer<? super T> consumer;
    private final ExecutorService thread;
    private final Deque<Future<?>> waiting = new ArrayDeque<>();
    private List<T> batch = new ArrayList<>();

    private volatile boolean stopped;

    public Relay(String threadName, Consumer<? super T> consumer) {
        this.consumer = consumer;
        this.thread = Threads.onOneQueue(threadName, 1);
    }

    @Override
    public void accept(T item) {
        batch.add(item);
        if (batch.size() == BATCH) {
            List<T> full = batch;
            batch = new ArrayList<>(full.size());

            waiting.addLast(thread.submit(() -> consume(full)));
            awaitAllBut(MOST_WAITING);
        }
    }

    /** Returns when the consumer has had every item. */
    public void finish() {
        awaitAllBut(0);
        consume(batch);
        batch.clear();
    }

    private void consume(List<T> items) {
        try {
            if (!stopped) {
                items.forEach(consumer);
            }
        } catch (RuntimeException | Error e) {
            stopped = true;
            throw e;
        }
    }

    private void awaitAllBut(int batches) {
        try {
            while (waiting.size() > batches) {
                Threads.await(waiting.removeFirst());
            }
        } catch (RuntimeException e) {
            stopped = true;
            throw e;
        }
    }
}
