package org.solqc.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.compile.InlinedRuleTracker;
import org.solqc.engine.history.EarlierRows;
import org.solqc.facts.Check;
import org.solqc.facts.LogEntry;
import org.solqc.facts.Row;
import org.solqc.facts.Window;
import org.solqc.profile.HistoryDefinition;
import org.solqc.series.LoggedPeriod;
import org.solqc.series.Sample;
import org.solqc.series.TimeForm;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Decimals;

/** A row as check rules see it, and the outcomes that they leave on it. */
final class RowFact extends InlinedRuleTracker implements Row {
    final CheckPlan plan;
    final Sample sample;
    private final EarlierRows earlierRows;

    /** One of {@link Evidence}'s outcome codes for each enabled check. */
    final byte[] outcomes;

    /** The variables that each check marks, once a rule has departed from the declared ones. */
    long @Nullable [] marks;

    /** The numbers behind the outcomes, in runs that keep them. */
    @Nullable
    RowTrace trace;

    private @Nullable Sunlight sunlight;
    private double zenith = Double.NaN;

    private record Logged(List<String> variables, String reason) implements LogEntry {}

    RowFact(CheckPlan plan, Sample sample, EarlierRows earlierRows) {
        this.plan = plan;
        this.sample = sample;
        this.earlierRows = earlierRows;
        this.outcomes = new byte[plan.checks.size()];
    }

    @Override
    public boolean has(String variable) {
        return !Double.isNaN(value(variable));
    }

    @Override
    public double value(String variable) {
        return sample.value(plan.variables.of(variable));
    }

    @Override
    public double change(String variableOrStep) {
        int declared = plan.historyNames.of(variableOrStep);
        if (declared >= 0) {
            return Decimals.denoise(value(plan.history.get(declared).variable()) - lag(variableOrStep));
        }
        Sample earlier = plan.info.timeForm() == TimeForm.INSTANT
                ? earlierRows.at(sample.stamp() - (sample.end() - sample.start()))
                : earlierRows.adjoining();
        int variable = plan.variables.of(variableOrStep);
        return Decimals.denoise(
                sample.value(variable) - earlier(earlier, variable, "there is no value exactly one step earlier"));
    }

    @Override
    public double lag(String name) {
        HistoryDefinition look = plan.history.get(plan.historyNames.require(name, "lag"));
        return earlier(
                earlierRows.at(sample.stamp() - look.length().millis()),
                plan.variables.of(look.variable()),
                "there is no value exactly the declared time earlier");
    }

    private double earlier(@Nullable Sample earlier, int variable, String otherwise) {
        return available(earlier == null ? Double.NaN : earlier.value(variable), otherwise);
    }

    private double available(double value, String otherwise) {
        if (trace != null && Double.isNaN(value)) {
            trace.lacking(otherwise);
        }
        return value;
    }

    @Override
    public Window window(String name) {
        return earlierRows.window(plan.historyNames.require(name, "window"));
    }

    Sunlight sunlight() {
        if (sunlight == null) {
            sunlight = plan.requireSun().over(sample.start(), sample.end());
        }
        return sunlight;
    }

    @Override
    public double mu() {
        return sunlight().mu();
    }

    @Override
    public double i0() {
        return sunlight().i0();
    }

    @Override
    public double toa() {
        return sunlight().toa();
    }

    @Override
    public double zenith() {
        if (Double.isNaN(zenith)) {
            zenith = sunlight().zenith();
        }
        return zenith;
    }

    @Override
    public double azimuth() {
        return plan.requireSun().azimuth(sample.middle());
    }

    @Override
    public double sunlitMinutes() {
        return sunlight().sunlitSeconds() / 60;
    }

    @Override
    public double stepMinutes() {
        return (sample.end() - sample.start()) / 60_000.0;
    }

    @Override
    public boolean subDaily() {
        return plan.subDaily;
    }

    @Override
    public Instant time() {
        return Instant.ofEpochMilli(sample.middle());
    }

    @Override
    public int month() {
        return plan.info.dateOf(sample).getMonthValue();
    }

    @Override
    public double latitude() {
        return plan.info.requirePosition().lat();
    }

    @Override
    public double longitude() {
        return plan.info.requirePosition().lon();
    }

    @Override
    public double altitude() {
        return available(plan.info.station().alt(), "the station's altitude is not known");
    }

    @Override
    public boolean logKept() {
        return !plan.info.station().log().isEmpty();
    }

    @Override
    public List<LogEntry> logEntries() {
        List<LogEntry> entries = new ArrayList<>(0);
        for (LoggedPeriod period : plan.info.station().log()) {
            if (period.from() < sample.end() && period.to() > sample.start()) {
                entries.add(new Logged(
                        period.variables().isEmpty() ? plan.variables() : period.variables(), period.reason()));
            }
        }
        return entries;
    }

    @Override
    public double number(String name) {
        return plan.parameters.number(name);
    }

    @Override
    public Check check(String id) {
        return new CheckFact(this, plan.slots[plan.checkIds.require(id, "check")]);
    }

    @Override
    public List<Check> checks(String kind) {
        List<Check> checks = new ArrayList<>();
        for (CheckPlan.Slot slot : plan.slots) {
            if (slot.enabled() && slot.definition().kind().equals(kind)) {
                checks.add(new CheckFact(this, slot));
            }
        }
        return checks;
    }

    @Override
    public String toString() {
        return "the row at " + plan.info.timeForm().format(sample.stamp());
    }
}
