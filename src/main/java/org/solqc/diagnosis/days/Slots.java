package org.solqc.diagnosis.days;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.solqc.series.ReferenceValues;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;

/**
 * A day's shortwave and air as means over equal slots of the clock. Over ten minutes the response times of instruments
 * no longer matter, and a year takes about a megabyte.
 */
public final class Slots {
    public static final Slots NONE = new Slots(0, Step.DAY, 0);
    private static final int PARTS = DayRows.COMPONENTS.size();
    private static final int MU = 2 * PARTS;
    private static final int TEMPERATURE = MU + 1;
    private static final int HUMIDITY = MU + 2;

    public final long millis;
    public final int count;
    private final long origin;
    /** The components, their references, and then the rest. What the day lacks is null. */
    private final float[] @Nullable [] means = new float[HUMIDITY + 1][];

    private double i0;

    private Slots(long origin, long millis, int count) {
        this.origin = origin;
        this.millis = millis;
        this.count = count;
    }

    /** The station's own values, in slots of at least this length. */
    public static Slots of(DayRows rows, SeriesInfo info, long leastMillis) {
        int temperature = info.indexOf(Variables.TEMPERATURE);
        int humidity = info.indexOf(Variables.HUMIDITY);
        return filled(rows, info, leastMillis, (slots, slot, from, to) -> {
            slots.putComponents(rows, slot, from, to);
            slots.put(TEMPERATURE, slot, from, to, row -> rows.sample(row).value(temperature));
            slots.put(HUMIDITY, slot, from, to, row -> rows.sample(row).value(humidity));
        });
    }

    /** The station and its references, where both have a value. */
    public static Slots paired(DayRows rows, SeriesInfo info, long leastMillis) {
        Step coarsest = Objects.requireNonNullElse(info.references().coarsest(), info.step());
        int[] own = DayRows.COMPONENTS.stream().mapToInt(info::indexOf).toArray();
        int[] theirs = DayRows.COMPONENTS.stream()
                .mapToInt(info.references().variables()::indexOf)
                .toArray();
        return filled(rows, info, Math.max(leastMillis, coarsest.millis()), (slots, slot, from, to) -> {
            slots.put(MU, slot, from, to, row -> rows.light(row).mu());
            for (int part = 0; part < PARTS; part++) {
                int column = own[part];
                int reference = theirs[part];
                if (column >= 0 && reference >= 0) {
                    slots.put(part, slot, from, to, row -> ofPair(rows.sample(row), column, reference, true));
                    slots.put(PARTS + part, slot, from, to, row -> ofPair(rows.sample(row), column, reference, false));
                }
            }
        });
    }

    private static double ofPair(Sample sample, int column, int reference, boolean own) {
        ReferenceValues references = sample.references();
        if (references == null) {
            return Double.NaN;
        }
        double value = references.paired()[reference].own()[column];
        double other = references.paired()[reference].reference()[reference];
        return Double.isNaN(value + other) ? Double.NaN : own ? value : other;
    }

    private interface SlotValue {
        void fill(Slots slots, int slot, int fromRow, int toRow);
    }

    private static Slots filled(DayRows rows, SeriesInfo info, long leastMillis, SlotValue filler) {
        Sample first = rows.sample(0);
        long millis = Math.min(Step.DAY, Math.max(leastMillis, info.step().millis()));
        long midnight = info.dayOf(first) * Step.DAY - info.dayLeadMillis();
        long grid = Math.min(millis, Step.HOUR);
        Slots slots = info.step().isSubDaily()
                ? new Slots(
                        Math.round((double) midnight / grid) * grid, millis, (int) ((Step.DAY + millis - 1) / millis))
                : new Slots(first.start(), first.end() - first.start(), 1);
        slots.i0 = rows.light(0).i0();
        for (int from = 0, to = 0; from < rows.size(); from = to) {
            int slot = slots.at(rows.sample(from).middle());
            while (to < rows.size() && slots.at(rows.sample(to).middle()) == slot) {
                to++;
            }
            filler.fill(slots, slot, from, to);
        }
        return slots;
    }

    /** Means over different rows would not add up, so a row counts only if it has all that the slot has. */
    private void putComponents(DayRows rows, int slot, int from, int to) {
        int inSlot = 0;
        for (int row = from; row < to; row++) {
            inSlot |= partsOf(rows, row);
        }
        double[] sums = new double[PARTS + 1];
        int complete = 0;
        for (int row = from; row < to; row++) {
            if (partsOf(rows, row) == inSlot) {
                for (int part = 0; part < PARTS; part++) {
                    sums[part] += rows.value(part, row);
                }
                sums[PARTS] += rows.light(row).mu();
                complete++;
            }
        }
        for (int part = 0; part <= PARTS; part++) {
            set(part == PARTS ? MU : part, slot, sums[part] / complete);
        }
    }

    private static int partsOf(DayRows rows, int row) {
        int parts = 0;
        for (int part = 0; part < PARTS; part++) {
            parts |= Double.isNaN(rows.value(part, row)) ? 0 : 1 << part;
        }
        return parts;
    }

    private void put(int what, int slot, int from, int to, IntToDoubleFunction ofRow) {
        double sum = 0;
        int known = 0;
        for (int row = from; row < to; row++) {
            double value = ofRow.applyAsDouble(row);
            if (!Double.isNaN(value)) {
                sum += value;
                known++;
            }
        }
        set(what, slot, sum / known);
    }

    private void set(int what, int slot, double mean) {
        if (!Double.isNaN(mean)) {
            float[] values = means[what];
            if (values == null) {
                values = new float[count];
                Arrays.fill(values, Float.NaN);
                means[what] = values;
            }
            values[slot] = (float) mean;
        }
    }

    private double get(int what, int slot) {
        float[] values = means[what];
        return values == null ? Double.NaN : values[slot];
    }

    /** The slot that holds a time, or else the nearest. */
    public int at(long time) {
        return (int) Math.max(0, Math.min(count - 1, (time - origin) / millis));
    }

    public long start(int slot) {
        return origin + slot * millis;
    }

    public long middle(int slot) {
        return start(slot) + millis / 2;
    }

    public double minutes() {
        return (double) millis / Step.MINUTE;
    }

    public double value(int component, int slot) {
        return get(component, slot);
    }

    public double reference(int component, int slot) {
        return get(PARTS + component, slot);
    }

    public double mu(int slot) {
        return get(MU, slot);
    }

    public double i0() {
        return i0;
    }

    public double temperature(int slot) {
        return get(TEMPERATURE, slot);
    }

    public double humidity(int slot) {
        return get(HUMIDITY, slot);
    }
}
