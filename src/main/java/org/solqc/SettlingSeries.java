package org.solqc;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.solqc.engine.Checker;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.run.LiveRun;
import org.solqc.series.CheckedRow;
import org.solqc.series.Observation;
import org.solqc.series.Summary;

/**
 * The rows of one station as they arrive, each handed over when the later rows that its checks need have come. Their
 * flags are those that a file would get, but for faults that take more than a day to show. Safe to share.
 */
public final class SettlingSeries {
    private final LiveRun run;
    private final Consumer<? super CheckedRow> settled;
    private boolean finished;

    SettlingSeries(Supplier<Checker> current, Input input, Consumer<? super CheckedRow> settled) {
        this.run = new LiveRun(current, input, true);
        this.settled = settled;
    }

    /** Takes the next row, as {@link LiveSeries#validate} does, and hands over those that it settles, on this thread. */
    public synchronized void add(Observation row) {
        if (finished) {
            throw new SolqcException("this series is finished. Start another with Validator.settling.");
        }
        run.add(row).forEach(settled);
    }

    /** Ends the series: hands over the rows that still wait, and returns the summary of all. */
    public synchronized Summary finish() {
        if (!finished) {
            finished = true;
            run.finish().forEach(settled);
        }
        return summary();
    }

    /** Of the rows that have been handed over. */
    public synchronized Summary summary() {
        return new ProgramSummary(run.result());
    }
}
