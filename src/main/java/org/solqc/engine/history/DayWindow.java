package org.solqc.engine.history;

import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;

/** The whole day of mean solar time that holds the middle of a row. All its rows share one window. */
final class DayWindow implements Look {
    private final int column;
    private final SeriesInfo info;
    private final ThreadLocal<SortedWindow> sorted;
    private WindowFact day = WindowFact.EMPTY;
    private long from;
    private long to;

    DayWindow(int column, SeriesInfo info) {
        this.column = column;
        this.info = info;
        this.sorted = SortedWindow.forEachThread(column);
    }

    @Override
    public boolean isSettled(RowBuffer rows, long index) {
        Sample row = rows.get(index);
        return index < to || rows.hasEnded() || isWholeDay(row) || info.dayOf(rows.last()) > info.dayOf(row);
    }

    private boolean isWholeDay(Sample row) {
        return info.timeForm() != TimeForm.INSTANT || row.end() - row.start() >= Step.DAY;
    }

    @Override
    public WindowFact at(RowBuffer rows, long index) {
        if (index >= to) {
            Sample row = rows.get(index);
            WindowSums sums = WindowSums.NONE;
            from = index;
            to = index;
            do {
                sums = sums.plus(WindowSums.of(rows, to++, column));
            } while (!isWholeDay(row) && to < rows.end() && info.dayOf(rows.get(to)) == info.dayOf(row));
            day = isWholeDay(row)
                    ? new WindowFact(rows.slice(from, to), sums, row.end() - row.start(), true, sorted)
                    : new WindowFact(rows.slice(from, to), sums, Step.DAY, liesWithin(rows, info.dayOf(row)), sorted);
        }
        return day;
    }

    /** Whether a row before the series' first, or after its last, would belong to another day. */
    private boolean liesWithin(RowBuffer rows, long epochDay) {
        long start = epochDay * Step.DAY - info.dayLeadMillis();
        Sample first = rows.firstEver();
        Sample last = rows.last();
        return first.middle() - (first.end() - first.start()) < start
                && last.middle() + (last.end() - last.start()) >= start + Step.DAY;
    }

    @Override
    public long oldestNeeded(long index) {
        return from;
    }
}
