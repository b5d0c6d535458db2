package org.solqc.diagnosis.clock;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.diagnosis.conclusion.StretchFact;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.RunningSums;
import org.solqc.facts.ClockSpan;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.series.Zones;
import org.solqc.support.Medians;

/** Days whose clock estimates belong together. */
public final class ClockSpanFact extends StretchFact implements ClockSpan {
    /** The standard error of a median, in median absolute deviations of a normal sample. */
    private static final double ERROR_IN_DEVIATIONS = 1.858;

    private final List<Daylight.Estimate> estimates;
    private final @Nullable ClockSpanFact previous;
    private final double minutes;
    private final ClockTrend trend;

    private ClockSpanFact(Inquiry inquiry, List<Daylight.Estimate> estimates, @Nullable ClockSpanFact previous) {
        super(inquiry);
        this.estimates = estimates;
        this.previous = previous;
        this.minutes = middle(estimates);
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
        List<ClockSpanFact> spans = of(inquiry, daylight.estimates());
        int next = 0;
        for (DayRecord day : spans.isEmpty() ? List.<DayRecord>of() : inquiry.days) {
            while (next < spans.size() - 1 && day.date.isAfter(spans.get(next).last())) {
                next++;
            }
            boolean between = next > 0 && !day.date.isAfter(spans.get(next).first());
            day.clockError = Math.max(
                    Math.abs(spans.get(next).offsetOn(day.date)),
                    between ? Math.abs(spans.get(next - 1).offsetOn(day.date)) : 0);
        }
        return spans;
    }

    /** On the slope, if that is beyond what the weather and the seasons give. */
    private double offsetOn(LocalDate date) {
        boolean slopes = Math.abs(minutesPerDay()) * length()
                >= Math.max(
                        number("method.clock.drift_minutes"),
                        number("method.clock.drift_certainty") * leastScatter(inquiry) / Math.sqrt(days()));
        return slopes
                ? trend.at((double) Math.max(first().toEpochDay(), Math.min(last().toEpochDay(), date.toEpochDay())))
                : minutes;
    }

    /** Cuts the estimates wherever the days before and the days after differ most, if that is by enough. */
    private static List<ClockSpanFact> of(Inquiry inquiry, List<Daylight.Estimate> all) {
        int window = (int) Math.max(2, inquiry.number("method.clock.window_days"));
        double jump = inquiry.number("method.clock.split_minutes");
        List<Integer> cuts = new ArrayList<>(List.of(0));
        for (int i = window / 2; i <= all.size() - window / 2; i++) {
            List<Daylight.Estimate> before = all.subList(Math.max(cuts.get(cuts.size() - 1), i - window), i);
            List<Daylight.Estimate> after = all.subList(i, Math.min(all.size(), i + window));
            if (before.size() >= window / 2 && Math.abs(around(middle(after) - middle(before))) >= jump) {
                i = bestCut(all, i - before.size(), i + after.size(), middle(before), middle(after));
                cuts.add(i);
            }
        }
        cuts.add(all.size());
        List<ClockSpanFact> spans = new ArrayList<>();
        int from = 0;
        for (int i = 1; i < cuts.size() && !all.isEmpty(); i++) {
            boolean last = i == cuts.size() - 1;
            if (last || differ(all.subList(from, cuts.get(i)), all.subList(cuts.get(i), cuts.get(i + 1)), inquiry)) {
                spans.add(new ClockSpanFact(
                        inquiry, all.subList(from, cuts.get(i)), spans.isEmpty() ? null : spans.get(spans.size() - 1)));
                from = cuts.get(i);
            }
        }
        return spans;
    }

    private static boolean differ(List<Daylight.Estimate> one, List<Daylight.Estimate> other, Inquiry inquiry) {
        double chance = inquiry.number("clock.certainty")
                * leastScatter(inquiry)
                * Math.sqrt(1.0 / one.size() + 1.0 / other.size());
        return Math.abs(around(middle(one) - middle(other)))
                >= Math.max(chance, inquiry.number("method.clock.split_minutes"));
    }

    private static double leastScatter(Inquiry inquiry) {
        return inquiry.number("method.clock.least_scatter")
                + inquiry.number("method.clock.least_scatter_per_minute") * inquiry.stepMinutes();
    }

    private static int bestCut(List<Daylight.Estimate> all, int from, int to, double before, double after) {
        int best = from + 1;
        double cost = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int cut = from + 1; cut < to; cut++) {
            double value = all.get(cut - 1).minutes();
            cost += Math.abs(around(value - before)) - Math.abs(around(value - after));
            if (cost < lowest) {
                lowest = cost;
                best = cut;
            }
        }
        return best;
    }

    private static double around(double minutes) {
        return Math.IEEEremainder(minutes, 1440);
    }

    /** The median on a circle of 24 hours. */
    private static double middle(List<Daylight.Estimate> estimates) {
        boolean nearHalfADay = 2
                        * estimates.stream()
                                .filter(day -> Math.abs(day.minutes()) > 360)
                                .count()
                > estimates.size();
        double centre = nearHalfADay ? 720 : 0;
        return around(centre + Medians.of(estimates.stream().mapToDouble(day -> around(day.minutes() - centre))));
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
        long noon = TimeForm.stampOf(estimate.date()) + Step.DAY / 2 - inquiry.info.dayLeadMillis();
        int ghi = inquiry.info.indexOf(Variables.GHI);
        RunningSums light =
                inquiry.days.get(inquiry.placeOf(noon)).values[ghi >= 0 ? ghi : inquiry.info.indexOf(Variables.DHI)];
        return light.mean() < number("method.clock.overcast_clearness") * light.otherMean()
                ? number("method.clock.overcast_weight")
                : 1;
    }

    @Override
    public double minutesPerDay() {
        return trend.slope();
    }

    @Override
    public double slopeMisfit() {
        return trend.misfitOverJump();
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
