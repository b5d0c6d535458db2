package org.solqc.engine.history;

import org.solqc.engine.session.RuleMistake;
import org.solqc.facts.Window;
import org.solqc.support.text.Decimals;

/** A window as rules see it. */
record WindowFact(RowSlice rows, WindowSums sums, long millis, boolean complete, ThreadLocal<SortedWindow> sorted)
        implements Window {
    static final WindowFact EMPTY = new WindowFact(RowSlice.EMPTY, WindowSums.NONE, 1, false, new ThreadLocal<>());

    @Override
    public double coverage() {
        return Math.min(1, (double) sums.millis() / millis);
    }

    @Override
    public int count() {
        return sums.count();
    }

    @Override
    public double min() {
        return sums.min();
    }

    @Override
    public double max() {
        return sums.max();
    }

    @Override
    public double range() {
        return Decimals.denoise(max() - min());
    }

    @Override
    public double mean() {
        return Decimals.denoise(sums.mean());
    }

    @Override
    public double sd() {
        return count() < 2 ? Double.NaN : Math.sqrt(sums.squares() / (count() - 1));
    }

    @Override
    public double slope() {
        return count() < 2 ? Double.NaN : sums.products() / sums.minuteSquares();
    }

    @Override
    public double toaMean() {
        return sums.toaSum() / count();
    }

    @Override
    public double median() {
        return quantile(0.5);
    }

    @Override
    public double mad() {
        return count() == 0 ? Double.NaN : sorted.get().slideTo(rows).mad();
    }

    @Override
    public double quantile(double share) {
        if (share < 0 || share > 1) {
            throw new RuleMistake(
                    "quantile takes a share from 0 to 1, not " + Decimals.exact(share) + ". For 95 %, write 0.95.");
        }
        return count() == 0 || Double.isNaN(share)
                ? Double.NaN
                : sorted.get().slideTo(rows).quantile(share);
    }
}
