package org.solqc.engine.history;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.series.Sample;

/** The rows of a series that are still needed, one for each stamp, by their index from the series' start. */
final class RowBuffer {
    static final int MOST_ROWS = 500_000;

    /** Only ever appended to, or replaced, because earlier rows' {@link RowSlice}s still point into it. */
    private Sample[] rows = new Sample[1024];

    private double[] toas = new double[rows.length];
    private long offset;
    private long first;
    private long end;
    private @Nullable Sample firstEver;
    private boolean ended;

    void append(Sample sample, double toa) {
        if (end - first > MOST_ROWS) {
            throw new SolqcException("the profile's history, or the step, reaches over more than " + MOST_ROWS
                    + " rows, which is the limit. Shorten the longest window, lag or lead.");
        }
        if (end - offset == rows.length) {
            int from = (int) (first - offset);
            int to = from + 2 * (int) (end - first) + 1024;
            rows = Arrays.copyOfRange(rows, from, to);
            toas = Arrays.copyOfRange(toas, from, to);
            offset = first;
        }
        if (firstEver == null) {
            firstEver = sample;
        }
        toas[(int) (end - offset)] = toa;
        rows[(int) (end++ - offset)] = sample;
    }

    Sample get(long index) {
        return rows[(int) (index - offset)];
    }

    double toa(long index) {
        return toas[(int) (index - offset)];
    }

    long first() {
        return first;
    }

    /** One past the last index. */
    long end() {
        return end;
    }

    Sample last() {
        return get(end - 1);
    }

    /** The series' first row, which may have been dropped. */
    Sample firstEver() {
        return Objects.requireNonNull(firstEver);
    }

    void dropBefore(long index) {
        first = Math.max(first, index);
    }

    void markEnded() {
        ended = true;
    }

    /** Whether no more rows will come. */
    boolean hasEnded() {
        return ended;
    }

    /** Whether every row up to this stamp has come. */
    boolean reaches(long stamp) {
        return ended || last().stamp() >= stamp;
    }

    RowSlice slice(long from, long to) {
        return new RowSlice(rows, offset, from, to);
    }
}
