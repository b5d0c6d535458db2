package org.solqc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.profile.Profile;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** A command that reads one station's series. */
abstract class SeriesAction extends Action {
    @CommandLine.Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "One station's files, in any order; - is standard input.")
    List<Path> files = new ArrayList<>();

    @Mixin
    InputMixin inputOptions = new InputMixin();

    Input input() {
        return inputOptions.of(files);
    }

    /** The files that output must not replace. */
    static List<Path> filesOf(Input input, Profile profile) {
        return Stream.concat(SeriesReader.filesOf(input).stream(), profile.filesOnDisk().stream())
                .toList();
    }
}
