package org.solqc.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.time.TypedTime;
import org.solqc.status.Morning;
import org.solqc.status.StatusRun;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        description = "Tell what is new in a network since the last run, and what is still broken.",
        footer = {"", "Example:", "  solqc status network.yaml -o status --quiet"})
final class StatusCommand extends Action {
    private static final int MOST_DAYS = 36_500;

    private enum FailOn {
        NEW,
        OPEN
    }

    @CommandLine.Parameters(
            paramLabel = "FILE",
            description = "The network file; 'solqc init' writes one to start from.")
    Path file = Path.of(".");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            order = 1,
            description =
                    "The folder for status.json, which the next run remembers, index.html and each station's outputs.")
    Path folder = Path.of(".");

    @Option(
            names = "--now",
            paramLabel = "TIME",
            order = 2,
            description = "Ignore rows from this time on, in UTC unless it says otherwise. By default the present.")
    @Nullable
    String now;

    @Option(
            names = "--days",
            paramLabel = "N",
            order = 3,
            description = "How many days up to then to judge. By default 120.")
    int days = 120;

    @Option(
            names = "--fail-on",
            paramLabel = "new|open",
            order = 4,
            description = "Exit with 1 if an incident is new, or new or open.")
    @Nullable
    String failOn;

    @Option(names = "--quiet", order = 5, description = "Print nothing unless an incident is new or has closed.")
    boolean quiet;

    @Override
    int run(Terminal terminal) {
        FailOn threshold = failOn == null ? null : choice(FailOn.class, "--fail-on", failOn);
        if (days < 1 || days > MOST_DAYS) {
            throw new SolqcException("--days", 0, "give a whole number from 1 to " + MOST_DAYS + ".");
        }
        Instant until = now == null
                ? null
                : Instant.ofEpochMilli(TypedTime.parse(now, ZoneOffset.UTC, new Place("--now", 0))
                        .start());
        StatusRun status = new StatusRun(file, folder, ProfileMixin.RECOMMENDED, days);
        Morning morning = status.run(until, terminal.progress("Stations"), told -> {
            boolean speaks = !quiet || told.hasNews();
            terminal.print(speaks ? told.toString() : "");
            terminal.warn(speaks ? status.warnings() : List.of());
        });
        return (threshold == FailOn.NEW && morning.hasNew()) || (threshold == FailOn.OPEN && morning.hasOpen())
                ? Main.THRESHOLD_MET
                : Main.DONE;
    }
}
