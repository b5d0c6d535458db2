package org.solqc.diagnosis.agreement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.StretchFact;
import org.solqc.diagnosis.days.ClearCurve;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.diagnosis.days.Slots;
import org.solqc.series.Horizon;
import org.solqc.series.Step;
import org.solqc.solar.Sun;
import org.solqc.support.Medians;

/** What one component is held against, day by day: ghi against dhi + dni mu, or any of them against its reference. */
public final class Witness {

    final Inquiry inquiry;
    final ClearCurve clear;
    final Sun sun;
    final int component;
    final boolean isReference;
    final boolean hasAllThree;
    final List<ComparedDay> days;
    final Scatter scatter;
    /** W/m2 below which offsets spoil a ratio. */
    final double leastLight;

    private final double beamlessClearness;
    private final List<StretchFact> lastingChanges;

    private Witness(
            Inquiry inquiry, Sun sun, ClearCurve clear, int component, boolean isReference, SpoiltTimes spoilt) {
        this.inquiry = inquiry;
        this.sun = sun;
        this.clear = clear;
        this.component = component;
        this.isReference = isReference;
        this.hasAllThree = hasAllThree(inquiry);
        this.leastLight = inquiry.number(
                inquiry.info.step().isSubDaily() ? "method.agreement.min_light" : "method.agreement.min_daily_light");
        this.beamlessClearness = inquiry.number("method.agreement.beamless_clearness");
        double mostClockError = inquiry.number("method.agreement.max_clock_error");
        LevelledReferences references = isReference ? new LevelledReferences(inquiry, component) : null;
        this.days = inquiry.days.stream()
                .filter(day -> day.clockError < mostClockError)
                .map(day -> compare(day, spoilt, references))
                .toList();
        findUsualRatios();
        this.scatter = new Scatter(this);
        // First, since the departures leave out what a lean explains.
        this.lastingChanges = findLastingChanges();
    }

    /** All that a series has. */
    public static List<Witness> of(Inquiry inquiry, Sun sun, ClearCurve clear, SpoiltTimes spoilt) {
        List<Witness> all = new ArrayList<>();
        if (hasAllThree(inquiry)) {
            all.add(new Witness(inquiry, sun, clear, DayRows.GHI, false, spoilt));
        }
        for (int component = 0; component < DayRows.COMPONENTS.size(); component++) {
            String variable = DayRows.COMPONENTS.get(component);
            if (inquiry.info.indexOf(variable) >= 0
                    && inquiry.info.references().variables().contains(variable)) {
                all.add(new Witness(inquiry, sun, clear, component, true, spoilt));
            }
        }
        return all;
    }

    /** Over more than an hour, the mean of dni mu is no longer the product of the means. */
    private static boolean hasAllThree(Inquiry inquiry) {
        return inquiry.info.step().millis() <= Step.HOUR
                && inquiry.info.variables().containsAll(DayRows.COMPONENTS)
                && DayRows.COMPONENTS.stream()
                        .allMatch(variable -> inquiry.days.stream()
                                .anyMatch(day -> day.values[inquiry.info.indexOf(variable)].count > 0));
    }

    String variable() {
        return DayRows.COMPONENTS.get(component);
    }

    List<String> sensors() {
        return isReference ? List.of(variable()) : DayRows.COMPONENTS;
    }

    private ComparedDay compare(DayRecord record, SpoiltTimes spoilt, @Nullable LevelledReferences references) {
        Slots slots = isReference ? record.paired : record.slots;
        ComparedDay day = new ComparedDay(record, slots, inquiry.number("method.lean.margin"), !isReference);
        double dawnZero = zero(slots, 0, slots.count / 2);
        double duskZero = zero(slots, slots.count / 2, slots.count);
        for (int slot = 0; slot < slots.count; slot++) {
            double zero = dawnZero + (duskZero - dawnZero) * slot / slots.count;
            double mu = slots.mu(slot);
            if (mu > 0 && !spoilt.overlap(slots.start(slot), slots.start(slot + 1)) && !isBehindSkyline(slots, slot)) {
                double reference = references == null ? Double.NaN : references.at(slots, slot);
                double beam = isReference ? likelyBeam(reference, slots, slot) : slots.value(DayRows.DNI, slot) * mu;
                double expected = isReference ? reference : slots.value(DayRows.DHI, slot) + beam;
                day.value[slot] = (float) (expected > 0 ? slots.value(component, slot) - zero : Double.NaN);
                day.expected[slot] = (float) expected;
                day.beam[slot] = (float) beam;
            }
        }
        return day;
    }

    /** How far the two differ in the dark. That is there by day too, where it would pass for a change of sensitivity. */
    private double zero(Slots slots, int from, int to) {
        double zero = Medians.of(IntStream.range(from, to)
                .filter(slot -> slots.mu(slot) == 0)
                .mapToDouble(slot -> slots.value(component, slot)
                        - (isReference ? slots.reference(component, slot) : slots.value(DayRows.DHI, slot))));
        return Math.abs(zero) <= inquiry.number("method.agreement.max_zero") ? zero : 0;
    }

