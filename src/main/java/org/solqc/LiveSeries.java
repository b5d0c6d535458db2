package org.solqc;

import java.time.Instant;
import java.util.function.Supplier;
import org.solqc.engine.CheckPass;
import org.solqc.engine.Checker;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.input.ObservationRows;
import org.solqc.series.CheckedRow;
import org.solqc.series.Observation;
import org.solqc.series.Sample;

/** The rows of one station as they arrive. It remembers enough of them for steps and flat lines. Safe to share. */
public final class LiveSeries {
    private final Supplier<Checker> current;
    private final ObservationRows rows;
    private Checker checker;
    private CheckPass checking;
    private Instant latest = Instant.MIN;

    LiveSeries(Supplier<Checker> current, Input input) {
        this.current = current;
        this.checker = current.get();
        this.rows = new ObservationRows(input, checker.profile().variables());
        this.checking = checker.start(rows.info(), true);
    }

    /** Validates the next row, or throws {@link SolqcException} if it is older than the one before. */
    public synchronized CheckedRow validate(Observation row) {
        if (row.time().isBefore(latest)) {
            throw new SolqcException("the row at " + row.time() + " is older than the one before it, at " + latest
                    + ". Give live rows in time order, or use Input.rows.");
        }
        Sample sample = rows.sample(row);
        Checker newest = current.get();
        if (!newest.equals(checker)) {
            CheckPass next = newest.start(rows.info(), true);
            checking.recentRows().forEach(next::skip);
            checker = newest;
            checking = next;
        }
        latest = row.time();
        return checking.one(sample);
    }
}
