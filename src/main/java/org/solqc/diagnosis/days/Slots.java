package org.solqc.diagnosis.days;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.series.PairedValues;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;

/**
 * A day's shortwave and air as means over equal slots of the clock. Over ten minutes the response times of instruments
 * no longer matter, and a year takes about a megabyte.
 */
public final class Slots {
    public static final Slots NONE = new Slots(0, Step.DAY, 0, 0);
    private static final int PARTS = DayRows.COMPONENTS.size();
    private static final int ALL_PARTS = (1 << PARTS) - 1;
    private static final int MU = 2 * PARTS;
    private static final int TEMPERATURE = MU + 1;
    private static final int HUMIDITY = MU + 2;
    private static final int EACH_REFERENCE = MU + 3;

    public final long millis;
    public final int count;
    private final long origin;
    /** The components, their references' medians, the rest, and then each reference alone. What the day lacks is null. */
    private final float[] @Nullable [] means;

    private double i0;

    private Slots(long origin, long millis, int count, int references) {
        this.means = new float[EACH_REFERENCE + PARTS * references][];
        this.origin = origin;
        this.millis = millis;
        this.count = count;
    }

    /** The station's own values, in slots of at least this length. */
    public static Slots of(LocalDate date, DayRows rows, SeriesInfo info, long leastMillis) {
        double[] temperatures = rows.column(info.indexOf(Variables.TEMPERATURE));
        double[] humidities = rows.column(info.indexOf(Variables.HUMIDITY));
        return filled(date, rows, info, leastMillis, (slots, slot, from, to) -> {
            slots.putComponents(rows, slot, from, to);
            slots.put(TEMPERATURE, slot, from, to, temperatures);
            slots.put(HUMIDITY, slot, from, to, humidities);
        });
    }

    /** The station and its references, where both have a value. */
    public static Slots paired(LocalDate date, DayRows rows, SeriesInfo info, long leastMillis) {
        Step coarsest = Objects.requireNonNullElse(info.references().coarsest(), info.step());
        int[] own = DayRows.COMPONENTS.stream().mapToInt(info::indexOf).toArray();
        int[] theirs = DayRows.COMPONENTS.stream()
                .mapToInt(info.references().variables()::indexOf)
                .toArray();
        return filled(date, rows, info, Math.max(leastMillis, coarsest.millis()), (slots, slot, from, to) -> {
            slots.set(MU, slot, IntStream.range(from, to).mapToDouble(rows::mu).sum() / (to - from));
            for (int part = 0; part < PARTS; part++) {
                if (own[part] >= 0 && theirs[part] >= 0) {
                    slots.putPairs(
                            part, slot, pairsIn(rows, from, to, own[part], theirs[part]), own[part], theirs[part]);
                }
            }
        });
    }

    private static List<PairedValues> pairsIn(DayRows rows, int from, int to, int own, int theirs) {
        return IntStream.range(from, to)
                .mapToObj(row -> Objects.requireNonNull(rows.references(row)).paired()[theirs])
                .filter(pair -> !Double.isNaN(pair.own()[own] + pair.reference()[theirs]))
                .toList();
    }

    /** A reference that lacks one of the pairs has no mean of its own. */
    private void putPairs(int part, int slot, List<PairedValues> pairs, int own, int theirs) {
        set(part, slot, meanOf(pairs, pair -> pair.own()[own]));
        set(PARTS + part, slot, meanOf(pairs, pair -> pair.reference()[theirs]));
        IntStream.range(0, (means.length - EACH_REFERENCE) / PARTS)
                .forEach(place -> set(
                        EACH_REFERENCE + PARTS * place + part,
                        slot,
                        meanOf(pairs, pair -> pair.each()[place][theirs])));
    }

    private static double meanOf(List<PairedValues> pairs, ToDoubleFunction<PairedValues> value) {
        double sum = 0;
        for (PairedValues pair : pairs) {
            sum += value.applyAsDouble(pair);
        }
        return sum / pairs.size();
    }

    private interface SlotValue {
        void fill(Slots slots, int slot, int fromRow, int toRow);
    }

    private static Slots filled(LocalDate date, DayRows rows, SeriesInfo info, long leastMillis, SlotValue filler) {

        long millis = Math.min(Step.DAY, Math.max(leastMillis, info.step().millis()));
        long midnight = TimeForm.stampOf(date) - info.dayLeadMillis();
        long grid = Math.min(millis, Step.HOUR);
        int references = info.references().descriptions().size();
        Slots slots = info.step().isSubDaily()
                ? new Slots(
                        Math.round((double) midnight / grid) * grid,
                        millis,
                        (int) ((Step.DAY + millis - 1) / millis),
                        references)
                : new Slots(rows.start(0), rows.length(0), 1, references);
        slots.i0 = rows.i0(0);
        for (int from = 0, to = 0; from < rows.size(); from = to) {
            int slot = slots.at(rows.middle(from));
            to = slots.endOf(slot, rows, from);
            filler.fill(slots, slot, from, to);
        }
        return slots;
    }

    /** Means over different rows would not add up, so a row counts only if it has all that the slot has. */
    private void putComponents(DayRows rows, int slot, int from, int to) {
        double[] ghi = rows.component(DayRows.GHI);
        double[] dni = rows.component(DayRows.DNI);
        double[] dhi = rows.component(DayRows.DHI);
        int inSlot = 0;
        for (int row = from; row < to && inSlot != ALL_PARTS; row++) {
            inSlot |= partsOf(ghi[row], dni[row], dhi[row]);
        }
        double ghiSum = 0;
        double dniSum = 0;
        double dhiSum = 0;
        double muSum = 0;
        int complete = 0;
        for (int row = from; row < to; row++) {
            if (partsOf(ghi[row], dni[row], dhi[row]) == inSlot) {
                ghiSum += ghi[row];
                dniSum += dni[row];
                dhiSum += dhi[row];
                muSum += rows.mu(row);
                complete++;
            }
        }
        set(DayRows.GHI, slot, ghiSum / complete);
        set(DayRows.DNI, slot, dniSum / complete);
        set(DayRows.DHI, slot, dhiSum / complete);
        set(MU, slot, muSum / complete);
    }

    /** The components that have a value, as bits. */
    private static int partsOf(double ghi, double dni, double dhi) {
        return (Double.isNaN(ghi) ? 0 : 1) | (Double.isNaN(dni) ? 0 : 2) | (Double.isNaN(dhi) ? 0 : 4);
    }

    private void put(int what, int slot, int from, int to, double[] values) {
        double sum = 0;
        int known = 0;
        for (int row = from; row < to; row++) {
            double value = values[row];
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

    /** One past the last row in a slot, given the first. */
    public int endOf(int slot, DayRows rows, int first) {
        long end = slot == count - 1 ? Long.MAX_VALUE : start(slot + 1);
        int row = first + 1;
        while (row < rows.size() && rows.middle(row) < end) {
            row++;
        }
        return row;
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

    /** Puts a component's values in the first slots into an array, from a place on. */
    public void copyValues(int component, float[] target, int from, int slots) {
        float[] values = means[component];
        if (values == null) {
            Arrays.fill(target, from, from + slots, Float.NaN);
        } else {
            System.arraycopy(values, 0, target, from, slots);
        }
    }

    /** The median of the references that have a value. */
    public double reference(int component, int slot) {
        return get(PARTS + component, slot);
    }

    /** One of the references, by its place among them. */
    public double reference(int place, int component, int slot) {
        int what = EACH_REFERENCE + PARTS * place + component;
        return what < means.length ? get(what, slot) : Double.NaN;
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
