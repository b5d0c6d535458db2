package org.solqc.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.series.Quality;
import org.solqc.support.text.Names;
import picocli.CommandLine.Option;

/** The option that turns flags into an exit status. */
final class FailOnMixin {
    @Option(
            names = "--fail-on",
            paramLabel = "suspect|bad",
            order = 8,
            description = "Exit with 1 if any value is this bad or worse.")
    @Nullable
    String word;

    Optional<Quality> threshold() {
        if (word != null && !word.equals("suspect") && !word.equals("bad")) {
            throw new SolqcException("--fail-on", 0, "unknown value " + Names.quote(word) + ". Use suspect or bad.");
        }
        return Optional.ofNullable(word).map(given -> Action.choice(Quality.class, "--fail-on", given));
    }
}
