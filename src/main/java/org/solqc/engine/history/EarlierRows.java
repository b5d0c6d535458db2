package org.solqc.engine.history;

import org.jspecify.annotations.Nullable;
import org.solqc.series.Sample;

/** What one row can look back on: a stretch of rows that ends with its own stamp, and its windows. */
public final class EarlierRows {
    private final Sample[] rows;
    private final int from;
    private final int to;
    private final WindowFact[] windows;

    EarlierRows(Sample[] rows, int from, int to, WindowFact[] windows) {
        this.rows = rows;
        this.from = from;
        this.to = to;
        this.windows = windows;
    }

    public WindowFact window(int index) {
        return index < windows.length ? windows[index] : WindowFact.EMPTY;
    }

    /** The row before, if it ends where this one starts. */
    @Nullable
    public Sample adjoining() {
        return to - from > 1 && rows[to - 2].end() == rows[to - 1].start() ? rows[to - 2] : null;
    }

    @Nullable
    public Sample at(long stamp) {
        int low = from;
        int high = to - 2;
        if (high >= low && rows[high].stamp() == stamp) {
            return rows[high];
        }
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (rows[middle].stamp() == stamp) {
                return rows[middle];
            }
            if (rows[middle].stamp() < stamp) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return null;
    }
}
