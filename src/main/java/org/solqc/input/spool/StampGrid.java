package org.solqc.input.spool;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Step;

/**
 * Puts a stamp that is up to a tenth of a step early or late on its place. The places are found for each stretch of
 * rows, since a logger that is started again may keep other ones.
 */
final class StampGrid {
    static final StampGrid NONE = new StampGrid(Step.MINUTE);

    private static final int FEWEST_ROWS = 3;
    private static final int MOST_STRETCHES = 100_000;

    private final long step;
    private final long tolerance;
    private final NavigableMap<Long, GridPart> stretches = new TreeMap<>();

    /** Up to the stamp {@code last}, the places are {@code onePlace} and whole steps from it. */
    private record GridPart(long last, long onePlace) {}

    private StampGrid(long step) {
        this.step = step;
        this.tolerance = step / 10;
    }

    /**
     * @param given the step that the user or the format gives, if any
     * @param burst rows no further apart than this are of one time
     */
    static StampGrid of(StampSpacing spacing, Supplier<Stamps> rows, @Nullable Step given, long burst) {
        if (spacing.isEmpty()) {
            return NONE;
        }
        long nominal = spacing.nominal(burst);
        StampGrid grid = new StampGrid(
                given != null && Math.abs(given.millis() - nominal) < nominal / 5 ? given.millis() : nominal);
        grid.findStretches(rows.get(), burst);
        return grid;
    }

    private void findStretches(Stamps rows, long burst) {
        SummaryStatistics offsets = new SummaryStatistics();
        long first = 0;
        long previous = 0;
        while (rows.next() && stretches.size() < MOST_STRETCHES) {
            long offset = offsetFrom(first, rows.stamp());
            long distance = rows.stamp() - previous;
            boolean continues = offsets.getN() > 0
                    && (distance <= burst || distance >= step - 3 * tolerance)
                    && Math.max(offsets.getMax(), (double) offset) - Math.min(offsets.getMin(), (double) offset)
                            <= 2 * tolerance;
            if (!continues) {
                addStretch(first, previous, offsets);
                offsets.clear();
                first = rows.stamp();
            }
            offsets.addValue(continues ? (double) offset : 0);
            previous = rows.stamp();
        }
        addStretch(first, previous, offsets);
    }

    /** Takes the roundest places that the stamps scatter round. A few seconds are never meant. */
    private void addStretch(long first, long last, SummaryStatistics offsets) {
        if (offsets.getN() < FEWEST_ROWS) {
            return;
        }
        double scatter = offsets.getStandardDeviation();
        double farthest = Math.max(2.5 * scatter, (double) Math.min(tolerance, Step.MINUTE - 1));
        for (long roundness :
                new long[] {step, step / 2, Step.HOUR, 15 * Step.MINUTE, 5 * Step.MINUTE, Step.MINUTE, 10_000, 1000}) {
            if (roundness > 0 && roundness <= step) {
                long place = Math.round((first + offsets.getMean()) / roundness) * roundness;
                double miss = Math.abs(place - first - offsets.getMean());
                boolean holdsAll = offsets.getMax() - (place - first) <= tolerance
                        && place - first - offsets.getMin() <= tolerance;
                if (miss <= farthest && (holdsAll || miss + 2 * scatter <= tolerance)) {
                    stretches.put(first, new GridPart(last, place));
                    return;
                }
            }
        }
    }

    long place(long stamp) {
        Map.Entry<Long, GridPart> stretch = stretches.floorEntry(stamp);
        if (stretch == null || stamp > stretch.getValue().last()) {
            return stamp;
        }
        long offset = offsetFrom(stretch.getValue().onePlace(), stamp);
        return Math.abs(offset) <= tolerance ? stamp - offset : stamp;
    }

    /** How far a stamp is from the nearest time that is whole steps from another. */
    private long offsetFrom(long origin, long stamp) {
        return Math.floorMod(stamp - origin + step / 2, step) - step / 2;
    }
}
