package org.solqc.cli;

import org.solqc.instruments.Bench;
import org.solqc.output.Results;

/** A command that picks instruments from its files. */
abstract class BenchAction extends ResultsAction {
    abstract Results run(Bench bench, Job job);

    @Override
    final Results run(Job job) {
        try (Bench bench = new Bench(job.input(), job.profile(), job.progress())) {
            return run(bench, job);
        }
    }
}
