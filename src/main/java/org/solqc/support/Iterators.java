package org.solqc.support;

import java.util.Iterator;
import java.util.function.UnaryOperator;

/** What the JDK's iterators lack. Going through a stream instead costs time on every row. */
public final class Iterators {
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
}
