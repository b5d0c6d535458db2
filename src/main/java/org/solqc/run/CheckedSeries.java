package org.solqc.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.solqc.diagnosis.Diagnoser;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.engine.CheckPass;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.Checker;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.ParameterTable;
import org.solqc.input.Input;
import org.solqc.input.ReferenceReader;
import org.solqc.input.SeriesReader;
import org.solqc.input.ledger.CorrectedSeries;
import org.solqc.output.Results;
import org.solqc.output.SeriesText;
import org.solqc.profile.Profile;
import org.solqc.series.Correction;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.WantedVariables;

/** A series that has been read, and whose rows can be checked and gone through until it is closed. */
public final class CheckedSeries implements AutoCloseable {
    private final Checker checker;
    private final Series series;
    private final Progress progress;
    private final Optional<Diagnoser.Conclusions> survey;
    private CheckPass latest;
    private boolean begun;
    private boolean referencesAreForChecks = true;

    /** Takes the series over. If the profile lets diagnoses mark rows, they are drawn now. */
    public CheckedSeries(Checker checker, Series series, Progress progress) {
        this.checker = checker;
        this.series = series;
        this.progress = progress;
        try {
            this.survey = checker.drawsDiagnoses() && checker.profile().diagnosesComeFirst()
                    ? Optional.of(Diagnoser.survey(series, checker))
                    : Optional.empty();
            this.latest = newPass(false);
        } catch (RuntimeException e) {
            series.close();
            throw e;
        }
    }

    /** Reads an input with its references. */
    public static CheckedSeries read(Checker checker, Input input, Progress progress) {
        return read(checker, input, progress, List.of());
    }

    /** The same; {@code more} are variables to look for beyond those of the profile. */
    public static CheckedSeries read(Checker checker, Input input, Progress progress, List<String> more) {
        return new CheckedSeries(
                checker, readFor(checker.profile(), checker.profile().wanted().plus(more), input), progress);
    }

    /** Reads an input with its references, and checks nothing yet. */
    public static Series readFor(Profile profile, WantedVariables wanted, Input input) {
        return ReferenceReader.join(
                SeriesReader.readOnce(input, wanted), input, wanted, minCoverageOf(profile), UnaryOperator.identity());
    }

    public static double minCoverageOf(Profile profile) {
        return ParameterTable.of(profile).number("method.reference.min_coverage");
    }

    public CheckPlan plan() {
        return latest.plan();
    }

    public SeriesInfo info() {
        return series.info();
    }

    public Profile profile() {
        return checker.profile();
    }

    /** The rows as they were read. */
    public Iterable<Sample> samples() {
        return series;
    }

    public List<String> warnings() {
        boolean unread = !info().references().descriptions().isEmpty()
                && !profile().rules().isEmpty()
                && profile().rules().stream()
                        .noneMatch(file -> file.calls().contains("reference")
                                || file.calls().contains("paired"));
        return Stream.of(
                        latest.warnings().stream(),
                        UnheededVerdicts.of(profile(), info()),
                        Stream.of("No rule of the profile " + profile().name()
                                        + " reads a reference, so none was used.")
                                .filter(warning -> unread && referencesAreForChecks))
                .flatMap(some -> some)
                .toList();
    }

    /** A warning if no check is on some of these variables. A command that writes WRDC's flags gives them 0, as if good. */
    public List<String> warningOfUnchecked(List<String> variables) {
        List<String> unchecked = variables.stream()
                .filter(variable -> profile().enabledChecks().stream()
                        .noneMatch(check -> !check.spans() && check.variables().contains(variable)))
                .toList();
        return unchecked.isEmpty()
                ? List.of()
                : List.of(
                        "No check of the profile " + profile().name() + " is on " + String.join(", ", unchecked)
                                + ", so a wrong value is not found, and gets flag 0. Give a profile that checks it, such as one with 'extends: recommended'.");
    }

    /** For a command that has a use of its own for the references. */
    public void keepQuietOnReferences() {
        referencesAreForChecks = false;
    }

    /** The diagnoses, if they had to be drawn before the rows could be checked. */
    public Optional<List<Conclusion>> earlyDiagnoses() {
        return survey.map(Diagnoser.Conclusions::drawn);
    }

    /** Frees the memory of those diagnoses, once nothing will look into them. */
    public void releaseDiagnoses() {
        survey.ifPresent(own -> own.inquiry().release());
    }

    /** The diagnoses that the series would have with more corrections. */
    public Diagnoser.Conclusions diagnoseWith(List<Correction> more) {
        return survey.filter(own -> more.isEmpty())
                .orElseGet(() -> Diagnoser.survey(CorrectedSeries.plus(series, more), checker));
    }

    /** A pass of its own, for a look at some rows; it has no bearing on this series' warnings and idle checks. */
    public CheckPass newPass(boolean keepFindings) {
        return checker.start(series, survey.map(Diagnoser.Conclusions::spans), keepFindings);
    }

    /** The pass over all rows that the warnings and idle checks are those of. */
    public CheckPass mainPass(boolean keepFindings) {
        if (begun || keepFindings) {
            latest = newPass(keepFindings);
        }
        begun = true;
        return latest;
    }

    public void forEach(Consumer<JudgedRow> sink) {
        mainPass(false).forEach(sink.andThen(progress.counting(info().extent().rows())));
    }

    /** Leaves out each row with the stamp of an earlier one, so that no interval is counted twice. */
    public void forEachDistinct(Consumer<JudgedRow> sink) {
        long[] previous = {Long.MIN_VALUE};
        forEach(row -> {
            if (row.sample().stamp() != previous[0]) {
                previous[0] = row.sample().stamp();
                sink.accept(row);
            }
        });
    }

    /** The checks that have tested no row although their variables have values, each with the reason. */
    public Map<String, String> idleChecks() {
        return latest.idleChecks();
    }

    /** The start of a command's results, once it has gone through the rows: what was read and assumed, and the warnings. */
    public Results results() {
        return IdleCheckText.addTo(
                new Results(SeriesText.summary(info(), profile())
                                .put("assumptions", info().provenance().assumptions()))
                        .say(SeriesText.describe(info(), profile()))
                        .warnAll(warnings()),
                idleChecks());
    }

    @Override
    public void close() {
        series.close();
    }
}
