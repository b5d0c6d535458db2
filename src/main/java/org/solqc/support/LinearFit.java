package org.solqc.support;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.MillerUpdatingRegression;

/** The factors with which some terms add up to a quantity best, by least squares. A term that repeats the others gets 0. */
public final class LinearFit<T> {
    private final List<T> points;
    private final ToDoubleFunction<T> quantity;
    private final List<ToDoubleFunction<T>> terms;
    private final double[] factors;

    /** It takes more points than terms. */
    public LinearFit(List<T> points, ToDoubleFunction<T> quantity, List<ToDoubleFunction<T>> terms) {
        this.points = points;
        this.quantity = quantity;
        this.terms = terms;
        MillerUpdatingRegression fit = new MillerUpdatingRegression(terms.size(), false);
        points.forEach(point -> fit.addObservation(
                terms.stream().mapToDouble(term -> term.applyAsDouble(point)).toArray(),
                quantity.applyAsDouble(point)));
        this.factors = Arrays.stream(fit.regress().getParameterEstimates())
                .map(factor -> Double.isNaN(factor) ? 0 : factor)
                .toArray();
    }

    public double factor(int term) {
        return factors[term];
    }

    /** The sum of the distances by which the points miss it. */
    public double misfit() {
        return points.stream()
                .mapToDouble(point -> Math.abs(quantity.applyAsDouble(point) - at(point)))
                .sum();
    }

    private double at(T point) {
        return IntStream.range(0, factors.length)
                .mapToDouble(i -> factors[i] * terms.get(i).applyAsDouble(point))
                .sum();
    }
}
