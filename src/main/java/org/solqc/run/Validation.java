package org.solqc.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.solqc.engine.Checker;
import org.solqc.engine.Checking;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.Plan;
import org.solqc.engine.Tally;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.output.Output;
import org.solqc.output.RowWriter;
import org.solqc.series.CheckedRow;
import org.solqc.series.Series;

/** Validates one series into any number of outputs. */
public final class Validation {
    private final Checker checker;
    private final List<Function<Plan, Consumer<? super JudgedRow>>> sinks = new ArrayList<>();
    private final List<Consumer<ValidationResult>> atEnd = new ArrayList<>();
    private boolean keepFindings;

    public Validation(Checker checker) {
        this.checker = checker;
    }

    public void writeRows(Output output, RowWriter.Style style, RowWriter.Content content) {
        sinks.add(plan -> new RowWriter(output, plan, style, content));
    }

    public void writeSummary(Output output) {
        atEnd.add(result -> output.text(result.toJson()));
    }

    /** Gives each row, with its findings, to a program. */
    public void giveRows(Consumer<? super CheckedRow> consumer) {
        keepFindings = true;
        sinks.add(plan -> consumer);
    }

    public void showProgress(Progress progress) {
        sinks.add(plan -> progress.counting(plan.info().extent().rows()));
    }

    public ValidationResult run(Input input) {
        try (Series series = SeriesReader.readOnce(input, checker.profile().variables())) {
            Checking checking = checker.start(series.info(), keepFindings);
            Tally tally = new Tally(checking.plan());
            Consumer<JudgedRow> all = tally;
            for (Function<Plan, Consumer<? super JudgedRow>> sink : sinks) {
                all = all.andThen(sink.apply(checking.plan()));
            }
            checking.all(series, all);
            tally.settle();
            ValidationResult result = new ValidationResult(checking.plan(), tally, checking.warnings());
            atEnd.forEach(step -> step.accept(result));
            return result;
        }
    }
}
