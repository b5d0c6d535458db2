package org.solqc.diagnosis.logger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.days.ClearCurve;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.diagnosis.days.Slots;
import org.solqc.facts.Copy;
import org.solqc.series.Step;
import org.solqc.series.Variables;

/** Finds the slots of one component that repeat those of an earlier day. Slots are numbered through all the days. */
final class Copies {
    /** So many slots in a row are looked up among the earlier days; the copy is then followed both ways. */
    private static final int KEY_SLOTS = 6;

    private final Inquiry inquiry;
    private final ClearCurve clear;
    private final int component;
    private final int perDay;
    private final int total;
    private final double dark;

    /** The component in every slot. */
    private final float[] values;

    /** {@code alike} also holds the dark slots at either end. */
    private record Found(OddRows rows, OddRows alike, double daysBack, double chance) {}

    private static final class CopyFact extends ArtefactFact implements Copy {
        private final Found copy;

        CopyFact(Inquiry inquiry, Found copy, Companions companions) {
            super(inquiry, copy.rows, companions);
            this.copy = copy;
        }

        @Override
        public double daysBack() {
            return copy.daysBack;
        }

        @Override
        public double chance() {
            return copy.chance;
        }
    }

    private Copies(Inquiry inquiry, ClearCurve clear, int component) {
        this.inquiry = inquiry;
        this.clear = clear;
        this.component = component;
        this.perDay = inquiry.days.get(0).slots.count;
        this.total = perDay * inquiry.days.size();
        this.dark = inquiry.number("method.repeat.shortwave_above");
        this.values = new float[total];
        for (int day = 0; day < inquiry.days.size(); day++) {
            inquiry.days.get(day).slots.copyValues(component, values, day * perDay, perDay);
        }
    }

    static List<IncidentFact> facts(Inquiry inquiry, ClearCurve clear) {
        List<Found> all = IntStream.range(0, DayRows.COMPONENTS.size())
                .filter(component -> inquiry.info.indexOf(DayRows.COMPONENTS.get(component)) >= 0)
                .mapToObj(component -> new Copies(inquiry, clear, component).find())
                .flatMap(List::stream)
                .toList();
        HourSums hours = new HourSums(inquiry);
        List<Found> others = new ArrayList<>();
        for (Found copy : all.stream()
                .filter(each -> each.rows.variable().equals(Variables.GHI))
                .toList()) {
            inquiry.info.variables().stream()
                    .filter(variable -> !DayRows.COMPONENTS.contains(variable))
                    .flatMap(variable -> hours.copyOf(variable, copy.rows, (long) copy.daysBack).stream())
                    .forEach(rows -> others.add(new Found(rows, copy.rows, copy.daysBack, copy.chance)));
        }
        Companions companions = new Companions(
                inquiry.info,
                Stream.concat(
                        all.stream().map(Found::alike),
                        others.stream()
                                .map(other -> new OddRows(
                                        other.rows.variable(), other.alike.start(), other.alike.end(), 0, 0))));
        return Stream.concat(all.stream(), others.stream())
                .<IncidentFact>map(copy -> new CopyFact(inquiry, copy, companions))
                .toList();
    }

    private List<Found> find() {
        List<Found> found = new ArrayList<>();
        Map<Long, Integer> earlier = new HashMap<>();
        int stride = Math.max(1, perDay / 24);
        int taken = 0;
        for (int at = 0; at + KEY_SLOTS <= total; at++) {
            long key = values[at] > dark && at % perDay % stride == 0 ? keyAt(at) : 0;
            Integer original = key == 0 ? null : earlier.put(key, at);
            if (original != null && at >= taken) {
                int back = at - original;
                int from = at;
                int to = at;
                while (from > Math.max(taken, back) && isSame(from - 1, back)) {
                    from--;
                }
                while (to < total && isSame(to, back)) {
                    to++;
                }
                if (to >= at + KEY_SLOTS) {
                    found.add(describe(from, to, back));
                    taken = to;
                }
            }
        }
        return found;
    }

    /** 0 where the values are too dark or too steady to tell one day from another. */
    private long keyAt(int at) {
        long key = at % perDay + 1L;
        int changes = 0;
        for (int slot = at; slot < at + KEY_SLOTS; slot++) {
            double value = value(slot);
            if (!(value > dark)) {
                return 0;
            }
            changes += slot > at && value != value(slot - 1) ? 1 : 0;
            key = key * 1_000_003 + Float.floatToIntBits((float) value);
        }
        return 2 * changes > KEY_SLOTS ? key : 0;
    }

    private boolean isSame(int slot, int back) {
        return Double.compare(value(slot), value(slot - back)) == 0 && !inquiry.followsLongGap(slot / perDay);
    }

    /** All nights are alike, and so is dni on overcast days. So it runs from the first day with light to the last, by day. */
    private Found describe(int start, int end, int back) {
        IntSummaryStatistics bright =
                IntStream.range(start, end).filter(slot -> value(slot) > dark).summaryStatistics();
        int[] lit = IntStream.range(
                        Math.max(start, bright.getMin() / perDay * perDay),
                        Math.min(end, (bright.getMax() / perDay + 1) * perDay))
                .filter(slot -> slotsOf(slot).mu(slot % perDay) > 0 && !Double.isNaN(value(slot)))
                .toArray();
        int from = lit.length == 0 ? start : lit[0];
        int last = lit.length == 0 ? end - 1 : lit[lit.length - 1];
        String variable = DayRows.COMPONENTS.get(component);
        double resolution =
                Math.max(inquiry.resolution(variable, from / perDay), inquiry.number("method.copy.least_resolution"));
        double chance = Math.floorDiv(from, perDay);
        for (int slot : lit) {
            if (chance > 0 && value(slot) > dark && value(slot) != value(slot - 1)) {
                chance *= Math.min(1, resolution / (variability(slot) * value(slot)));
            }
        }
        long fromTime = slotsOf(from).start(from % perDay);
        long toTime = slotsOf(last).start(last % perDay + 1);
        return new Found(
                new OddRows(
                        variable,
                        fromTime,
                        toTime,
                        (int) ((toTime - fromTime) / inquiry.info.step().millis()),
                        Arrays.stream(lit).mapToDouble(this::value).average().orElse(0)),
                new OddRows(
                        variable,
                        slotsOf(start).start(start % perDay),
                        slotsOf(end - 1).start((end - 1) % perDay + 1),
                        0,
                        0),
                (double) Math.round((double) (fromTime - slotsOf(from - back).start(from % perDay)) / Step.DAY),
                chance);
    }

    /** Cloudless days are far more alike than cloudy ones. */
    private double variability(int slot) {
        Slots slots = slotsOf(slot);
        double sky = clear.of(component, slots.mu(slot % perDay), slots.i0());
        boolean mayBeClear = Math.abs(value(slot) / sky - 1) < inquiry.number("method.copy.clear_within");
        return inquiry.number(mayBeClear ? "method.copy.clear_variability" : "method.copy.cloudy_variability");
    }

    private Slots slotsOf(int slot) {
        return inquiry.days.get(slot / perDay).slots;
    }

    private double value(int slot) {
        return values[slot];
    }
}
