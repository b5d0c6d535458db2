package org.solqc.support;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Predicate;

/**
 * Reads the parts of something in order, on another thread and a little before they are asked for. The first few start no
 * thread. What the reading throws comes out in its turn.
 */
public final class ReadAhead<T> implements AutoCloseable {
    private static final int PARTS_WITHOUT_A_THREAD = 3;
    private static final int MOST_AHEAD = 4;

    private final Reading<T> reading;
    private final Predicate<T> isLast;
    private final ExecutorService thread = Threads.onOneQueue("solqc-reader", 1);
    private final Deque<Future<Optional<T>>> ahead = new ArrayDeque<>();
    private int asked;
    private boolean ended;

    public interface Reading<T> {
        T next() throws IOException;
    }

    /** Nothing is read, and nothing may be asked for, after a part that {@code isLast}. */
    public ReadAhead(Reading<T> reading, Predicate<T> isLast) {
        this.reading = reading;
        this.isLast = isLast;
    }

    public T next() throws IOException {
        if (asked < PARTS_WITHOUT_A_THREAD) {
            asked++;
            return read().orElseThrow();
        }
        while (ahead.size() < MOST_AHEAD) {
            ahead.addLast(thread.submit(this::read));
        }
        return Threads.awaitFileWork(ahead.removeFirst()).orElseThrow();
    }

    private synchronized Optional<T> read() throws IOException {
        if (ended) {
            return Optional.empty();
        }
        // It stays so if the reading fails.
        ended = true;
        T part = reading.next();
        ended = isLast.test(part);
        return Optional.of(part);
    }

    /** Returns when no part is being read, and none will be. */
    @Override
    public synchronized void close() {
        ended = true;
        thread.shutdown();
    }
}
