package org.solqc.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import org.solqc.engine.session.RuleSet;
import org.solqc.error.SolqcException;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The {@code solqc} command. */
public final class Main {
    static final int DONE = 0;
    static final int THRESHOLD_MET = 1;
    static final int REFUSED = 2;

    /** Only the command that runs is built, since building all of them would slow every run. */
    static final List<String> COMMANDS = List.of(
            "validate",
            "inspect",
            "explain",
            "totals",
            "correct",
            "fill",
            "climate",
            "init",
            "rules",
            "diff",
            "network",
            "status",
            "compare",
            "sunshine",
            "clearsky",
            "calibrate",
            "chart",
            "homogeneity",
            "merge");

    @Command(
            name = "solqc",
            description = "Quality control for ground measurements of solar radiation and weather.",
            synopsisSubcommandLabel = "COMMAND",
            footer = {
                "",
                "Example:",
                "  solqc validate station.csv --lat 44.018 --lon 144.28 --profile recommended -o flagged.csv",
                "",
                "'solqc COMMAND --help' explains a command."
            })
    static final class Top extends CommandGroup {
        @Option(
                names = {"-V", "--version"},
                versionHelp = true,
                description = "Show the version.")
        boolean version;
    }

    private Main() {}

    public static void main(String[] args) {
        // Libraries that lower-case names or print numbers must not follow the machine's locale either.
        Locale.setDefault(Locale.ROOT);
        // Looking for converters and closures that no option uses would slow every run.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        Terminal terminal =
                new Terminal(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), true);
        int status = REFUSED;
        try {
            status = run(args, terminal);
        } finally {
            // Java itself would end with 1 on an error that escapes, and 1 means that --fail-on was met.
            System.exit(status);
        }
    }

    /** Whether the command will run rules, so that starting Drools beside the reading of its options pays. */
    private static boolean runsRules(List<String> args) {
        return !args.isEmpty()
                && COMMANDS.contains(args.get(0))
                && !List.of("init", "inspect", "chart").contains(args.get(0))
                && !args.contains("--help")
                && !args.contains("-h");
    }

    static int run(String[] args, Terminal terminal) {
        boolean debug = List.of(args).contains("--debug");
        try {
            if (runsRules(List.of(args))) {
                RuleSet.warmUp();
            }
            CommandLine commandLine =
                    commandLine(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
            CommandLine.ParseResult parsed = commandLine.parseArgs(args);
            List<CommandLine> path = parsed.asCommandLineList();
            CommandLine last = path.get(path.size() - 1);
            if (commandLine.isVersionHelpRequested()) {
                terminal.print("solqc " + TextFiles.version() + "\n");
            } else if (path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
                terminal.print(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
            } else if (last.getCommand() instanceof Action action) {
                return action.run(terminal);
            } else {
                terminal.printError(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
                return REFUSED;
            }
            return DONE;
        } catch (RuntimeException | Error e) {
            return refuse(e, debug, terminal);
        }
    }

    static CommandLine commandLine(List<String> commands) {
        CommandLine commandLine = new CommandLine(new Top());
        commands.forEach(name -> commandLine.addSubcommand(command(name)));
        return commandLine
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30);
    }

    private static Object command(String name) {
        return switch (name) {
            case "validate" -> new ValidateCommand();
            case "totals" -> new TotalsCommand();
            case "correct" -> new CorrectCommand();
            case "fill" -> new FillCommand();
            case "climate" -> new ClimateCommand();
            case "inspect" -> new InspectCommand();
            case "explain" -> new ExplainCommand();
            case "init" -> new InitCommand();
            case "rules" -> new RulesCommand();
            case "diff" -> new DiffCommand();
            case "network" -> new NetworkCommand();
            case "status" -> new StatusCommand();
            case "compare" -> new CompareCommand();
            case "sunshine" -> new SunshineCommand();
            case "clearsky" -> new ClearSkyCommand();
            case "calibrate" -> new CalibrateCommand();
            case "chart" -> new ChartCommand();
            case "homogeneity" -> new HomogeneityCommand();
            case "merge" -> new MergeCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int refuse(Throwable failure, boolean debug, Terminal terminal) {
        terminal.printError("solqc: " + explain(failure) + "\n");
        if (debug) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            terminal.printError(trace.toString());
        }
        return REFUSED;
    }

    private static String explain(Throwable failure) {
        if (failure instanceof CommandLine.ParameterException usage) {
            CommandSpec command = usage.getCommandLine().getCommandSpec();
            if (usage instanceof CommandLine.UnmatchedArgumentException unmatched
                    && !unmatched.getUnmatched().isEmpty()) {
                String word = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
                if (word.startsWith("-") || !command.subcommands().isEmpty()) {
                    return word.startsWith("-")
                            ? "unknown option " + Names.quote(word) + ". "
                                    + Names.suggest(word, command.optionsMap().keySet())
                            : "unknown command " + Names.quote(word) + ". "
                                    + Names.suggest(word, command.subcommands().keySet());
                }
            }
            return String.valueOf(usage.getMessage()).replaceFirst("\\s*\\(java\\..*", "") + ". See '"
                    + command.qualifiedName() + " --help'.";
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory. Allow more with JAVA_OPTS=-Xmx4g; rows that are in time order need least.";
        }
        return failure instanceof SolqcException explained
                ? explained.forCommandLine()
                : "internal error (" + failure + "). Please report it, with the output of --debug.";
    }
}