    private boolean isBehindSkyline(Slots slots, int slot) {
        Horizon skyline = inquiry.info.station().horizon();
        return !skyline.points().isEmpty()
                && slots.count > 1
                && LongStream.of(slots.start(slot), slots.start(slot + 1))
                        .anyMatch(time -> skyline.elevationAt(sun.azimuth(time)) > sun.elevation(time));
    }

    /** None in a dull ghi, and from there up to a clear sky's share of it. */
    private double likelyBeam(double ghi, Slots slots, int slot) {
        double sky = clear.of(DayRows.GHI, slots.mu(slot), slots.i0());
        double beamShare = 1 - clear.of(DayRows.DHI, slots.mu(slot), slots.i0()) / sky;
        double sunshine = (ghi / sky - beamlessClearness) / (1 - beamlessClearness);
        return component == DayRows.GHI ? ghi * beamShare * Math.max(0, Math.min(1, sunshine)) : 0;
    }

    /** How many of its days count as one. The weather sets two places apart for weeks, and the more the further apart they are. */
    double persistence(double dailyScatter) {
        return isReference ? Math.max(1, dailyScatter / inquiry.number("method.ratio.twin_scatter")) : 1;
    }

    /** Whether it is under the same clouds as the station. */
    boolean isNearby() {
        return !isReference || scatter.overall() <= inquiry.number("method.agreement.nearby_scatter");
    }

    boolean isBright(ComparedDay day, int slot) {
        return day.expected[slot] >= leastLight;
    }

    /** The share of a clear sky that the brightest hours of some days reach. */
    double brightest(Stream<ComparedDay> some) {
        return Medians.quantile(
                some.flatMapToDouble(this::sharesOfClearSky).toArray(),
                inquiry.number("method.ratio.clear_sky_quantile"));
    }

    /** The component's usual ratio to its reference on some days; NaN without one. */
    double overReference(Stream<ComparedDay> some) {
        return Medians.of(some.map(day -> day.record.paired)
                .flatMapToDouble(slots -> IntStream.range(0, slots.count)
                        .filter(slot -> slots.reference(component, slot) >= leastLight)
                        .mapToDouble(slot -> slots.value(component, slot) / slots.reference(component, slot))));
    }

    /** The day's values over a clear sky, in the middle of the day, where both are steady. */
    private DoubleStream sharesOfClearSky(ComparedDay day) {
        double highest = day.slots().mapToDouble(day.slots::mu).max().orElse(1);
        return day.slots()
                .filter(slot -> day.slots.mu(slot) >= highest * inquiry.number("method.ratio.clear_sky_share_of_noon"))
                .mapToDouble(slot -> day.value[slot] / clear.of(component, day.slots.mu(slot), day.slots.i0()));
    }

    /** A fault of the beam does not show under cloud, so overcast sets the usual ratio where there is any. */
    private void findUsualRatios() {
        double overcastShare = inquiry.number("method.agreement.overcast_share");
        double[] all = new double[days.size()];
        double[] overcast = new double[days.size()];
        for (int place = 0; place < all.length; place++) {
            ComparedDay day = days.get(place);
            IntToDoubleFunction ratio = slot -> day.value[slot] / day.expected[slot];
            int[] bright = day.slots().filter(slot -> isBright(day, slot)).toArray();
            day.ratio = Medians.of(Arrays.stream(bright).mapToDouble(ratio));
            all[place] = day.ratio;
            overcast[place] = isReference
                    ? Double.NaN
                    : Medians.of(Arrays.stream(bright)
                            .filter(slot -> day.beamShare(slot) < overcastShare)
                            .mapToDouble(ratio));
        }
        int reach = (int) inquiry.number("method.agreement.days_around");
        double limit = inquiry.number("method.agreement.max_usual_ratio");
        for (int place = 0; place < all.length; place++) {
            double usual = ComparedDay.medianAround(overcast, place, reach);

            usual = Double.isNaN(usual) && all.length >= inquiry.number("method.agreement.min_days")
                    ? ComparedDay.medianAround(all, place, reach)
                    : usual;
            days.get(place).usual = usual >= 1 / limit && usual <= limit ? usual : 1;
        }
    }

    /** The short departures from the usual ratio. */
    public List<IncidentFact> departures() {
        return new DepartureFinder(this).find();
    }

    /** The leans and the spans of the ratio. */
    public List<StretchFact> lastingChanges() {
        return lastingChanges;
    }

    /** Three components know better than a reference which of them changed. */
    private List<StretchFact> findLastingChanges() {
        if (isReference && hasAllThree) {
            return List.of();
        }
        DailyRatios ratios = new DailyRatios(this);
        return Stream.<StretchFact>concat(ratios.leans.stream(), RatioSpanFact.of(this, ratios).stream())
                .toList();
    }
}
