package org.solqc;

import java.util.function.Supplier;
import org.solqc.engine.Checker;
import org.solqc.input.Input;
import org.solqc.run.LiveRun;
import org.solqc.series.CheckedRow;
import org.solqc.series.Observation;
import org.solqc.series.Summary;

/**
 * The rows of one station as they arrive, each answered at once. It remembers enough of them for steps and flat lines. A
 * check that looks ahead is untested here; {@link SettlingSeries} waits for it. Safe to share.
 */
public final class LiveSeries {
    private final LiveRun run;

    LiveSeries(Supplier<Checker> current, Input input) {
        this.run = new LiveRun(current, input, false);
    }

    /**
     * Validates the next row, or throws {@link org.solqc.error.SolqcException} if it is older than the one before. One row that lies
     * over an hour ahead of both its neighbours is taken to have a wild date, and the series goes on without it.
     */
    public synchronized CheckedRow validate(Observation row) {
        return run.add(row).get(0);
    }

    /** Of all the rows so far. */
    public synchronized Summary summary() {
        return new ProgramSummary(run.result());
    }
}
