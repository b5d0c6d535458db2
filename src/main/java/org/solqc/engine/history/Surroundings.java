package org.solqc.engine.history;

import org.jspecify.annotations.Nullable;
import org.solqc.facts.Run;
import org.solqc.facts.Window;
import org.solqc.series.Sample;

/** What one row can see of the rows around it. Looks are counted as the {@link History} was given them. */
public final class Surroundings {
    private final Sample sample;
    private final RowSlice rows;
    private final long index;
    private final @Nullable Object[] seen;

    Surroundings(Sample sample, RowSlice rows, long index, @Nullable Object[] seen) {
        this.sample = sample;
        this.rows = rows;
        this.index = index;
        this.seen = seen;
    }

    public Sample sample() {
        return sample;
    }

    public Window window(int look) {
        return look < seen.length && seen[look] instanceof Window window ? window : WindowFact.EMPTY;
    }

    public Run run(int look) {
        return look < seen.length && seen[look] instanceof Run run ? run : RunLook.NO_RUN;
    }

    /** The row before, if it ends where this one starts. */
    public @Nullable Sample adjoining() {
        return index > rows.from && rows.get(index - 1).end() == rows.get(index).start() ? rows.get(index - 1) : null;
    }

    /** The row whose stamp is so much later, or for a negative length earlier. */
    public @Nullable Sample shiftedBy(long millis) {
        return rows.find(sample.stamp() + millis, index + Long.signum(millis));
    }

    /** The same for a row that repeats this one's stamp. */
    Surroundings of(Sample repeat) {
        return new Surroundings(repeat, rows, index, seen);
    }
}
