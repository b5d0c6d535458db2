package org.solqc.engine.history;

import org.solqc.series.Sample;

/**
 * A window that moves with the row, at a cost that does not grow with its length. It is cut at a pivot: the sums from
 * each row up to the pivot are worked out once, and those beyond it grow row by row. When the window's start reaches the
 * pivot, its end becomes the next one.
 */
final class SlidingWindow implements Look {
    private final int column;
    private final long length;
    private final long ahead;
    private final ThreadLocal<SortedWindow> sorted;
    private WindowSums[] upToPivot = {};
    private WindowSums beyondPivot = WindowSums.NONE;
    private long pivot;
    private long from;
    private long to;

    /** It holds the stamps after that {@code length - ahead} before the row's, up to that {@code ahead} after it. */
    SlidingWindow(int column, long length, long ahead) {
        this.column = column;
        this.length = length;
        this.ahead = ahead;
        this.sorted = SortedWindow.forEachThread(column);
    }

    @Override
    public boolean isSettled(RowBuffer rows, long index) {
        return rows.reaches(rows.get(index).stamp() + ahead);
    }

    @Override
    public WindowFact at(RowBuffer rows, long index) {
        Sample row = rows.get(index);
        long last = row.stamp() + ahead;
        while (to < rows.end() && rows.get(to).stamp() <= last) {
            beyondPivot = beyondPivot.plus(WindowSums.of(rows, to++, column));
        }
        while (rows.get(from).stamp() <= last - length) {
            from++;
        }
        if (from >= pivot) {
            movePivot(rows);
        }
        boolean complete = ahead == 0
                ? rows.firstEver().start() <= row.end() - length
                : stepBeyond(rows.firstEver(), -1) <= last - length && stepBeyond(rows.last(), 1) > last;
        return new WindowFact(
                rows.slice(from, to), upToPivot[(int) (pivot - from - 1)].plus(beyondPivot), length, complete, sorted);
    }

    /** The stamp that the row before or after this one would have. */
    private static long stepBeyond(Sample row, int direction) {
        return row.stamp() + direction * (row.end() - row.start());
    }

    private void movePivot(RowBuffer rows) {
        pivot = to;
        upToPivot = new WindowSums[(int) (to - from)];
        WindowSums sums = WindowSums.NONE;
        for (int back = 0; back < upToPivot.length; back++) {
            sums = WindowSums.of(rows, pivot - 1 - back, column).plus(sums);
            upToPivot[back] = sums;
        }
        beyondPivot = WindowSums.NONE;
    }

    @Override
    public long oldestNeeded(long index) {
        return from;
    }
}
