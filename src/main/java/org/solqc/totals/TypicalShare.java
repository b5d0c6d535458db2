package org.solqc.totals;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.solqc.facts.Numbers;

/**
 * What share of a basis, such as a clear sky or a reference, the days around a gap measured, and how wrong that may be
 * for the gap. Days are counted from the first.
 */
final class TypicalShare {
    /** A day's weight has fallen to nothing at so many times its scale. */
    private static final int REACH = 5;

    /** So many days' worth of the scatter that is assumed keep a short record from seeming sure. */
    private static final double ASSUMED_DAYS = 3;

    private final Numbers numbers;
    private final double[] amounts;
    private final double[] bases;
    private final double[] typical;
    private final double[] scales;
    private final double assumedScatter;
    private final double persistence;

    /** Each day's measured amount, and the basis in the same time; 0 where nothing was measured. */
    TypicalShare(Numbers numbers, double[] amounts, double[] bases, double assumedScatter) {
        this.numbers = numbers;
        this.amounts = amounts;
        this.bases = bases;
        this.assumedScatter = assumedScatter;
        this.scales = scales();
        this.typical = IntStream.range(0, bases.length)
                .mapToDouble(day -> Math.max(
                        0,
                        sumAround(day, scales[day], other -> amounts[other])
                                / sumAround(day, scales[day], other -> bases[other])))
                .toArray();
        this.persistence = persistence();
    }

    /** NaN if no day was measured. */
    double on(int day) {
        return typical[day];
    }

    /** Deep in a long gap, more of the days on either side count. */
    private double[] scales() {
        double[] distances = new double[bases.length];
        double distance = bases.length;
        for (int day = 0; day < bases.length; day++) {
            distance = bases[day] > 0 ? 0 : distance + 1;
            distances[day] = distance;
        }
        for (int day = bases.length - 1; day >= 0; day--) {
            distance = Math.min(distances[day], distance + 1);
            distances[day] = distance;
        }
        double least = numbers.number("method.estimate.typical_days");
        return Arrays.stream(distances).map(days -> Math.max(least, days / 2)).toArray();
    }

    private IntStream around(int day, double scale) {
        int reach = (int) (REACH * scale);
        return IntStream.range(Math.max(0, day - reach), Math.min(bases.length, day + reach + 1))
                .filter(other -> bases[other] > 0);
    }

    private static double weight(int days, double scale) {
        return Math.exp(-Math.abs(days) / scale);
    }

    private double sumAround(int day, double scale, IntToDoubleFunction value) {
        return around(day, scale)
                .mapToDouble(other -> weight(other - day, scale) * value.applyAsDouble(other))
                .sum();
    }

    private double departure(int day) {
        return amounts[day] / bases[day] - typical[day];
    }

    /** How much a day is like the one before. */
    private double persistence() {
        double products = 0;
        double squares = 0;
        for (int day = 1; day < bases.length; day++) {
            double weight = Math.min(bases[day], bases[day - 1]);
            if (weight > 0) {
                products += weight * departure(day) * departure(day - 1);
                squares += weight * (Math.pow(departure(day), 2) + Math.pow(departure(day - 1), 2)) / 2;
            }
        }
        return Math.max(numbers.number("method.estimate.min_persistence"), squares > 0 ? products / squares : 0);
    }

    private double scatterOn(int day) {
        double scale = Math.max(scales[day], numbers.number("method.estimate.scatter_days"));
        double assumed = ASSUMED_DAYS
                * around(day, scale).mapToDouble(other -> bases[other]).max().orElse(0);
        return Math.sqrt((sumAround(day, scale, other -> bases[other] * Math.pow(departure(other), 2))
                        + assumed * Math.pow(assumedScatter * typical[day], 2))
                / (sumAround(day, scale, other -> bases[other]) + assumed));
    }

    /**
     * The variance of what gaps are filled with. Its error is a sum over days of their shares: each measured day with
     * the weight that it has in the gaps, less the gaps themselves. Days near each other are alike, by the weather and
     * by the season.
     *
     * @param gaps the basis in each day's gaps
     */
    double variance(SortedMap<Integer, Double> gaps) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        double scatter = 0;
        double all = 0;
        double withinDays = 0;
        for (Map.Entry<Integer, Double> entry : gaps.entrySet()) {
            int day = entry.getKey();
            double gap = entry.getValue();
            double sum = sumAround(day, scales[day], other -> bases[other]);
            around(day, scales[day])
                    .forEach(other -> weights.merge(
                            other, gap * weight(other - day, scales[day]) * bases[other] / sum, Double::sum));
            weights.merge(day, -gap, Double::sum);
            scatter += gap * Math.pow(scatterOn(day), 2);
            all += gap;
            // A part of a day differs from the rest of it.
            withinDays += gap * gap * bases[day] / (gap + bases[day]);
        }
        double season = numbers.number("method.estimate.season_share");
        return all == 0
                ? 0
                : scatter
                        / all
                        * (withinDays
                                + alike(weights, persistence)
                                + season
                                        * season
                                        * alike(weights, weight(1, numbers.number("method.estimate.season_days"))));
    }

    /** The variance of a weighted sum of days that each have a variance of 1, and that correlation with the next. */
    private static double alike(SortedMap<Integer, Double> weights, double correlation) {
        double variance = 0;
        double earlier = 0;
        int previous = weights.firstKey();
        for (Map.Entry<Integer, Double> day : weights.entrySet()) {
            earlier *= Math.pow(correlation, day.getKey() - previous);
            variance += day.getValue() * (day.getValue() + 2 * earlier);
            earlier += day.getValue();
            previous = day.getKey();
        }
        return variance;
    }
}
