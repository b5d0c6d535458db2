package org.solqc.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solqc.climate.ClimateFit;
import org.solqc.engine.Profiles;
import org.solqc.output.Results;
import org.solqc.profile.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "climate",
        description = "Work with limits from a station's own record.",
        subcommands = ClimateCommand.Fit.class,
        footer = {"", "Example:", ClimateCommand.EXAMPLE})
final class ClimateCommand extends CommandGroup {
    static final String EXAMPLE = "  solqc climate fit history/*.csv --extends wrdc -o station.yaml";

    @Command(
            name = "fit",
            description = "Fit limits to a station's history. -o writes them as a profile.",
            footer = {"", "Example:", EXAMPLE})
    static final class Fit extends ResultsAction {
        @Option(
                names = "--extends",
                paramLabel = "NAME|FILE",
                order = 1,
                description = "The profile to put the limits on top of; the same as --profile.")
        @Nullable
        String extended;

        Fit() {
            super(ProfileMixin.FOR_VALIDATING);
        }

        @Override
        Profile profile() {
            return Profiles.load(extended != null ? extended : profileOptions.name);
        }

        @Override
        Results run(Job job) {
            ClimateFit fit = new ClimateFit(job.input(), job.profile(), profileOptions.settings(), job.progress());
            job.output().ifPresent(out -> out.text(fit.yaml(Objects.requireNonNull(output))));
            return fit.results()
                    .say(
                            output == null
                                    ? "Add -o FILE to save these limits as a profile."
                                    : "Use them with --profile " + output + ".");
        }
    }
}
