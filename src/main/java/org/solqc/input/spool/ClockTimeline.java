package org.solqc.input.spool;

import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.solqc.series.Label;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Names;

/** The intervals of a series stamped with instants, whose step may change part-way. */
final class ClockTimeline implements Timeline {
    /** So many equal distances in a row are a new step rather than gaps. */
    private static final int RUN_FOR_ANY_STEP = 12;

    /** A shorter distance cannot be a gap, so it takes less to believe it. */
    private static final int RUN_FOR_FINER_STEP = 3;

    /** So many rows a day apart, among finer ones, may be daily values. */
    private static final int RUN_OF_DAYS = 3;

    private final Label label;
    private final long[] froms;
    private final long[] lengths;
    private final Step step;

    private ClockTimeline(Label label, NavigableMap<Long, Long> lengthsFrom, Step step) {
        this.label = label;
        this.froms = lengthsFrom.keySet().stream().mapToLong(Long::longValue).toArray();
        this.lengths = lengthsFrom.values().stream().mapToLong(Long::longValue).toArray();
        this.step = step;
    }

    static ClockTimeline fixed(Step step, Label label) {
        return new ClockTimeline(label, new TreeMap<>(Map.of(Long.MIN_VALUE, step.millis())), step);
    }

    static ClockTimeline found(
            StampSpacing spacing, Supplier<Stamps> rows, Label label, SpooledSeries.Remarks remarks) {
        long usual = spacing.usual();
        NavigableMap<Long, Long> lengthsFrom = new TreeMap<>();
        NavigableMap<Long, Long> daily = new TreeMap<>();
        if (!spacing.isEven()) {
            StampSpacing.forEachRun(rows.get(), (from, distance, count) -> {
                long current =
                        lengthsFrom.isEmpty() ? 0 : lengthsFrom.lastEntry().getValue();
                boolean believed = (count >= RUN_FOR_ANY_STEP && distance < Step.DAY)
                        || (count >= RUN_FOR_FINER_STEP
                                && (distance < current
                                        || (distance == usual && (current == 0 || distance % current != 0))));
                if (!believed && count >= RUN_OF_DAYS && distance == Step.DAY && usual < Step.DAY) {
                    daily.putIfAbsent(from, count);
                }
                // A clock that drifts by a few per cent has not changed its step.
                if (believed && Math.abs(distance - current) > current / 10) {
                    lengthsFrom.put(current == 0 ? Long.MIN_VALUE : from + (label == Label.END ? 1 : 0), distance);
                }
            });
        }
        if (!daily.isEmpty()) {
            remarks.warn(
                    "From " + Instant.ofEpochMilli(daily.firstKey()) + ", "
                            + daily.firstEntry().getValue() + " rows are a day apart. Each was taken as "
                            + Step.ofMillis(usual).words()
                            + ", but the step may change there. If they are daily values, give them a file and a run of their own.");
        }
        lengthsFrom.putIfAbsent(Long.MIN_VALUE, usual);
        Map.Entry<Long, Long> change = lengthsFrom.higherEntry(Long.MIN_VALUE);
        if (change != null) {
            remarks.assume("The step changes from "
                    + Step.ofMillis(lengthsFrom.firstEntry().getValue()).words() + " to "
                    + Step.ofMillis(change.getValue()).words()
                    + " at " + Instant.ofEpochSecond(Math.floorDiv(change.getKey(), 1000))
                    + (lengthsFrom.size() > 2 ? ", and " + Names.count(lengthsFrom.size() - 2L, "more time") : "")
                    + ". If those are gaps, give --step.");
        }
        return new ClockTimeline(
                label,
                lengthsFrom,
                Step.ofMillis(
                        lengthsFrom.containsValue(usual)
                                ? usual
                                : lengthsFrom.firstEntry().getValue()));
    }

    @Override
    public Step step() {
        return step;
    }

    @Override
    public TimeForm form() {
        return TimeForm.INSTANT;
    }

    @Override
    public long stamp(long read) {
        return read;
    }

    @Override
    public long start(long stamp) {
        return label.startOf(stamp, length(stamp));
    }

    @Override
    public long end(long stamp) {
        return start(stamp) + length(stamp);
    }

    @Override
    public boolean hasOneLength() {
        return lengths.length == 1;
    }

    private long length(long stamp) {
        if (hasOneLength()) {
            return lengths[0];
        }
        int found = Arrays.binarySearch(froms, stamp);
        return lengths[found >= 0 ? found : -found - 2];
    }
}
