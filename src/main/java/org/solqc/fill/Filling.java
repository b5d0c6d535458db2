package org.solqc.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.solqc.engine.Checker;
import org.solqc.engine.JudgedRow;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.input.ReferenceReader;
import org.solqc.input.SeriesReader;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.output.RowWriter;
import org.solqc.profile.Profile;
import org.solqc.run.CheckedSeries;
import org.solqc.run.Progress;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** Validates a series and fills its gaps. Internal. */
public final class Filling implements AutoCloseable {
    private final CheckedSeries series;
    private final SeriesInfo.Extent read;
    private final FillSurvey survey;
    private final List<Consumer<MendedRow>> sinks = new ArrayList<>();
    private final Trials trials;
    private final FillCounts counts;

    /** Reads the input, and takes a first look at it. */
    public Filling(Profile profile, Input input, Progress progress) {
        Checker checker = new Checker(profile.withScheme(Profile.WRDC, Place.NOWHERE));
        CompleteSeries complete = new CompleteSeries(SeriesReader.readOnce(input, profile.wanted()));
        read = complete.extentRead();
        series = new CheckedSeries(
                checker,
                ReferenceReader.join(
                        complete,
                        input,
                        profile.wanted(),
                        CheckedSeries.minCoverageOf(profile),
                        reference -> new ScreenedReference(reference, checker)),
                progress);
        try {
            series.keepQuietOnReferences();
            survey = new FillSurvey(series.plan());
            series.newPass(false).forEach(row -> survey.accept(withDigits(row)));
            trials = new Trials(series.plan(), survey.usualGap());
            counts = new FillCounts(series.info(), trials);
        } catch (RuntimeException e) {
            series.close();
            throw e;
        }
    }

    private JudgedRow withDigits(JudgedRow row) {
        for (int i = 0; i < row.variables().size(); i++) {
            String flag = row.verdict().flag(i);
            if (flag.length() != 1 || !Character.isDigit(flag.charAt(0))) {
                throw new SolqcException("filling needs a digit as a WRDC flag, and a rule of the wrdc scheme gave "
                        + Names.quote(flag) + ". Correct it.");
            }
        }
        return row;
    }

    public void writeRows(Output output, RowWriter.Style style) {
        sinks.add(FilledWriter.to(output, style, series.plan(), this::methodsUsed));
    }

    /** Only a run through the rules can tell, since a user's own may name any. */
    private Set<String> methodsUsed() {
        Set<String> methods = new HashSet<>();
        RowFiller rehearsal =
                new RowFiller(series.plan(), survey, new Trials(series.plan(), survey.usualGap()), row -> {
                    if (row.gap() != null) {
                        methods.addAll(Arrays.asList(row.gap().methods));
                    }
                });
        series.newPass(false).forEach(rehearsal);
        rehearsal.finish();
        methods.remove("");
        return methods;
    }

    /** With a row wherever one was absent, and flagged in WRDC's scheme. */
    public CheckedSeries series() {
        return series;
    }

    public void giveRows(Consumer<? super MendedRow> consumer) {
        sinks.add(consumer::accept);
    }

    /** Fills the rows, once. */
    public Results run() {
        RowFiller filler =
                new RowFiller(series.plan(), survey, trials, sinks.stream().reduce(counts, Consumer::andThen));
        series.forEach(filler);
        filler.finish();
        Results results = counts.addTo(
                series.results().warnAll(series.warningOfUnchecked(measuredVariables())),
                series.info().extent().rows() - read.rows() + read.duplicates());
        return read.duplicates() == 0
                ? results
                : results.warn(
                        "In the filled series, the rows of one stamp became one, with the first value that each variable has.");
    }

    private List<String> measuredVariables() {
        return series.info().variables().stream()
                .filter(variable -> !Variables.OF_CLEAR_SKY.contains(variable))
                .toList();
    }

    /** After {@link #run}. */
    public FillSummary summary() {
        return counts;
    }

    @Override
    public void close() {
        series.close();
    }
}
