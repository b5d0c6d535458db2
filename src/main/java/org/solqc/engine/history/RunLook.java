package org.solqc.engine.history;

import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solqc.facts.Run;
import org.solqc.series.Sample;
import org.solqc.series.Step;
import org.solqc.support.text.Decimals;

/** Finds the whole run that holds each row. A run that outlasts the rows at hand is measured on a second reading of them. */
final class RunLook implements Look {
    static final Run NO_RUN = new RunFact(0, Double.NaN);

    private static final int MOST_ROWS_HELD = 20_000;

    /** Live rows cannot be read again, so a longer run of them is cut in two. */
    private static final int MOST_LIVE_ROWS_HELD = RowBuffer.MOST_ROWS / 3;

    private final int column;
    private final double tolerance;
    private final Optional<SecondReading> again;
    private Run run = NO_RUN;
    private long from = -1;

    /** One past the last row that is known to belong to the run. */
    private long to;

    private long endTime;
    private boolean open;

    private record RunFact(int count, double minutes) implements Run {}

    RunLook(int column, double tolerance, Optional<Iterable<Sample>> again) {
        this.column = column;
        this.tolerance = tolerance;
        this.again = again.map(SecondReading::new);
    }

    @Override
    public boolean isSettled(RowBuffer rows, long index) {
        if (!open && index < to) {
            return true;
        }
        Sample first = rows.get(index);
        if (!open) {
            from = index;
            to = index + 1;
            endTime = first.end();
            open = true;
        }
        while (to < rows.end() && continues(first, rows.get(to))) {
            endTime = rows.get(to++).end();
        }
        if (to == rows.end() && !rows.hasEnded() && !Double.isNaN(first.unlessFilled(column))) {
            if (to - from < (again.isPresent() ? MOST_ROWS_HELD : MOST_LIVE_ROWS_HELD)) {
                return false;
            }
            again.ifPresent(reading -> readOn(first, reading));
        }
        open = false;
        run = Double.isNaN(first.unlessFilled(column))
                ? NO_RUN
                : new RunFact((int) (to - from), (double) (endTime - first.start()) / Step.MINUTE);
        return true;
    }

    private void readOn(Sample first, SecondReading reading) {
        for (Sample next = reading.at(to); next != null && continues(first, next); next = reading.at(++to)) {
            endTime = next.end();
        }
    }

    private boolean continues(Sample first, Sample next) {
        double distance = Math.abs(next.unlessFilled(column) - first.unlessFilled(column));
        boolean adjoins = 2 * (next.start() - endTime) < next.end() - next.start();
        return adjoins && (distance <= tolerance || (tolerance > 0 && Decimals.denoise(distance) <= tolerance));
    }

    @Override
    public Run at(RowBuffer rows, long index) {
        return run;
    }

    /** Live rows keep their run, so that it is found again when the profile is reloaded. */
    @Override
    public long oldestNeeded(long index) {
        return again.isPresent() ? index : from;
    }

    /** The series once more, one row for each stamp. It only goes forward. */
    private static final class SecondReading {
        private final Iterable<Sample> series;
        private @Nullable Iterator<Sample> rows;
        private @Nullable Sample row;
        private long index = -1;

        SecondReading(Iterable<Sample> series) {
            this.series = series;
        }

        /** Null beyond the end. */
        @Nullable
        Sample at(long wanted) {
            if (rows == null) {
                rows = series.iterator();
            }
            while (index < wanted && rows.hasNext()) {
                Sample next = rows.next();
                if (row == null || next.stamp() != row.stamp()) {
                    row = next;
                    index++;
                }
            }
            return index == wanted ? row : null;
        }
    }
}
