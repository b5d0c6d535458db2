package org.solqc.cli;

import org.solqc.output.Results;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.merge.Merger;
import picocli.CommandLine.Command;

@Command(
        name = "merge",
        description =
                "Join daily series into one record; each FILE is a source, the most preferred first. -o writes the record.",
        footer = {"", "Example:", "  solqc merge pyranometer.csv actinograph.csv estimate.csv -o record.csv"})
final class MergeCommand extends ReportingAction {
    @Override
    Results run(InstrumentFiles instruments, Job job) {
        Merger merger = new Merger(instruments, variable(""));
        job.output().ifPresent(merger::write);
        writeReport(job, merger::page);
        return merger.results();
    }
}
