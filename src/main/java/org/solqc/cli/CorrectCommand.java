package org.solqc.cli;

import java.util.Objects;
import org.solqc.correct.CorrectionRun;
import org.solqc.input.Input;
import org.solqc.output.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "correct",
        description =
                "Propose corrections for the faults that are diagnosed, and try them. -o writes a station file with them.",
        footer = {"", "Example:", "  solqc correct mast/*.csv --reference satellite.csv -o station.yaml"})
final class CorrectCommand extends ResultsAction {
    @Mixin
    ReferenceMixin references = new ReferenceMixin();

    CorrectCommand() {
        super(ProfileMixin.RECOMMENDED);
    }

    @Override
    Input input() {
        return references.addTo(super.input());
    }

    @Override
    Results run(Job job) {
        CorrectionRun run = new CorrectionRun(job.profile(), job.input());
        job.output().ifPresent(out -> out.text(run.stationFile(Objects.requireNonNull(output))));
        return !run.proposesAny()
                ? run.results()
                : run.results()
                        .say(
                                output == null
                                        ? "Add -o station.yaml to save them."
                                        : "Read " + output + ", and give it with --station. No data file is changed.");
    }
}
