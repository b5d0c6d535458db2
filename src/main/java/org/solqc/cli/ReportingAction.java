package org.solqc.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.report.page.Page;
import org.solqc.series.Variables;
import picocli.CommandLine.Option;

/** A command on instruments of one variable that can also write a page of plots. */
abstract class ReportingAction extends InstrumentAction {
    @Option(
            names = "--variable",
            paramLabel = "VARIABLE",
            order = 30,
            description = "What the instruments measure (default: ghi).")
    @Nullable
    String variable;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            order = 42,
            description = "Write a page of plots, as one HTML file.")
    @Nullable
    Path report;

    /** The variable; unless it is given, the one that {@code header} names, or else ghi. */
    String variable(String header) {
        String named = header.replaceFirst("\\s*\\[.*", "");
        return variable != null
                ? Variables.checkName(variable, new Place("--variable", 0))
                : Variables.KNOWN.contains(named) ? named : Variables.GHI;
    }

    void writeReport(Job job, Supplier<Page> page) {
        job.outputs().openIfNamed(report).ifPresent(out -> out.text(page.get().html()));
    }
}
