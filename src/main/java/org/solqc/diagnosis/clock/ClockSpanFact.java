package org.solqc.diagnosis.clock;

import static org.solqc.diagnosis.clock.ClockCuts.around;
import static org.solqc.diagnosis.clock.ClockCuts.leastScatter;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Days;
import org.solqc.diagnosis.conclusion.Gauge;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.diagnosis.conclusion.StretchFact;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.facts.ClockSpan;
import org.solqc.series.NearbyZones;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;
import org.solqc.support.Medians;

/** Days whose clock estimates belong together. */
public final class ClockSpanFact extends StretchFact implements ClockSpan {
    /** The standard error of a median, in median absolute deviations of a normal sample. */
    private static final double ERROR_IN_DEVIATIONS = 1.858;

    private final List<Daylight.Estimate> estimates;
    private final List<ClockSpanFact> all;
    private final @Nullable ClockSpanFact previous;
    private final double minutes;
    private final ClockTrend trend;

    private ClockSpanFact(Inquiry inquiry, List<Daylight.Estimate> estimates, List<ClockSpanFact> all) {
        super(inquiry);
        this.estimates = estimates;
        this.all = all;
        this.previous = all.isEmpty() ? null : all.get(all.size() - 1);
        this.minutes = ClockCuts.middle(estimates);
        this.trend = new ClockTrend(
                estimates.stream()
                        .mapToDouble(day -> (double) day.date().toEpochDay())
                        .toArray(),
                estimates.stream()
                        .mapToDouble(day -> minutes + around(day.minutes() - minutes))
                        .toArray());
    }

    /** The spans of a series. Also tells each day how far its clock is off; a day between two spans gets the worse. */
    public static List<ClockSpanFact> of(Inquiry inquiry, Daylight daylight) {
        List<ClockSpanFact> spans = new ArrayList<>();
        for (List<Daylight.Estimate> run : new ClockCuts(inquiry).runsOf(daylight.estimates())) {
            for (List<Daylight.Estimate> part : new ClockSpanFact(inquiry, run, List.of()).parts()) {
                spans.add(new ClockSpanFact(inquiry, part, spans));
            }
        }
        inquiry.gauges.put(
                "clock error",
                () -> new Gauge(
                        daylight.estimates().stream()
                                .mapToDouble(day -> (double) day.date().toEpochDay())
                                .toArray(),
                        daylight.estimates().stream()
                                .mapToDouble(Daylight.Estimate::minutes)
                                .toArray()));
        double sure = inquiry.number("method.clock.correct_from");
        int next = 0;
        for (DayRecord day : spans.isEmpty() ? List.<DayRecord>of() : inquiry.days) {
            while (next < spans.size() - 1 && day.date.isAfter(spans.get(next).last())) {
                next++;
            }
            boolean between = next > 0 && !day.date.isAfter(spans.get(next).first());
            double offset = spans.get(next).offsetOn(day.date);
            day.clockOffset = Math.abs(offset) >= sure ? offset : 0;
            day.clockError = Math.max(
                    Math.abs(offset), between ? Math.abs(spans.get(next - 1).offsetOn(day.date)) : 0);
        }
        return spans;
    }

    /** An error that changes, but not evenly, has no one slope and no one size. So it is cut where it changes most. */
    private List<List<Daylight.Estimate>> parts() {
        int jump = trend.bestJump();
        boolean isUneven = Math.min(jump, days() - jump) >= number("method.clock.witness_days")
                && slopes()
                && clearMinutesPerDay() / minutesPerDay() >= 1 - number("method.clock.witnesses_within")
                && slopeMisfit() > number("clock_drift.max_misfit");
        return isUneven ? List.of(estimates.subList(0, jump), estimates.subList(jump, days())) : List.of(estimates);
    }

    /** Whether the slope is beyond what the weather and the seasons give. */
    private boolean slopes() {
        return Math.abs(minutesPerDay()) * length()
                >= Math.max(
                        number("method.clock.drift_minutes"),
                        number("method.clock.drift_certainty") * leastScatter(inquiry) / Math.sqrt(days()));
    }

    private double offsetOn(LocalDate date) {
        return slopes()
                ? trend.at((double) Math.max(first().toEpochDay(), Math.min(last().toEpochDay(), date.toEpochDay())))
                : minutes;
    }

    @Override
    protected LocalDate first() {
        return estimates.get(0).date();
    }

    @Override
    protected LocalDate last() {
        return estimates.get(estimates.size() - 1).date();
    }

