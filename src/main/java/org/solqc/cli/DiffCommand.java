package org.solqc.cli;

import org.solqc.authoring.ProfileDiff;
import org.solqc.engine.Profiles;
import org.solqc.error.Place;
import org.solqc.input.Input;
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

    @Mixin
    ReferenceMixin references = new ReferenceMixin();

    DiffCommand() {
        super(ProfileMixin.FOR_VALIDATING);
    }

    @Override
    Input input() {
        return references.addTo(super.input());
    }

    @Override
    Results run(Job job) {
        Profile profile = schemeOption.applyTo(job.profile());
        Profile other = Profiles.load(against);
        other.filesOnDisk().forEach(job.outputs()::protect);
        return ProfileDiff.of(
                profile, other.withScheme(profile.scheme(), new Place("--against", 0)), job.input(), job.output());
    }
}
