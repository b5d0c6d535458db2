package org.solqc.cli;

import java.nio.file.Path;
import java.util.List;
import org.solqc.instruments.Bench;
import org.solqc.instruments.Sunshine;
import org.solqc.instruments.SunshineFit;
import org.solqc.output.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sunshine",
        description = "Derive sunshine from the beam, and radiation from sunshine.",
        subcommands = {SunshineCommand.Derive.class, SunshineCommand.Fit.class, SunshineCommand.Estimate.class},
        footer = {"", "Example:", SunshineCommand.FIT})
final class SunshineCommand extends Group {
    static final String FIT = "  solqc sunshine fit daily.csv --to 1999 -o coefficients.yaml";

    @Command(
            name = "derive",
            description = "Daily sunshine from dni of 10 minutes or finer. -o writes CSV.",
            footer = {"", "Example:", "  solqc sunshine derive minutes.csv -o sunshine.csv"})
    static final class Derive extends BenchAction {
        @Mixin
        DatesMixin dates = new DatesMixin();

        @Override
        Results run(Bench bench, Job job) {
            return Sunshine.derive(bench, dates.range(), job.output());
        }
    }

    @Command(
            name = "fit",
            description = "Fit Angstrom-Prescott lines to days with both ghi and sunshine. -o writes them as YAML.",
            footer = {"", "Example:", FIT})
    static final class Fit extends BenchAction {
        @Mixin
        DatesMixin dates = new DatesMixin();

        @Override
        Results run(Bench bench, Job job) {
            return SunshineFit.of(bench, dates.range(), job.output());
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
    static final class Estimate extends BenchAction {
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
        Results run(Bench bench, Job job) {
            return Sunshine.estimate(bench, coefficients, dates.range(), job.output());
        }
    }
}
