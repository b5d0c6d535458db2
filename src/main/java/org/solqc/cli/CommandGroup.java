package org.solqc.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command that only has subcommands, and the options and help layout that all commands share. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class CommandGroup {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 1001,
            description = "Show this help.")
    boolean help;

    @Option(names = "--debug", order = 1000, description = "Show the stack trace of an error.")
    boolean debug;
}
