package org.solqc.cli;

import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.output.Results;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.homogeneity.Homogeneity;
import org.solqc.support.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "homogeneity",
        description =
                "Test a record, or its bias against a reference, for drift and breaks. -o writes the series that was tested.",
        footer = {
            "",
            "Example:",
            "  solqc homogeneity measured.csv estimate.csv --test measured.csv --reference estimate.csv"
        })
final class HomogeneityCommand extends ReportingAction {
    @Option(
            names = "--test",
            paramLabel = "HEADER",
            required = true,
            order = 1,
            description = "The record: a HEADER, a FILE or FILE:HEADER.")
    String test = "";

    @Option(
            names = "--reference",
            paramLabel = "HEADER",
            order = 2,
            description = "Test the median bias against this one.")
    @Nullable
    String reference;

    @Option(
            names = "--period",
            paramLabel = "year|month",
            order = 3,
            description = "Test yearly values (default), or monthly ones with the seasons taken out.")
    String period = "year";

    @Option(names = "--level", paramLabel = "PERCENT", order = 4, description = "The confidence level (default: 99).")
    double level = 99;

    @Override
    Results run(InstrumentFiles instruments, Job job) {
        if (!period.matches("year|month")) {
            throw new SolqcException("--period", 0, "unknown value " + Names.quote(period) + ". Use year or month.");
        }
        Homogeneity homogeneity = new Homogeneity(
                instruments, new Homogeneity.Request(variable(test), test, reference, period.equals("month"), level));
        job.output().ifPresent(homogeneity::write);
        writeReport(job, homogeneity::page);
        return homogeneity.results();
    }
}
