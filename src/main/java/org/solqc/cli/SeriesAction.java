package org.solqc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.solqc.input.Input;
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
}
