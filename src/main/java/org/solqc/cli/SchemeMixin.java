package org.solqc.cli;

import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.profile.Profile;
import picocli.CommandLine.Option;

/** The option that chooses how flags are written. */
final class SchemeMixin {
    @Option(
            names = "--flags",
            paramLabel = "words|wrdc|bsrn",
            order = 52,
            description = "The flag scheme (default: the profile's).")
    @Nullable
    String scheme;

    Profile applyTo(Profile profile) {
        return scheme == null ? profile : profile.withScheme(scheme, new Place("--flags", 0));
    }
}
