package org.solqc.engine.history;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.solqc.facts.Window;
import org.solqc.series.Sample;
import org.solqc.support.text.Decimals;

/** A window as rules see it. Mean and spread are worked out only when a rule asks. */
final class WindowFact implements Window {
    static final WindowFact EMPTY = new WindowFact(new Sample[0], 0, 0, -1, false, 0, 0, Double.NaN, Double.NaN);
    static final WindowFact[] NONE = {};

    private final Sample[] rows;
    private final int from;
    private final int to;
    private final int variable;
    private final boolean complete;
    private final double coverage;
    private final int count;
    private final double min;
    private final double max;

    WindowFact(
            Sample[] rows,
            int from,
            int to,
            int variable,
            boolean complete,
            double coverage,
            int count,
            double min,
            double max) {
        this.rows = rows;
        this.from = from;
        this.to = to;
        this.variable = variable;
        this.complete = complete;
        this.coverage = coverage;
        this.count = count;
        this.min = min;
        this.max = max;
    }

    @Override
    public boolean complete() {
        return complete;
    }

    @Override
    public double coverage() {
        return coverage;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double min() {
        return min;
    }

    @Override
    public double max() {
        return max;
    }

    @Override
    public double range() {
        return Decimals.denoise(max - min);
    }

    @Override
    public double mean() {
        return values().sum() / count;
    }

    @Override
    public double sd() {
        double mean = mean();
        return count < 2
                ? Double.NaN
                : Math.sqrt(
                        values().map(value -> (value - mean) * (value - mean)).sum() / (count - 1));
    }

    private DoubleStream values() {
        return Arrays.stream(rows, from, to)
                .mapToDouble(row -> row.value(variable))
                .filter(value -> !Double.isNaN(value));
    }
}
