package org.solqc.cli;

import java.nio.file.Path;
import org.solqc.authoring.StarterFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "init",
        description = "Copy the built-in rules and profiles into a folder, to edit them there.",
        footer = {"", "Example:", "  solqc init my-qc"})
final class InitCommand extends Action {
    @CommandLine.Parameters(paramLabel = "DIR", description = "The folder; files that are in it already are kept.")
    Path folder = Path.of(".");

    @Override
    int run(Terminal terminal) {
        terminal.print(StarterFolder.fill(folder));
        return Main.DONE;
    }
}
