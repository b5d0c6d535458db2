package org.solqc.engine;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.series.CheckedRow;
import org.solqc.series.Finding;
import org.solqc.series.Quality;
import org.solqc.series.Sample;
import org.solqc.series.TimeForm;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Names;

/** A row with its verdict. Beyond {@link CheckedRow}, it lets the rest of solqc reach values by their place. */
public final class JudgedRow implements CheckedRow {
    private final CheckPlan plan;
    private final Sample sample;
    private final @Nullable Sunlight sunlight;
    private final Verdict verdict;
    private final @Nullable RowTrace trace;

    JudgedRow(RowFact row, Verdict verdict) {
        this.plan = row.plan;
        this.sample = row.sample;
        this.sunlight = plan.sun() == null ? null : row.sunlight();
        this.verdict = verdict;
        this.trace = row.outcomes.trace;
    }

    public Sample sample() {
        return sample;
    }

    public Verdict verdict() {
        return verdict;
    }

    /** The sun over the interval; throws {@link SolqcException} without a position. */
    public Sunlight sunlight() {
        return sunlight != null ? sunlight : plan.requireSun().over(sample.start(), sample.end());
    }

    /** The value in its standard unit, or NaN if it is missing or bad, or the variable is -1. */
    public double usable(int variable) {
        return variable < 0 || verdict.quality(variable) == Quality.BAD ? Double.NaN : sample.value(variable);
    }

    /** As {@link #usable}, and NaN also if it is filled. */
    public double measured(int variable) {
        return sample.isFilled(variable) ? Double.NaN : usable(variable);
    }

    /** As {@link #usable}, and NaN also if it is suspect or an estimate. */
    public double sound(int variable) {
        return variable >= 0 && (verdict.quality(variable) == Quality.SUSPECT || sample.isEstimate(variable))
                ? Double.NaN
                : usable(variable);
    }

    @Override
    public Instant time() {
        return Instant.ofEpochMilli(plan.info.timeForm() == TimeForm.INSTANT ? sample.inputStamp() : sample.start());
    }

    @Override
    public List<String> variables() {
        return plan.variables();
    }

    @Override
    public double value(String variable) {
        return sample.value(indexOf(variable));
    }

    @Override
    public double raw(String variable) {
        return plan.info.columns().get(indexOf(variable)).toStandard(sample.raw(indexOf(variable)), sample.seconds());
    }

    @Override
    public Quality quality(String variable) {
        return verdict.quality(indexOf(variable));
    }

    @Override
    public String flag(String variable) {
        return verdict.flag(indexOf(variable));
    }

    @Override
    public List<String> failed() {
        return verdict.failed();
    }

    @Override
    public List<Finding> findings() {
        return IntStream.range(0, plan.checks.size()).mapToObj(this::finding).toList();
    }

    /** By the check's place in {@link CheckPlan#checks()}; only in a run that keeps findings. */
    public Finding finding(int check) {
        return new TracedFinding(
                plan,
                sample,
                plan.checks.get(check),
                verdict.outcome(check),
                Objects.requireNonNull(trace, "this run keeps no findings"),
                check);
    }

    /** What the rules asked of other rows, other series and the sky, by call; only in a run that keeps findings. */
    public Map<String, String> seen() {
        return trace == null ? Map.of() : trace.answers();
    }

    @Override
    public double zenith() {
        return sunlight == null ? Double.NaN : sunlight.zenith();
    }

    @Override
    public double toa() {
        return sunlight == null ? Double.NaN : sunlight.toa();
    }

    /** A variable's place in the series; throws {@link SolqcException} if it has none. */
    public int indexOf(String variable) {
        int index = plan.variables.of(variable);
        if (index < 0) {
            throw new SolqcException("the series has no variable " + Names.quote(variable) + ". "
                    + Names.suggest(variable, plan.variables()));
        }
        return index;
    }
}
