package org.solqc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.Checker;
import org.solqc.input.Input;
import org.solqc.output.Outputs;
import org.solqc.output.RowWriter;
import org.solqc.profile.Profile;
import org.solqc.report.StationReport;
import org.solqc.run.BlankingEffect;
import org.solqc.run.Validation;
import org.solqc.run.ValidationResult;
import org.solqc.series.Quality;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = "Flag every value of a station's series.",
        footer = {
            "",
            "Example:",
            "  solqc validate abs0623.dat.gz --profile recommended -o flagged.csv --report report.html"
        })
final class ValidateCommand extends SeriesAction {
    @Mixin
    ProfileMixin profileOptions = new ProfileMixin(ProfileMixin.FOR_VALIDATING);

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|-",
            order = 1,
            description = "Write the flagged rows: CSV, or by the name's ending JSON Lines (.jsonl) or NetCDF (.nc).")
    @Nullable
    Path output;

    @Option(
            names = "--output-format",
            paramLabel = "csv|jsonl|netcdf",
            order = 2,
            description = "The format of -o, whatever its name.")
    @Nullable
    String outputFormat;

    @Mixin
    SchemeMixin schemeOption = new SchemeMixin();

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
            names = "--report",
            paramLabel = "FILE",
            order = 7,
            description = "Write a page of plots and diagnoses, as one HTML file.")
    @Nullable
    Path report;

    @Mixin
    FailOnMixin failOn = new FailOnMixin();

    @Mixin
    DiagnosesMixin diagnoses = new DiagnosesMixin();

    @Mixin
    ReferenceMixin references = new ReferenceMixin();

    @Override
    Input input() {
        return references.addTo(super.input());
    }

    @Override
    int run(Terminal terminal) {
        Optional<Quality> threshold = failOn.threshold();
        Profile profile = schemeOption.applyTo(profileOptions.load());
        Validation validation = new Validation(new Checker(profile, !diagnoses.off));
        Input input = input();
        List<String> ofBlanking = new ArrayList<>();
        try (Outputs outputs = terminal.outputs(Validation.filesRead(input, profile), output, clean, summary, report)) {
            if (output != null) {
                RowWriter.Style style = outputFormat == null
                        ? RowWriter.Style.of(output)
                        : choice(RowWriter.Style.class, "--output-format", outputFormat);
                validation.writeRows(
                        outputs.open(output), style, detail ? RowWriter.Content.DETAIL : RowWriter.Content.FLAGS);
            }
            if (clean != null) {
                validation.writeRows(outputs.open(clean), RowWriter.Style.of(clean), RowWriter.Content.CLEAN);
                validation.observe(
                        BlankingEffect::new, (effect, result, series) -> ofBlanking.addAll(effect.remarks()));
            }
            outputs.openIfNamed(summary).ifPresent(validation::writeSummary);
            outputs.openIfNamed(report).ifPresent(page -> StationReport.attach(validation, input, page));
            validation.showProgress(terminal.progress("Validating"));
            ValidationResult result = validation.run(Validation.guardedBy(outputs, input));
            outputs.commit();
            terminal.print(result.table()
                    + ofBlanking.stream().map(remark -> "\n" + remark).collect(Collectors.joining())
                    + (ofBlanking.isEmpty() ? "" : "\n")
                    + profileOptions.hint());
            terminal.warn(result.warnings());
            return threshold.filter(result::reaches).isPresent() ? Main.THRESHOLD_MET : Main.DONE;
        }
    }
}
