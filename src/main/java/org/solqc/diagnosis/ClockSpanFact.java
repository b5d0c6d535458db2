package org.solqc.diagnosis;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.facts.ClockSpan;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;

/** Days whose clock estimates belong together. */
final class ClockSpanFact extends StretchFact implements ClockSpan {
    /** The standard error of a median, in median absolute deviations of a normal sample. */
    private static final double ERROR_IN_DEVIATIONS = 1.858;

    private final List<Daylight.Estimate> estimates;
    private final @Nullable ClockSpanFact previous;
    private final double minutes;

    private ClockSpanFact(Context context, List<Daylight.Estimate> estimates, @Nullable ClockSpanFact previous) {
        super(context);
        this.estimates = estimates;
        this.previous = previous;
        this.minutes = middle(estimates);
    }

    /** Cuts the estimates wherever the days before and the days after differ most, if that is by enough. */
    static List<ClockSpanFact> of(Context context, List<Daylight.Estimate> all) {
        int window = (int) Math.max(2, context.numbers().number("method.clock.window_days"));
        double jump = context.numbers().number("method.clock.split_minutes");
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
            if (last || differ(all.subList(from, cuts.get(i)), all.subList(cuts.get(i), cuts.get(i + 1)), context)) {
                spans.add(new ClockSpanFact(
                        context, all.subList(from, cuts.get(i)), spans.isEmpty() ? null : spans.get(spans.size() - 1)));
                from = cuts.get(i);
            }
        }
        return spans;
    }

    private static boolean differ(List<Daylight.Estimate> one, List<Daylight.Estimate> other, Context context) {
        double chance = context.numbers().number("clock.certainty")
                * leastScatter(context)
                * Math.sqrt(1.0 / one.size() + 1.0 / other.size());
        return Math.abs(around(middle(one) - middle(other)))
                >= Math.max(chance, context.numbers().number("method.clock.split_minutes"));
    }

    private static double leastScatter(Context context) {
        return context.numbers().number("method.clock.least_scatter")
                + context.numbers().number("method.clock.least_scatter_per_minute") * context.stepMinutes();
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
        return around(centre + medianOf(estimates.stream().mapToDouble(day -> around(day.minutes() - centre))));
    }

    @Override
    LocalDate first() {
        return estimates.get(0).date();
    }

    @Override
    LocalDate last() {
        return estimates.get(estimates.size() - 1).date();
    }

    @Override
    List<String> about() {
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
                * medianOf(estimates.stream().mapToDouble(day -> Math.abs(around(day.minutes() - minutes))));
        // A few days can agree by chance, so they are granted no less than the scatter that days usually have.
        return Math.max(scatter, leastScatter(context)) / Math.sqrt(days());
    }

    @Override
    public @Nullable ClockSpan previous() {
        return previous;
    }

    @Override
    public double zoneMinutes() {
        ZoneId zone = context.info().zone();
        return zone == null
                ? 0
                : Zones.offsetMillis(
                                zone, TimeForm.stampOf(estimates.get(days() / 2).date()))
                        / 60_000.0;
    }

    @Override
    public double labelShare() {
        return -context.info().label().startOf(0, 2) / 2.0;
    }

    @Override
    public double longitude() {
        return context.info().requirePosition().lon();
    }
}
