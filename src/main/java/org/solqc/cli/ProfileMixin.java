package org.solqc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.Profiles;
import org.solqc.profile.Profile;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that choose a profile and change its numbers. */
final class ProfileMixin {
    static final String RECOMMENDED = "recommended";

    /** The default of commands whose job is validation. */
    static final String FOR_VALIDATING = "endorse";

    /** The default of commands that validate on the way to something else. */
    static final String ON_THE_WAY = "wrdc";

    @Option(
            names = "--profile",
            paramLabel = "NAME|FILE",
            order = 50,
            description =
                    "recommended, endorse, bsrn, pvps, wrdc, station-climate or a YAML file (default: ${DEFAULT-VALUE}).")
    String name;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 51,
            description = "Change one of the profile's parameters.")
    List<String> settings = new ArrayList<>();

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    CommandLine.Model.@Nullable CommandSpec command;

    ProfileMixin(String defaultName) {
        this.name = defaultName;
    }

    /** A line that leads to the better profile, unless the user has chosen one. */
    String hint() {
        boolean chosen =
                command == null || command.commandLine().getParseResult().hasMatchedOption("--profile");
        return chosen ? "" : hint("--profile " + RECOMMENDED);
    }

    static String hint(String how) {
        return "\nThe default profile follows a published table, and flags some healthy data. For truer flags, give "
                + how + ".\n";
    }

    Profile load() {
        return Profiles.load(name).withSettings(settings());
    }

    Map<String, String> settings() {
        return Action.pairs("--set", settings);
    }
}
