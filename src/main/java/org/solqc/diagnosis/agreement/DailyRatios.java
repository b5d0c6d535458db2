package org.solqc.diagnosis.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.series.Step;
import org.solqc.support.Medians;

/** Each day's ratios of a component to its witness, and the leans that had to be taken out of them. */
final class DailyRatios {

    final double[] days;
    final BeamResponse[] responses;
    final List<LeanFact> leans;
    /** Logarithms. Against a reference they are one and the same. */
    final DailySeries overcast;

    final DailySeries sunshine;
    /** What ghi is to its witness without a beam. */
    final double[] scales;

    private final Witness witness;

    private final int[][] sunnySlots;

    DailyRatios(Witness witness) {
        this.witness = witness;
        Inquiry inquiry = witness.inquiry;
        List<ComparedDay> all = witness.days;
        this.days = all.stream()
                .mapToDouble(day -> (double) day.record.date.toEpochDay())
                .toArray();
        double overcastShare = inquiry.number("method.agreement.overcast_share");
        int[][] dull = slotsWhere((day, slot) -> !witness.isReference && day.beamShare(slot) < overcastShare, 0);
        double[] ofOvercast = byDay(place -> median(
                dull[place],
                slot -> (all.get(place).value[slot] - all.get(place).beam[slot])
                        / (all.get(place).expected[slot] - all.get(place).beam[slot])));
        this.scales = scales(ofOvercast);

        double beamShare = inquiry.number("method.ratio.beam_share");
        this.sunnySlots = slotsWhere(
                (day, slot) -> day.slots.millis <= Step.HOUR && day.beamShare(slot) >= beamShare,
                inquiry.number("method.ratio.lean_min_elevation"));
        this.responses = IntStream.range(0, days.length)
                .mapToObj(place -> BeamResponse.of(all.get(place), sunnySlots[place], scales[place], witness))
                .toArray(BeamResponse[]::new);
        this.leans = LeanFact.of(witness, this);

        leans.forEach(LeanFact::tellDays);
        // As the sun climbs with the season, a cosine error would pass for a drift.
        double cosineError = Medians.of(Arrays.stream(responses).mapToDouble(BeamResponse::constant));
        if (witness.isNearby() && Math.abs(cosineError) >= inquiry.number("method.ratio.least_cosine_error")) {
            all.forEach(day -> day.cosineError = cosineError);
        }
        double elevation = inquiry.number("method.ratio.min_elevation");
        if (witness.isReference) {
            int[][] used = slotsWhere((day, slot) -> true, elevation);
            this.sunshine = series(withoutSeasons(byDay(place -> toReference(place, used[place]))), used);
            this.overcast = sunshine;
        } else {
            int[][] used = slotsWhere((day, slot) -> day.beamShare(slot) >= beamShare, elevation);
            this.overcast = series(ofOvercast, dull);
            this.sunshine = series(
                    byDay(place -> scales[place]
                            * (1
                                    + median(
                                            used[place],
                                            slot -> BeamResponse.excess(all.get(place), slot, scales[place])))),
                    used);
        }
    }

    private double[] byDay(IntToDoubleFunction ofPlace) {
        return IntStream.range(0, days.length).mapToDouble(ofPlace).toArray();
    }

    private static double median(int[] slots, IntToDoubleFunction ofSlot) {
        return Medians.of(Arrays.stream(slots).mapToDouble(ofSlot));
    }

    private interface SlotTest {
        boolean holds(ComparedDay day, int slot);
    }

    /** Each day's bright slots that pass a test. A whole day as one slot has no elevation. */
    private int[][] slotsWhere(SlotTest test, double leastElevation) {
        double leastMu = Math.sin(Math.toRadians(leastElevation));
        return witness.days.stream()
                .map(day -> day.slots()
                        .filter(slot -> witness.isBright(day, slot)
                                && (day.slots.count == 1 || day.slots.mu(slot) >= leastMu)
                                && test.holds(day, slot))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The median of the nearest overcast days, or else the usual ratio. */
    private double[] scales(double[] ofOvercast) {
        int[] known = IntStream.range(0, days.length)
                .filter(place -> ofOvercast[place] > 0)
                .toArray();
        double[] ratios =
                Arrays.stream(known).mapToDouble(place -> ofOvercast[place]).toArray();
        return byDay(place -> {
            int found = Arrays.binarySearch(known, place);
            return known.length == 0
                    ? witness.days.get(place).usual
                    : ComparedDay.medianAround(ratios, found >= 0 ? found : -found - 1, (int)
                            witness.inquiry.number("method.ratio.overcast_days"));
        });
    }

    int[] sunnySlots(int place) {
        return sunnySlots[place];
    }

    /** The ratio of the sums, without the slots that stray from the day's own. A coarse reference repeats its day. */
    private double toReference(int place, int[] slots) {
        ComparedDay day = witness.days.get(place);
        if (place > 0
                && day.slots.count == 1
                && Arrays.equals(day.expected, witness.days.get(place - 1).expected)
                && Arrays.equals(day.value, witness.days.get(place - 1).value)) {
            return Double.NaN;
        }
        double least = witness.inquiry.number("method.departure.min_share");
        double scatters = witness.inquiry.number("method.departure.scatters");
        double value = 0;
        double expected = 0;
        for (int slot : slots) {
            double leaning = day.withResponse(slot);
            if (Math.abs(Math.log(day.value[slot] / leaning / day.ratio))
                    <= Math.max(least, scatters * witness.scatter.at(day, slot))) {
                value += day.value[slot];
                expected += leaning;
            }
        }
        return value / expected;
    }

    /** Two places differ by the season, as a coast does from the land behind it. */
    private double[] withoutSeasons(double[] ratios) {
        if (days.length == 0
                || days[days.length - 1] - days[0] < 365 * witness.inquiry.number("method.ratio.years_for_seasons")) {
            return ratios;
        }
        IntUnaryOperator month = place -> witness.days.get(place).record.date.getMonthValue() - 1;
        double whole = Medians.of(ratios);
        double[] ofMonths = IntStream.range(0, 12)
                .mapToDouble(each -> Medians.of(IntStream.range(0, days.length)
                        .filter(place -> month.applyAsInt(place) == each)
                        .mapToDouble(place -> ratios[place])))
                .toArray();
        return byDay(place -> ratios[place] * whole / ofMonths[month.applyAsInt(place)]);
    }

    private DailySeries series(double[] ratios, int[][] slots) {
        Inquiry inquiry = witness.inquiry;
        double limit = Math.log(inquiry.number("method.ratio.max_factor"));
        double leastScatter = inquiry.number("method.ratio.least_scatter");
        double[] weights = byDay(place -> {
            ComparedDay day = witness.days.get(place);
            double scatter = witness.isReference ? median(slots[place], slot -> witness.scatter.at(day, slot)) : 0;
            return Math.min(1, slots[place].length * day.slots.minutes() / inquiry.number("method.ratio.full_minutes"))
                    / Math.pow(scatter + 2 * leastScatter, 2);
        });
        return new DailySeries(
                witness.inquiry,
                days,
                byDay(place -> Math.abs(Math.log(ratios[place])) <= limit ? Math.log(ratios[place]) : Double.NaN),
                weights,
                leastScatter,
                scatter -> inquiry.number("method.ratio.slope_cost") * Math.pow(witness.persistence(scatter), 2));
    }
}
