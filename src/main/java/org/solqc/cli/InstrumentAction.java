package org.solqc.cli;

import org.solqc.output.Results;
import org.solqc.record.InstrumentFiles;

/** A command that picks instruments from its files. */
abstract class InstrumentAction extends ResultsAction {
    abstract Results run(InstrumentFiles instruments, Job job);

    @Override
    final Results run(Job job) {
        try (InstrumentFiles instruments = new InstrumentFiles(job.input(), job.profile(), job.progress())) {
            return run(instruments, job);
        }
    }
}
