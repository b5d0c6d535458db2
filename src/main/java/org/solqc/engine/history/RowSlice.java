package org.solqc.engine.history;

import org.jspecify.annotations.Nullable;
import org.solqc.series.Sample;

/** Some adjoining rows of a series, by their index from its start. It never changes, so any thread may read it. */
final class RowSlice {
    static final RowSlice EMPTY = new RowSlice(new Sample[0], 0, 0, 0);

    final long from;

    /** One past the last. */
    final long to;

    private final Sample[] rows;
    private final long offset;

    RowSlice(Sample[] rows, long offset, long from, long to) {
        this.rows = rows;
        this.offset = offset;
        this.from = from;
        this.to = to;
    }

    Sample get(long index) {
        return rows[(int) (index - offset)];
    }

    /** The row with this stamp. It is usually the one at {@code likely}. */
    @Nullable
    Sample find(long stamp, long likely) {
        long low = from;
        long high = to - 1;
        for (long middle = likely >= low && likely <= high ? likely : low; low <= high; middle = (low + high) >>> 1) {
            long found = get(middle).stamp();
            if (found == stamp) {
                return get(middle);
            }
            if (found < stamp) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return null;
    }
}