    @Override
    protected List<String> about() {
        return List.of();
    }

    @Override
    public int days() {
        return estimates.size();
    }

    @Override
    public double minutes() {
        return minutes;
    }

    @Override
    public double shiftMinutes() {
        long middle = (TimeForm.stampOf(first()) + TimeForm.stampOf(last()) + Step.DAY) / 2;
        return inquiry.info.station().ledger().stream()
                .filter(entry -> entry.dates().hold(middle))
                .mapToDouble(entry -> entry.shiftMinutes().at(middle, entry.dates()))
                .sum();
    }

    @Override
    public boolean isZoneNearby(long ahead) {
        return NearbyZones.has(inquiry.info.requirePosition(), Instant.ofEpochMilli(TimeForm.stampOf(first())), ahead);
    }

    @Override
    public double startMinutes() {
        return trend.at((double) first().toEpochDay());
    }

    @Override
    public Days reach() {
        return reachAmong(all);
    }

    @Override
    public double uncertainty() {
        double scatter = ERROR_IN_DEVIATIONS
                * Medians.of(estimates.stream().mapToDouble(day -> Math.abs(around(day.minutes() - minutes))));
        // A few days can agree by chance, so they are granted no less than the scatter that days usually have.
        return Math.max(
                scatter / Math.sqrt(days()),
                leastScatter(inquiry)
                        / Math.sqrt(
                                estimates.stream().mapToDouble(this::weightOf).sum()));
    }

    /** Under overcast, it is the clouds that say when it gets light. */
    private double weightOf(Daylight.Estimate estimate) {
        return ClockCuts.clearnessOf(estimate, inquiry) < number("method.clock.overcast_clearness")
                ? number("method.clock.overcast_weight")
                : 1;
    }

    @Override
    public double minutesPerDay() {
        return trend.slope();
    }

    @Override
    public double slopeMisfit() {
        int window = (int) Math.max(2, number("method.clock.window_days"));
        // Over months, the weather of single days would hide how much better one of the two fits.
        return days() < number("method.clock.witness_days")
                ? trend.misfitOverJump()
                : new ClockTrend(
                                ClockCuts.weekly(estimates, window, day ->
                                        (double) day.date().toEpochDay()),
                                ClockCuts.weekly(estimates, window, day -> around(day.minutes() - minutes)))
                        .misfitOverJump();
    }

    @Override
    public double clearMinutes() {
        return ClockCuts.centreOfClear(estimates, inquiry);
    }

    @Override
    public double clearMinutesPerDay() {
        List<Daylight.Estimate> early = estimates.subList(0, (days() + 1) / 2);
        List<Daylight.Estimate> late = estimates.subList(days() / 2, days());
        long apart = late.get(late.size() / 2).date().toEpochDay()
                - early.get(early.size() / 2).date().toEpochDay();
        return around(ClockCuts.centreOfClear(late, inquiry) - ClockCuts.centreOfClear(early, inquiry)) / apart;
    }

    @Override
    public double jump() {
        return previous == null ? 0 : around(offsetOn(first()) - previous.offsetOn(previous.last()));
    }

    @Override
    protected Optional<Proof> proof(List<String> blamed) {
        List<Daylight.Estimate> shown = Stream.concat(
                        previous == null ? Stream.empty() : previous.estimates.stream(), estimates.stream())
                .toList();
        return Optional.of(new Proof.OfPoints(
                "",
                "middle of daylight after solar noon [min]",
                List.of(new Proof.Curve(
                        "a day",
                        shown.stream()
                                .mapToDouble(day -> (double) TimeForm.stampOf(day.date()))
                                .toArray(),
                        shown.stream()
                                .mapToDouble(day -> minutes + around(day.minutes() - minutes))
                                .toArray(),
                        new double[] {(double) TimeForm.stampOf(first()), (double) TimeForm.stampOf(last())},
                        new double[] {offsetOn(first()), offsetOn(last())}))));
    }

    @Override
    public @Nullable ClockSpan previous() {
        return previous;
    }

    @Override
    public double zoneMinutes() {
        ZoneId zone = inquiry.info.zone();
        return zone == null
                ? 0
                : Zones.offsetMillis(
                                zone, TimeForm.stampOf(estimates.get(days() / 2).date()))
                        / 60_000.0;
    }

    @Override
    public double labelShare() {
        return -inquiry.info.label().startOf(0, 2) / 2.0;
    }

    @Override
    public double longitude() {
        return inquiry.info.requirePosition().lon();
    }
}
