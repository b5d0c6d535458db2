package org.solqc.engine.history;

import org.solqc.series.Sample;
import org.solqc.series.Step;

/**
 * The statistics of some rows that can be joined with those of other rows. Spreads are kept about their means (Chan and
 * others, 1979), so nothing is ever subtracted and a wild value leaves no trace once it has left a window.
 *
 * @param millis the time that the values cover
 * @param squares the sum of the squared distances from the mean
 * @param minute the mean time, and {@code minuteSquares} the same sum for time
 * @param products the sum of the products of both distances
 */
record WindowSums(
        int count,
        long millis,
        double min,
        double max,
        double mean,
        double squares,
        double minute,
        double minuteSquares,
        double products,
        double toaSum) {
    static final WindowSums NONE = new WindowSums(0, 0, Double.NaN, Double.NaN, Double.NaN, 0, 0, 0, 0, 0);

    static WindowSums of(RowBuffer rows, long index, int column) {
        Sample row = rows.get(index);
        double value = row.unlessFilled(column);
        double minute = (double) (row.middle() - rows.firstEver().middle()) / Step.MINUTE;
        return Double.isNaN(value)
                ? NONE
                : new WindowSums(1, row.end() - row.start(), value, value, value, 0, minute, 0, 0, rows.toa(index));
    }

    WindowSums plus(WindowSums other) {
        if (count == 0 || other.count == 0) {
            return count == 0 ? other : this;
        }
        double share = (double) other.count / (count + other.count);
        double weight = count * share;
        double rise = other.mean - mean;
        double later = other.minute - minute;
        return new WindowSums(
                count + other.count,
                millis + other.millis,
                Math.min(min, other.min),
                Math.max(max, other.max),
                mean + rise * share,
                squares + other.squares + rise * rise * weight,
                minute + later * share,
                minuteSquares + other.minuteSquares + later * later * weight,
                products + other.products + rise * later * weight,
                toaSum + other.toaSum);
    }
}
