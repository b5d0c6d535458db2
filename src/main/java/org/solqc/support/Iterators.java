package org.solqc.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.UnaryOperator;

/** What the JDK's iterators lack. Going through a stream instead costs time on every row. */
public final class Iterators {
    private static final int BATCH = 1024;

    private Iterators() {}

    public static <T> Iterator<T> mapped(Iterator<T> items, UnaryOperator<T> change) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return items.hasNext();
            }

            @Override
            public T next() {
                return change.apply(items.next());
            }
        };
    }

    /** The same items, made on another thread a little before they are asked for. Nothing else may use that iterator. */
    public static <T> Iterator<T> ahead(Iterator<T> items) {
        ReadAhead<List<T>> batches = new ReadAhead<>(
                () -> {
                    List<T> batch = new ArrayList<>(BATCH);
                    while (batch.size() < BATCH && items.hasNext()) {
                        batch.add(items.next());
                    }
                    return batch;
                },
                List::isEmpty);
        return new Iterator<>() {
            private Iterator<T> batch = Collections.emptyIterator();
            private boolean ended;

            @Override
            public boolean hasNext() {
                try {
                    if (!ended && !batch.hasNext()) {
                        batch = batches.next().iterator();
                        ended = !batch.hasNext();
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return !ended;
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return batch.next();
            }
        };
    }
}
