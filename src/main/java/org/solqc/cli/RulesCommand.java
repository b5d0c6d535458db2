package org.solqc.cli;

import java.util.List;
import org.solqc.authoring.Catalogue;
import org.solqc.authoring.ExampleRun;
import org.solqc.lint.LintRemark;
import org.solqc.lint.ProfileLint;
import org.solqc.lint.RuleDoubts;
import org.solqc.profile.Profile;
import org.solqc.support.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "rules",
        description = "List, check or test a profile's rules.",
        subcommands = {RulesCommand.Listing.class, RulesCommand.Linting.class, RulesCommand.Testing.class},
        footer = {"", "Example:", "  solqc rules list --profile recommended"})
final class RulesCommand extends CommandGroup {
    private abstract static class OnProfile extends Action {
        @Mixin
        ProfileMixin profileOptions = new ProfileMixin(ProfileMixin.FOR_VALIDATING);
    }

    @Command(
            name = "list",
            description = "Show each check with its meaning, source, severity and numbers.",
            footer = {"", "Example:", "  solqc rules list --profile recommended"})
    static final class Listing extends OnProfile {
        @Override
        int run(Terminal terminal) {
            terminal.print(Catalogue.of(profileOptions.load()));
            return Main.DONE;
        }
    }

    @Command(
            name = "check",
            description =
                    "Compile a profile's rules, and look for limits that cannot be meant; exit with 1 if there are any.",
            footer = {"", "Example:", "  solqc rules check --profile my-qc/profiles/custom.yaml"})
    static final class Linting extends OnProfile {
        @Override
        int run(Terminal terminal) {
            Profile profile = profileOptions.load();
            List<LintRemark> remarks = ProfileLint.of(profile);
            List<LintRemark> doubts = RuleDoubts.of(profile);
            remarks.forEach(remark -> terminal.print(remark + "\n"));
            doubts.forEach(doubt -> terminal.print("warning: " + doubt + "\n"));
            terminal.print("Profile " + profile.name() + " compiles, with "
                    + Names.count(profile.enabledChecks().size(), "check") + " and "
                    + Names.count(remarks.size(), "problem")
                    + (doubts.isEmpty() ? "" : ", and " + Names.count(doubts.size(), "warning")) + ".\n");
            return remarks.isEmpty() ? Main.DONE : Main.THRESHOLD_MET;
        }
    }

    @Command(
            name = "test",
            description = "Run the examples kept beside the rules; exit with 1 if one is not met.",
            footer = {"", "Example:", "  solqc rules test --profile my-qc/profiles/custom.yaml"})
    static final class Testing extends OnProfile {
        @Option(
                names = "--only",
                paramLabel = "TEXT",
                description = "Run only the examples that have this text in their name, or in their file's.")
        String only = "";

        @Override
        int run(Terminal terminal) {
            Profile profile = profileOptions.load();
            ExampleRun run = ExampleRun.of(profile, profileOptions.settings(), only);
            if (!run.passed()) {
                RuleDoubts.of(profile).forEach(doubt -> terminal.print("warning: " + doubt + "\n"));
            }
            terminal.print(run.toString());
            return run.passed() ? Main.DONE : Main.THRESHOLD_MET;
        }
    }
}
