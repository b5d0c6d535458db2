package org.solqc.engine;

import java.util.Optional;
import org.solqc.error.Place;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.RuleFile;
import org.solqc.series.Finding;
import org.solqc.series.Outcome;
import org.solqc.series.Sample;

/** A finding from what a rule left in the trace; {@code index} is the check's place in the plan. */
record TracedFinding(
        CheckPlan plan, Sample sample, CheckDefinition definition, Outcome outcome, RowTrace trace, int index)
        implements Finding {
    @Override
    public String check() {
        return definition.id();
    }

    @Override
    public double value() {
        RowTrace.Entry entry = trace.entry(index);
        return entry == null ? Double.NaN : entry.value();
    }

    @Override
    public double low() {
        RowTrace.Entry entry = trace.entry(index);
        return entry == null ? Double.NaN : entry.low();
    }

    @Override
    public double high() {
        RowTrace.Entry entry = trace.entry(index);
        return entry == null ? Double.NaN : entry.high();
    }

    @Override
    public String reason() {
        if (outcome == Outcome.UNTESTED) {
            return UntestedReasons.of(plan, sample, index, trace);
        }
        RowTrace.Entry entry = trace.entry(index);
        return entry == null ? "" : entry.reason();
    }

    @Override
    public String ruleFile() {
        return place().file();
    }

    @Override
    public long ruleLine() {
        return place().line();
    }

    private Place place() {
        return Optional.ofNullable(trace.entry(index))
                .flatMap(RowTrace.Entry::rule)
                .or(() -> plan.rulesOf(definition).stream().findFirst())
                .map(RuleFile.Rule::place)
                .orElse(definition.place());
    }

    @Override
    public String toString() {
        return check() + " " + outcome;
    }
}
