package org.solqc.diagnosis.agreement;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.Slots;
import org.solqc.support.Medians;

/** One day's slots of a component, beside what the other two or a reference say that it should be. All are in W/m2. */
final class ComparedDay {
    private final double leanMargin;

    final DayRecord record;
    final Slots slots;
    /** NaN in a slot that cannot be compared. */
    final float[] value;

    final float[] expected;
    /** The part of the expected ghi that comes straight from the sun. Against a reference it is an estimate. */
    final float[] beam;
    /** The median ratio of its own slots. */
    double ratio = Double.NaN;
    /** The ratio of the days around. */
    double usual = 1;

    /** What a lean of the pyranometer adds to the expected ghi; empty without one. */
    float[] lean = {};

    /** The share of dni by which the pyranometer's cosine error makes it read too high, at any height of the sun. */
    double cosineError;

    /** Whether it is held against the other two components, whose healthy ratio is 1. */
    private final boolean closes;

    ComparedDay(DayRecord record, Slots slots, double leanMargin, boolean closes) {
        this.closes = closes;
        this.record = record;
        this.leanMargin = leanMargin;
        this.slots = slots;
        this.value = new float[slots.count];
        this.expected = new float[slots.count];
        this.beam = new float[slots.count];
        Arrays.fill(value, Float.NaN);
    }

    boolean has(int slot) {
        return !Float.isNaN(value[slot]);
    }

    IntStream slots() {
        return IntStream.range(0, value.length).filter(this::has);
    }

    double beamShare(int slot) {
        return beam[slot] / expected[slot];
    }

    /** What a pyranometer with this one's lean and cosine error reads, if it reads right with the sun 45 degrees up. */
    double withResponse(int slot) {
        return expected[slot]
                + (lean.length == 0 ? 0 : lean[slot])
                + cosineError * beam[slot] * (1 / slots.mu(slot) - Math.sqrt(2));
    }

    /**
     * How far the value is above the usual ratio. Among three components, that may come from a fault of the days around,
     * and a lean may not have begun yet. So these two only ever explain a departure, and never make one.
     */
    double excess(int slot) {
        double excess = closes
                ? less(value[slot] - expected[slot], (usual - 1) * expected[slot])
                : value[slot] - usual * expected[slot];
        return lean.length == 0 ? excess : less(excess, leanMargin * lean[slot]);
    }

    /** What is left of an excess when any part of {@code most} is taken off. */
    private static double less(double excess, double most) {
        return excess - Math.max(Math.min(0, most), Math.min(Math.max(0, most), excess));
    }

    /** Over some slots, and against the usual ratio and the lean. */
    double ratioOver(IntStream some) {
        double[] sums = new double[2];
        some.forEach(slot -> {
            sums[0] += excess(slot);
            sums[1] += expected[slot];
        });
        return 1 + sums[0] / (usual * sums[1]);
    }

    /** The median of a quantity of the days that are this near to one, and have it. */
    static double medianAround(double[] byDay, int place, int reach) {
        return Medians.of(
                Arrays.copyOfRange(byDay, Math.max(0, place - reach), Math.min(byDay.length, place + reach + 1)));
    }
}
