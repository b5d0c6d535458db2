package org.solqc.diagnosis.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.solqc.diagnosis.clock.Daylight.Estimate;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.diagnosis.days.RunningSums;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.support.Medians;

/** Cuts a record's daily estimates where the clock was set: at large jumps first, and then at small ones that last. */
final class ClockCuts {
    private final Inquiry inquiry;
    private final int window;

    ClockCuts(Inquiry inquiry) {
        this.inquiry = inquiry;
        this.window = (int) Math.max(2, inquiry.number("method.clock.window_days"));
    }

    List<List<Estimate>> runsOf(List<Estimate> all) {
        return all.isEmpty()
                ? List.of()
                : join(all, largeJumps(all), this::differ).stream()
                        .flatMap(run -> join(run, lastingChanges(run), this::bothWitnessesJump).stream())
                        .toList();
    }

    /** The runs between those of the cuts at which the two sides are really apart. */
    private static List<List<Estimate>> join(
            List<Estimate> all, List<Integer> cuts, BiPredicate<List<Estimate>, List<Estimate>> apart) {
        List<List<Estimate>> runs = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < cuts.size(); i++) {
            int next = i + 1 < cuts.size() ? cuts.get(i + 1) : all.size();
            if (apart.test(all.subList(from, cuts.get(i)), all.subList(cuts.get(i), next))) {
                runs.add(all.subList(from, cuts.get(i)));
                from = cuts.get(i);
            }
        }
        runs.add(all.subList(from, all.size()));
        return runs;
    }

    /** Wherever the days before and the days after differ most, if that is by enough. */
    private List<Integer> largeJumps(List<Estimate> all) {
        double jump = inquiry.number("method.clock.split_minutes");
        List<Integer> cuts = new ArrayList<>();
        int lastCut = 0;
        for (int i = window / 2; i <= all.size() - window / 2; i++) {
            List<Estimate> before = all.subList(Math.max(lastCut, i - window), i);
            List<Estimate> after = all.subList(i, Math.min(all.size(), i + window));
            if (before.size() >= window / 2 && Math.abs(around(middle(after) - middle(before))) >= jump) {
                lastCut = bestCut(all, i - before.size(), i + after.size(), middle(before), middle(after));
                cuts.add(lastCut);
                i = lastCut;
            }
        }
        return cuts;
    }

    private boolean differ(List<Estimate> one, List<Estimate> other) {
        double chance = inquiry.number("clock.certainty")
                * leastScatter(inquiry)
                * Math.sqrt(1.0 / one.size() + 1.0 / other.size());
        return Math.abs(around(middle(one) - middle(other)))
                >= Math.max(chance, inquiry.number("method.clock.split_minutes"));
    }

    /** The cuts that let straight lines fit the medians of weeks best, where each line has its price. */
    private List<Integer> lastingChanges(List<Estimate> run) {
        int weeks = run.size() / window;
        double centre = middle(run);
        double[] days = weekly(run, window, day ->
                (double) (day.date().toEpochDay() - run.get(0).date().toEpochDay()));
        double[] minutes = weekly(run, window, day -> around(day.minutes() - centre));
        double wander = Math.max(
                inquiry.number("method.clock.wander")
                        + inquiry.number("method.clock.wander_per_minute") * inquiry.stepMinutes(),
                Medians.scatter(IntStream.range(1, weeks)
                                .mapToDouble(i -> minutes[i] - minutes[i - 1])
                                .toArray())
                        / Math.sqrt(2));
        double price = inquiry.number("method.clock.price_of_a_cut") * wander * wander;
        int fewest = (int) Math.max(2, inquiry.number("method.clock.fewest_weeks"));
        double[] cost = new double[weeks + 1];
        int[] start = new int[weeks + 1];
        for (int end = 1; end <= weeks; end++) {
            cost[end] = Double.POSITIVE_INFINITY;
            SimpleRegression line = new SimpleRegression();
            for (int from = end - 1; from >= 0; from--) {
                line.addData(days[from], minutes[from]);
                double misfit = Math.min(line.getTotalSumSquares(), line.getSumSquaredErrors() + price / 2);
                if (end - from >= fewest && cost[from] + misfit + price < cost[end]) {
                    cost[end] = cost[from] + misfit + price;
                    start[end] = from;
                }
            }
        }
        List<Integer> cuts = new ArrayList<>();
        for (int week = start[weeks]; week > 0; week = start[week]) {
            int at = week * window;
            int reach = fewest * window;
            cuts.add(
                    0,
                    bestCut(
                            run,
                            at - window,
                            at + window,
                            middle(run.subList(at - reach, at)),
                            middle(run.subList(at, at + reach))));
        }
        return cuts;
    }

    /** A clock moves the edges of daylight and the centre of clear days alike. A skyline moves the one, and a tilt the other. */
    private boolean bothWitnessesJump(List<Estimate> before, List<Estimate> after) {
        int reach = (int) inquiry.number("method.clock.witness_days");
        List<Estimate> end = before.subList(Math.max(0, before.size() - reach), before.size());
        List<Estimate> start = after.subList(0, Math.min(after.size(), reach));
        double edges = around(middle(start) - middle(end));
        double centre = around(centreOfClear(start, inquiry) - centreOfClear(end, inquiry));
        return Math.abs(edges) >= inquiry.number("method.clock.least_jump")
                && Math.abs(centre - edges) <= inquiry.number("method.clock.witnesses_within") * Math.abs(edges);
    }

    /** The median of each full run of so many days. */
    static double[] weekly(List<Estimate> run, int days, ToDoubleFunction<Estimate> of) {
        double[] medians = new double[run.size() / days];
        Arrays.setAll(
                medians,
                week -> Medians.of(
                        run.subList(week * days, (week + 1) * days).stream().mapToDouble(of)));
        return medians;
    }

    /** The median centre of the clearest days. */
    static double centreOfClear(List<Estimate> days, Inquiry inquiry) {
        double[] clearness =
                days.stream().mapToDouble(day -> clearnessOf(day, inquiry)).toArray();
        double least = Medians.quantile(clearness, 1 - inquiry.number("method.clock.clearest_share"));
        double edges = middle(days);
        return edges
                + Medians.of(IntStream.range(0, days.size())
                        .filter(i -> clearness[i] >= least)
                        .mapToDouble(i -> around(days.get(i).centre() - edges)));
    }

    /** A day's light over that above the atmosphere. */
    static double clearnessOf(Estimate estimate, Inquiry inquiry) {
        long noon = TimeForm.stampOf(estimate.date()) + Step.DAY / 2 - inquiry.info.dayLeadMillis();
        int column = inquiry.info.indexOf(DayRows.RADIOMETERS.get(Daylight.pyranometerOf(inquiry.info)));
        RunningSums light = inquiry.days.get(inquiry.placeOf(noon)).values[column];
        return light.mean() / light.otherMean();
    }

    static double leastScatter(Inquiry inquiry) {
        return inquiry.number("method.clock.least_scatter")
                + inquiry.number("method.clock.least_scatter_per_minute") * inquiry.stepMinutes();
    }

    private static int bestCut(List<Estimate> all, int from, int to, double before, double after) {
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

    static double around(double minutes) {
        return Math.IEEEremainder(minutes, 1440);
    }

    /** The median on a circle of 24 hours. */
    static double middle(List<Estimate> estimates) {
        boolean nearHalfADay = 2
                        * estimates.stream()
                                .filter(day -> Math.abs(day.minutes()) > 360)
                                .count()
                > estimates.size();
        double centre = nearHalfADay ? 720 : 0;
        return around(centre + Medians.of(estimates.stream().mapToDouble(day -> around(day.minutes() - centre))));
    }
}
