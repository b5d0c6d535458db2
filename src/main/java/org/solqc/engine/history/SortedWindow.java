package org.solqc.engine.history;

import java.util.function.DoubleConsumer;
import org.solqc.support.text.Decimals;

/**
 * The values of the window that a rule last asked about, in order. Each thread has its own, and slides it on to the next
 * window that it is asked about, so a window whose median no rule asks for is never sorted.
 */
final class SortedWindow {
    private final int column;
    private final RankedValues values = new RankedValues();
    private RowSlice rows = RowSlice.EMPTY;

    private SortedWindow(int column) {
        this.column = column;
    }

    static ThreadLocal<SortedWindow> forEachThread(int column) {
        return ThreadLocal.withInitial(() -> new SortedWindow(column));
    }

    SortedWindow slideTo(RowSlice next) {
        long shared = Math.min(rows.to, next.to) - Math.max(rows.from, next.from);
        if (2 * shared <= rows.to - rows.from) {
            values.clear();
            forEach(next, next.from, next.to, values::add);
        } else {
            forEach(rows, rows.from, next.from, values::remove);
            forEach(rows, next.to, rows.to, values::remove);
            forEach(next, next.from, rows.from, values::add);
            forEach(next, rows.to, next.to, values::add);
        }
        rows = next;
        return this;
    }

    private void forEach(RowSlice slice, long from, long to, DoubleConsumer action) {
        for (long index = from; index < to; index++) {
            double value = slice.get(index).unlessFilled(column);
            if (!Double.isNaN(value)) {
                action.accept(value);
            }
        }
    }

    double quantile(double share) {
        double rank = share * (values.size() - 1);
        int below = (int) rank;
        double low = values.get(below);
        return rank == below ? low : Decimals.denoise(low + (rank - below) * (values.get(below + 1) - low));
    }

    double mad() {
        double median = quantile(0.5);
        int count = values.size();
        double lower = distance(median, (count - 1) / 2);
        return Decimals.denoise(count % 2 == 1 ? lower : (lower + distance(median, count / 2)) / 2);
    }

    /** The distance from the median that so many others lie before. The nearest values are neighbours, so they are found by halving. */
    private double distance(double median, int rank) {
        int low = 0;
        int high = values.size() - 1 - rank;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (median - values.get(middle) > values.get(middle + rank + 1) - median) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Math.max(median - values.get(low), values.get(low + rank) - median);
    }
}
