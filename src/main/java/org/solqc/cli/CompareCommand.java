package org.solqc.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.output.Results;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.compare.Comparison;
import org.solqc.totals.Period;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description =
                "Compare instruments with a reference. An instrument is a HEADER, a FILE or FILE:HEADER. -o writes the pairs.",
        footer = {
            "",
            "Example:",
            "  solqc compare parallel.csv --reference cm21 --test actinograph --period day --by season"
        })
final class CompareCommand extends ReportingAction {
    @Option(
            names = "--reference",
            paramLabel = "HEADER",
            required = true,
            order = 1,
            description = "The instrument that is trusted.")
    String reference = "";

    @Option(
            names = "--test",
            paramLabel = "HEADER",
            required = true,
            arity = "1..*",
            order = 2,
            description = "The instruments to compare with it.")
    List<String> tests = new ArrayList<>();

    @Option(
            names = "--period",
            paramLabel = "hour|day|month",
            order = 3,
            description = "Compare totals over this period.")
    @Nullable
    String period;

    @Option(
            names = "--min",
            paramLabel = "VALUE",
            order = 4,
            description = "Keep the pairs whose reference exceeds this.")
    double min = Double.NEGATIVE_INFINITY;

    @Option(
            names = "--by",
            paramLabel = "CLASS",
            order = 5,
            description =
                    "Also give the figures in classes of zenith, season, reference, temperature, humidity, fcs, or any HEADER.")
    List<String> by = new ArrayList<>();

    @Override
    Results run(InstrumentFiles instruments, Job job) {
        Period over = period == null ? null : choice(Period.class, "--period", period);
        if (over == Period.YEAR) {
            throw new SolqcException("--period", 0, "years are too few to compare. Give hour, day or month.");
        }
        // A page without classes would lack its box plots.
        Comparison comparison = new Comparison(
                instruments,
                new Comparison.Request(
                        variable(reference),
                        reference,
                        tests,
                        over,
                        min,
                        by.isEmpty() && report != null ? List.of("reference", "season") : by));
        job.output().ifPresent(comparison::writePairs);
        writeReport(job, comparison::page);
        return comparison.results();
    }
}
