package org.solqc.input.spool;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.solqc.series.Step;

/** How often each distance between neighbouring stamps occurs. */
final class StampSpacing {
    private static final int MOST_DISTANCES = 10_000;
    private static final List<Long> USUAL_STEPS = LongStream.concat(
                    LongStream.of(1, 2, 3, 5, 10, 15, 20, 30)
                            .flatMap(count -> LongStream.of(1000 * count, Step.MINUTE * count)),
                    LongStream.of(1, 2, 3, 4, 6, 12, 24).map(hours -> hours * Step.HOUR))
            .boxed()
            .toList();

    private final NavigableMap<Long, Long> counts = new TreeMap<>();

    /** Equal distances in a row, the first of them starting at {@code from}. */
    interface RunVisitor {
        void visit(long from, long distance, long count);
    }

    StampSpacing(Stamps rows) {
        forEachRun(rows, (from, distance, count) -> {
            if (counts.size() < MOST_DISTANCES || counts.containsKey(distance)) {
                counts.merge(distance, count, Long::sum);
            }
        });
    }

    /** Repeated stamps are passed over. */
    static void forEachRun(Stamps rows, RunVisitor visitor) {
        if (!rows.next()) {
            return;
        }
        long previous = rows.stamp();
        long from = previous;
        long distance = 0;
        long count = 0;
        while (rows.next()) {
            long next = rows.stamp() - previous;
            if (next != distance && next > 0) {
                if (count > 0) {
                    visitor.visit(from, distance, count);
                }
                from = previous;
                distance = next;
                count = 0;
            }
            count += next > 0 ? 1 + rows.skipEvery(distance) : 0;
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

    /** Whether every distance is so many times the shortest, so that no stamp can be off its place. */
    boolean isOnGrid() {
        return counts.keySet().stream().allMatch(distance -> distance % shortest() == 0)
                && (isEmpty() || usual() == shortest());
    }

    /** Whether most rows are the usual distance apart, and there are enough of them to call that a step. */
    boolean isSteady() {
        return total() >= 3 && 2 * counts.getOrDefault(usual(), 0L) >= total();
    }

    /** Where rows come in quick bursts with long pauses between, the longest distance within a burst; else 0. */
    long burst() {
        long within = 0;
        long passed = 0;
        for (Map.Entry<Long, Long> distance : counts.entrySet()) {
            if (within > 0
                    && distance.getKey() >= 8 * within
                    && 20 * (total() - passed) >= total()
                    && 2 * passed >= total() - 1) {
                return within;
            }
            within = distance.getKey();
            passed += distance.getValue();
        }
        return 0;
    }

    /** The step that the shorter distances scatter round: a whole part of a day if one is near, else whole seconds. */
    long nominal(long burst) {
        NavigableMap<Long, Long> steps = counts.tailMap(burst, false);
        long passed = 0;
        long low = steps.firstKey();
        long aTenth = steps.values().stream().mapToLong(Long::longValue).sum() / 10;
        for (Map.Entry<Long, Long> distance : steps.entrySet()) {
            low = passed <= aTenth ? distance.getKey() : low;
            passed += distance.getValue();
        }
        Map<Long, Long> near = steps.subMap((long) (0.85 * low), true, (long) (1.55 * low), true);
        long count = near.values().stream().mapToLong(Long::longValue).sum();
        double mean = near.entrySet().stream()
                        .mapToDouble(entry -> (double) entry.getKey() * entry.getValue())
                        .sum()
                / count;
        long round = USUAL_STEPS.stream()
                .min(Comparator.comparingDouble(step -> Math.abs(Math.log(step / mean))))
                .orElseThrow();
        return Math.abs(mean / round - 1) <= 0.03 + 0.2 / count
                ? round
                : mean < 1000 ? Math.round(mean) : 1000 * Math.round(mean / 1000);
    }
}
