package org.solqc.cli;

import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.output.Results;
import org.solqc.totals.Period;
import org.solqc.totals.Totalling;
import org.solqc.totals.TotalsRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "totals",
        description = "Total a series by hour, day, month or year, by WRDC's rules. -o writes CSV.",
        footer = {"", "Example:", "  solqc totals hourly.csv --period month --output-unit kWh/m2 -o monthly.csv"})
final class TotalsCommand extends ResultsAction {
    @Option(
            names = "--period",
            paramLabel = "hour|day|month|year",
            order = 1,
            description = "What to total over; with --bulletin, month by default.")
    @Nullable
    String period;

    @Option(
            names = "--day",
            paramLabel = "solar|ZONE",
            order = 2,
            description = "Count hours and days in true solar time (default), or in this zone.")
    String day = "solar";

    @Option(
            names = "--output-unit",
            paramLabel = "UNIT",
            order = 3,
            description = "J/cm2 (default), MJ/m2, Wh/m2 or kWh/m2.")
    String unit = "J/cm2";

    @Option(names = "--by-hour", order = 4, description = "Give each month's total and mean for each hour of the day.")
    boolean byHour;

    @Option(names = "--bulletin", order = 5, description = "Print the table of days by months, with WRDC's symbols.")
    boolean bulletin;

    @Option(
            names = "--no-checks",
            order = 6,
            description = "Run no checks, and use only the flags that the files carry.")
    boolean noChecks;

    @Option(
            names = "--estimate",
            order = 7,
            description = "Fill the gaps first, and give every period its best total with its uncertainty.")
    boolean estimate;

    @Mixin
    ReferenceMixin references = new ReferenceMixin();

    @Override
    Input input() {
        return references.addTo(super.input());
    }

    @Override
    Results run(Job job) {
        if (period == null && !bulletin && !byHour) {
            throw new SolqcException(
                    "the period is not given. Add --period hour, --period day, --period month or --period year.");
        }
        Totalling options = Totalling.of(period == null ? Period.MONTH : choice(Period.class, "--period", period))
                .day(day)
                .outputUnit(unit);
        options = byHour ? options.byHour() : options;
        options = noChecks ? options.noChecks() : options;
        options = estimate ? options.estimate() : options;
        try (TotalsRun totals = TotalsRun.of(job.profile(), job.input(), options, job.progress())) {
            job.output().ifPresent(totals::writeCsv);
            if (bulletin) {
                totals.printBulletin();
            }
            return totals.run();
        }
    }
}
