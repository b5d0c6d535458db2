package org.solqc.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.Checker;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.output.Outputs;
import org.solqc.output.RowWriter;
import org.solqc.profile.Profile;
import org.solqc.run.Validation;
import org.solqc.run.ValidationResult;
import org.solqc.series.Quality;
import org.solqc.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = "Flag every value of a station's series.",
        footer = {"", "Example:", "  solqc validate abs0623.dat.gz --profile bsrn -o flagged.csv --summary summary.json"
        })
final class ValidateCommand extends SeriesAction {
    @Mixin
    ProfileMixin profileOptions = new ProfileMixin(ProfileMixin.FOR_VALIDATING);

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|-",
            order = 1,
            description = "Write the flagged rows: CSV, or JSON Lines if FILE ends in .jsonl.")
    @Nullable
    Path output;

    @Option(
            names = "--output-format",
            paramLabel = "csv|jsonl",
            order = 2,
            description = "The format of -o, whatever its name.")
    @Nullable
    String outputFormat;

    @Option(
            names = "--flags",
            paramLabel = "words|wrdc|bsrn",
            order = 3,
            description = "The flag scheme (default: the profile's).")
    @Nullable
    String scheme;

    @Option(names = "--detail", order = 4, description = "Add zenith, toa and every check's outcome to -o.")
    boolean detail;

    @Option(
            names = "--clean",
            paramLabel = "FILE",
            order = 5,
            description = "Also write the values alone, with the bad ones blank.")
    @Nullable
    Path clean;

    @Option(names = "--summary", paramLabel = "FILE", order = 6, description = "Write the counts as JSON.")
    @Nullable
    Path summary;

    @Option(
            names = "--fail-on",
            paramLabel = "suspect|bad",
            order = 8,
            description = "Exit with 1 if any value is this bad or worse.")
    @Nullable
    String failOn;

    @Override
    int run(Terminal terminal) {
        Optional<Quality> threshold = threshold(failOn);
        Profile profile = scheme == null
                ? profileOptions.load()
                : profileOptions.load().withScheme(scheme, new Place("--flags", 0));
        Validation validation = new Validation(new Checker(profile));
        Input input = input();
        try (Outputs outputs = terminal.outputs(filesOf(input, profile), output, clean, summary)) {
            if (output != null) {
                RowWriter.Style style = outputFormat == null
                        ? RowWriter.Style.of(output)
                        : choice(RowWriter.Style.class, "--output-format", outputFormat);
                validation.writeRows(
                        outputs.open(output), style, detail ? RowWriter.Content.DETAIL : RowWriter.Content.FLAGS);
            }
            if (clean != null) {
                validation.writeRows(outputs.open(clean), RowWriter.Style.of(clean), RowWriter.Content.CLEAN);
            }
            outputs.openIfNamed(summary).ifPresent(validation::writeSummary);
            validation.showProgress(terminal.progress("Validating"));
            ValidationResult result = validation.run(input);
            outputs.commit();
            terminal.print(result.table());
            terminal.warn(result.warnings());
            return threshold.filter(result::reaches).isPresent() ? Main.THRESHOLD_MET : Main.DONE;
        }
    }

    static Optional<Quality> threshold(@Nullable String word) {
        if (word != null && !word.equals("suspect") && !word.equals("bad")) {
            throw new SolqcException("--fail-on", 0, "unknown value " + Names.quote(word) + ". Use suspect or bad.");
        }
        return Optional.ofNullable(word).map(given -> choice(Quality.class, "--fail-on", given));
    }
}
