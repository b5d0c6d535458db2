package org.solqc.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.solqc.diagnosis.DayGatherer;
import org.solqc.diagnosis.Diagnoser;
import org.solqc.diagnosis.Episodes;
import org.solqc.engine.CheckPass;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.Checker;
import org.solqc.engine.FlagCounts;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.session.RuleSet;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.lint.ProfileLint;
import org.solqc.output.NetCdfWriter;
import org.solqc.output.Output;
import org.solqc.output.Outputs;
import org.solqc.output.RowWriter;
import org.solqc.profile.Profile;
import org.solqc.series.CheckedRow;
import org.solqc.support.Relay;

/** Validates one series into any number of outputs. */
public final class Validation {
    private final Checker checker;
    private final List<Function<CheckPlan, Consumer<? super JudgedRow>>> sinks = new ArrayList<>();
    private final List<BiConsumer<ValidationResult, CheckedSeries>> atEnd = new ArrayList<>();
    private final List<Output> rowOutputs = new ArrayList<>();
    private boolean keepFindings;

    public Validation(Checker checker) {
        this.checker = checker;
    }

    public void writeRows(Output output, RowWriter.Style style, RowWriter.Content content) {
        rowOutputs.add(output);
        sinks.add(plan -> style == RowWriter.Style.NETCDF
                ? NetCdfWriter.ofValidation(output, plan, content)
                : new RowWriter(output, plan, style, content));
    }

    public void writeSummary(Output output) {
        atEnd.add((result, series) -> output.text(result.toJson()));
    }

    /** Gives each row, with its findings, to a program. */
    public void giveRows(Consumer<? super CheckedRow> consumer) {
        keepFindings = true;
        sinks.add(plan -> consumer);
    }

    /** Gives the rows to something that then, with the result, may go through the series once more. */
    public <T extends Consumer<JudgedRow>> void observe(Function<CheckPlan, T> observer, Finisher<T> finisher) {
        sinks.add(plan -> {
            T started = observer.apply(plan);
            atEnd.add((result, series) -> finisher.finish(started, result, series));
            return started;
        });
    }

    /** What is done with an observer after the last row. */
    public interface Finisher<T> {
        void finish(T observer, ValidationResult result, CheckedSeries series);
    }

    /** The files that a run on this input reads, which its output must not replace. */
    public static List<Path> filesRead(Input input, Profile profile) {
        return Stream.concat(SeriesReader.filesOf(input).stream(), profile.filesOnDisk().stream())
                .toList();
    }

    /** The input, which the outputs will not replace even where it reads a file that nobody named. */
    public static Input guardedBy(Outputs outputs, Input input) {
        return DerivedInputs.reportingSideFiles(input, outputs::protect);
    }

    public void showProgress(Progress progress) {
        sinks.add(plan -> progress.counting(plan.info().extent().rows()));
    }

    public ValidationResult run(Input input) {
        Supplier<RuleSet> diagnosisRules = checker.diagnoses();
        Supplier<List<String>> doubts = ProfileLint.inBackground(checker);
        try (CheckedSeries series = CheckedSeries.read(checker, input, Progress.NONE)) {
            CheckPass pass = series.mainPass(keepFindings);
            FlagCounts counts = new FlagCounts(pass.plan());
            DayGatherer days = new DayGatherer(pass.plan());
            Relay<JudgedRow> toDays = new Relay<>("solqc-days", days);
            Episodes episodes = new Episodes(pass.plan());
            List<Consumer<? super JudgedRow>> all = new ArrayList<>(List.of(counts, episodes));
            if (checker.drawsDiagnoses() && series.earlyDiagnoses().isEmpty()) {
                all.add(toDays);
            }
            sinks.forEach(sink -> all.add(sink.apply(pass.plan())));
            for (List<JudgedRow> rows = pass.next(); !rows.isEmpty(); rows = pass.next()) {

                all.forEach(rows::forEach);
            }
            rowOutputs.forEach(Output::finish);

            toDays.finish();
            counts.settle();
            ValidationResult result = new ValidationResult(
                    pass.plan(),
                    counts,
                    Stream.concat(series.warnings().stream(), doubts.get().stream())
                            .toList(),
                    checker.drawsDiagnoses(),
                    series.earlyDiagnoses()
                            .orElseGet(() -> checker.drawsDiagnoses()
                                    ? Diagnoser.conclude(days, checker.profile(), diagnosisRules.get())
                                            .drawn()
                                    : List.of()),
                    episodes.snapshot(),
                    series.idleChecks());
            atEnd.forEach(step -> step.accept(result, series));
            return result;
        }
    }
}
