package org.solqc.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.input.Input;
import org.solqc.output.Output;
import org.solqc.output.Outputs;
import org.solqc.output.Results;
import org.solqc.profile.Profile;
import org.solqc.run.Progress;
import org.solqc.run.Validation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads a series, and has one output file, a summary and a table. */
abstract class ResultsAction extends SeriesAction {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|-",
            order = 40,
            description = "Write the result to a file.")
    @Nullable
    Path output;

    @Option(names = "--summary", paramLabel = "FILE", order = 41, description = "Write the figures as JSON.")
    @Nullable
    Path summary;

    @Mixin
    ProfileMixin profileOptions;

    ResultsAction(String defaultProfile) {
        profileOptions = new ProfileMixin(defaultProfile);
    }

    ResultsAction() {
        this(ProfileMixin.ON_THE_WAY);
    }

    /** What a command works with. */
    record Job(Input input, Profile profile, Outputs outputs, Optional<Output> output, Progress progress) {}

    abstract Results run(Job job);

    Profile profile() {
        return profileOptions.load();
    }

    /** Files other than the series and the profile that the command reads. */
    List<Path> otherInputs() {
        return List.of();
    }

    @Override
    final int run(Terminal terminal) {
        Input input = input();
        Profile profile = profile();
        List<Path> inputs = Stream.concat(Validation.filesRead(input, profile).stream(), otherInputs().stream())
                .toList();
        return terminal.deliver(
                inputs,
                output,
                summary,
                (outputs, out) -> run(new Job(
                        Validation.guardedBy(outputs, input), profile, outputs, out, terminal.progress("Working"))));
    }
}
