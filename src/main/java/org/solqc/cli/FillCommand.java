package org.solqc.cli;

import java.util.Objects;
import org.solqc.fill.Filling;
import org.solqc.input.Input;
import org.solqc.output.Results;
import org.solqc.output.RowWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "fill",
        description =
                "Validate a series, and fill what is missing or bad. -o writes CSV, or NetCDF if FILE ends in .nc.",
        footer = {"", "Example:", "  solqc fill abs0623.dat.gz -o filled.csv"})
final class FillCommand extends ResultsAction {
    @Mixin
    ReferenceMixin references = new ReferenceMixin();

    FillCommand() {
        super(ProfileMixin.RECOMMENDED);
    }

    @Override
    Input input() {
        return references.addTo(super.input());
    }

    @Override
    Results run(Job job) {
        try (Filling filling = new Filling(job.profile(), job.input(), job.progress())) {
            job.output().ifPresent(out -> filling.writeRows(out, RowWriter.Style.of(Objects.requireNonNull(output))));
            return filling.run();
        }
    }
}
