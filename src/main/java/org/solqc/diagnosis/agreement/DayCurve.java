package org.solqc.diagnosis.agreement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.solqc.support.LinearFit;
import org.solqc.support.Medians;

/** How ghi's error runs from morning to evening on a typical sunny day, and how much of that a lean explains. */
final class DayCurve {
    private static final int MOST_POINTS = 12;
    private static final int FEWEST_POINTS = 5;
    private static final int FEWEST_IN_A_POINT = 4;

    /** From west to east. */
    private final List<Point> points = new ArrayList<>();

    /**
     * One place of the sun.
     *
     * @param east the eastward part of the sun's direction
     * @param excess the share of dni by which ghi is too high
     */
    record Point(double east, double mu, double excess) {}

    /** Neighbouring slots are taken together, by this quantile, so that the weather of single days drops out. */
    DayCurve(List<Point> slots, double quantile) {
        List<Point> sorted =
                slots.stream().sorted(Comparator.comparingDouble(Point::east)).toList();
        int count = Math.min(MOST_POINTS, sorted.size() / FEWEST_IN_A_POINT);
        for (int i = 0; i < count; i++) {
            List<Point> near = sorted.subList(i * sorted.size() / count, (i + 1) * sorted.size() / count);
            points.add(new Point(
                    Medians.of(near.stream().mapToDouble(Point::east)),
                    Medians.of(near.stream().mapToDouble(Point::mu)),
                    Medians.quantile(near.stream().mapToDouble(Point::excess).toArray(), quantile)));
        }
    }

    /** The sine of the lean that fits best. */
    double east() {
        return points.size() < FEWEST_POINTS ? Double.NaN : withLean().factor(0);
    }

    /** A sensitivity and a cosine error are alike on both sides of noon, so they are allowed for with and without the lean. */
    double fit() {
        return points.size() < FEWEST_POINTS
                ? Double.NaN
                : 1 - withLean().misfit() / withoutLean().misfit();
    }

    /** The lean that the one side of noon shows against noon itself, over that of the other; the lesser comes first. */
    double balance() {
        int third = points.size() / 3;
        double noon = Medians.of(
                points.subList(third, points.size() - third).stream().mapToDouble(point -> point.excess / point.mu));
        ToDoubleFunction<List<Point>> lean = side -> side.stream()
                        .mapToDouble(point -> point.excess - noon * point.mu)
                        .sum()
                / side.stream().mapToDouble(Point::east).sum();
        double evening = lean.applyAsDouble(points.subList(0, third));
        double morning = lean.applyAsDouble(points.subList(points.size() - third, points.size()));
        return Math.abs(morning) < Math.abs(evening) ? morning / evening : evening / morning;
    }

    private LinearFit<Point> withLean() {
        return new LinearFit<>(points, Point::excess, List.of(Point::east, Point::mu, point -> 1));
    }

    private LinearFit<Point> withoutLean() {
        return new LinearFit<>(points, Point::excess, List.of(Point::mu, point -> 1));
    }
}
