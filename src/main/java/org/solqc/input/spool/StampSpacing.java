package org.solqc.input.spool;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How often each distance between neighbouring stamps occurs. */
final class StampSpacing {
    private static final int MOST_DISTANCES = 10_000;

    private final NavigableMap<Long, Long> counts = new TreeMap<>();

    /** Equal distances in a row, the first of them starting at {@code from}. */
    interface RunVisitor {
        void visit(long from, long distance, long count);
    }

    StampSpacing(BlockMerge rows) {
        forEachRun(rows, (from, distance, count) -> {
            if (counts.size() < MOST_DISTANCES || counts.containsKey(distance)) {
                counts.merge(distance, count, Long::sum);
            }
        });
    }

    /** Repeated stamps are passed over. */
    static void forEachRun(BlockMerge rows, RunVisitor visitor) {
        if (!rows.next()) {
            return;
        }
        long previous = rows.stamp();
        long from = previous;
        long distance = 0;
        long count = 0;
        while (rows.next()) {
            long next = rows.stamp() - previous;
            if (next != distance && next != 0) {
                if (count > 0) {
                    visitor.visit(from, distance, count);
                }
                from = previous;
                distance = next;
                count = 0;
            }
            count += next == 0 ? 0 : 1;
            previous = rows.stamp();
        }
        if (count > 0) {
            visitor.visit(from, distance, count);
        }
    }

    boolean isEmpty() {
        return counts.isEmpty();
    }

    boolean isEven() {
        return counts.size() == 1;
    }

    long shortest() {
        return counts.firstKey();
    }

    long total() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The commonest distance, unless that is a multiple of another common one, as in a series full of holes. */
    long usual() {
        long most = Collections.max(counts.values());
        long commonest = counts.entrySet().stream()
                .filter(entry -> entry.getValue() == most)
                .findFirst()
                .orElseThrow()
                .getKey();
        return counts.entrySet().stream()
                .filter(entry -> commonest % entry.getKey() == 0 && 4 * entry.getValue() >= most)
                .findFirst()
                .orElseThrow()
                .getKey();
    }
}
