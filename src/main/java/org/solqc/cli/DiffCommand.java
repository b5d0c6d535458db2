package org.solqc.cli;

import java.nio.file.Path;
import java.util.List;
import org.solqc.authoring.ProfileDiff;
import org.solqc.error.Place;
import org.solqc.output.Results;
import org.solqc.profile.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "diff",
        description =
                "Show which flags differ between two profiles. -o lists them all as CSV; --set changes the first profile.",
        footer = {"", "Example:", "  solqc diff 2023/*.csv --profile my-qc/profiles/custom.yaml --against bsrn"})
final class DiffCommand extends ResultsAction {
    @Option(
            names = "--against",
            paramLabel = "NAME|FILE",
            required = true,
            order = 1,
            description = "The profile to compare with.")
    String against = "";

    @Mixin
    SchemeMixin schemeOption = new SchemeMixin();

    DiffCommand() {
        super(ProfileMixin.FOR_VALIDATING);
    }

    @Override
    List<Path> otherInputs() {
        return Profile.load(against).filesOnDisk();
    }

    @Override
    Results run(Job job) {
        Profile profile = schemeOption.applyTo(job.profile());
        return ProfileDiff.of(
                profile,
                Profile.load(against).withScheme(profile.scheme(), new Place("--against", 0)),
                job.input(),
                job.output());
    }
}
