package org.solqc.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.solqc.output.Results;
import org.solqc.run.Inspection;
import picocli.CommandLine.Command;

@Command(
        name = "inspect",
        description =
                "Show what is recognised in a file, and what is still needed. -o writes a station file to complete.",
        footer = {"", "Example:", "  solqc inspect logger.dat -o station.yaml"})
final class InspectCommand extends ResultsAction {
    InspectCommand() {
        super(ProfileMixin.FOR_VALIDATING);
    }

    @Override
    Results run(Job job) {
        Inspection inspection = new Inspection(job.input(), job.profile());
        job.output().ifPresent(out -> out.text(inspection.stationFile(Objects.requireNonNull(output))));
        Results results = inspection.results();
        if (output != null) {
            return results.say("Complete " + output + ", and give it with --station.");
        }
        return results.say(
                inspection.needsMore()
                        ? "Complete this station file (-o saves it), and give it with --station:\n\n"
                                + inspection.stationFile(Path.of("station.yaml"))
                        : "Nothing more is needed to validate it.");
    }
}
