package org.solqc.cli;

import java.nio.file.Path;
import java.util.List;
import org.solqc.output.Results;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.sunshine.Sunshine;
import org.solqc.record.sunshine.SunshineFit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sunshine",
        description = "Derive sunshine from the beam, and radiation from sunshine.",
        subcommands = {SunshineCommand.Derive.class, SunshineCommand.Fit.class, SunshineCommand.Estimate.class},
        footer = {"", "Example:", SunshineCommand.FIT})
final class SunshineCommand extends CommandGroup {
    static final String FIT = "  solqc sunshine fit daily.csv --to 1999 -o coefficients.yaml";

    @Command(
            name = "derive",
            description = "Daily sunshine from dni of 10 minutes or finer. -o writes CSV.",
            footer = {"", "Example:", "  solqc sunshine derive minutes.csv -o sunshine.csv"})
    static final class Derive extends InstrumentAction {
        @Mixin
        DatesMixin dates = new DatesMixin();

        @Override
        Results run(InstrumentFiles instruments, Job job) {
            return Sunshine.derive(instruments, dates.range(), job.output());
        }
    }

    @Command(
            name = "fit",
            description = "Fit Angstrom-Prescott lines to days with both ghi and sunshine. -o writes them as YAML.",
            footer = {"", "Example:", FIT})
    static final class Fit extends InstrumentAction {
        @Mixin
        DatesMixin dates = new DatesMixin();

        @Override
        Results run(InstrumentFiles instruments, Job job) {
            return SunshineFit.of(instruments, dates.range(), job.output());
        }
    }

    @Command(
            name = "estimate",
            description = "Estimate daily ghi from sunshine. -o writes CSV.",
            footer = {
                "",
                "Example:",
                "  solqc sunshine estimate cards.csv --coefficients coefficients.yaml -o estimate.csv"
            })
    static final class Estimate extends InstrumentAction {
        @Option(
                names = "--coefficients",
                paramLabel = "NAME|FILE",
                required = true,
                order = 1,
                description = "The file of a fit, izana-cs or izana-csd.")
        String coefficients = "";

        @Mixin
        DatesMixin dates = new DatesMixin();

        @Override
        List<Path> otherInputs() {
            return List.of(Path.of(coefficients));
        }

        @Override
        Results run(InstrumentFiles instruments, Job job) {
            return Sunshine.estimate(instruments, coefficients, dates.range(), job.output());
        }
    }
}
