package org.solqc.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.RuleFile;
import org.solqc.series.Finding;
import org.solqc.series.Outcome;
import org.solqc.series.Sample;

/** A finding from what a rule left in the trace; {@code entry} is null where no rule of the check fired. */
record TracedFinding(
        CheckPlan plan, Sample sample, CheckDefinition definition, Outcome outcome, RowTrace.@Nullable Entry entry)
        implements Finding {
    @Override
    public String check() {
        return definition.id();
    }

    @Override
    public double value() {
        return entry == null ? Double.NaN : entry.value();
    }

    @Override
    public double low() {
        return entry == null ? Double.NaN : entry.low();
    }

    @Override
    public double high() {
        return entry == null ? Double.NaN : entry.high();
    }

    @Override
    public String reason() {
        if (outcome != Outcome.UNTESTED) {
            return entry == null ? "" : entry.reason();
        }
        List<String> missing = definition.variables().stream()
                .filter(variable -> Double.isNaN(sample.value(plan.variables.of(variable))))
                .toList();
        if (!missing.isEmpty()) {
            return String.join(", ", missing) + (missing.size() == 1 ? " is missing" : " are missing");
        }
        if (entry != null) {
            return entry.reason().isEmpty() ? "a value or a limit is not available" : entry.reason();
        }
        List<RuleFile.Rule> rules = plan.profile.rulesOf(definition);
        return rules.isEmpty()
                ? "no rule tests it"
                : "outside its domain: "
                        + rules.stream().map(RuleFile.Rule::condition).collect(Collectors.joining(" or "));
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
        return Optional.ofNullable(entry)
                .flatMap(RowTrace.Entry::rule)
                .or(() -> plan.profile.rulesOf(definition).stream().findFirst())
                .map(RuleFile.Rule::place)
                .orElse(definition.place());
    }

    @Override
    public String toString() {
        return check() + " " + outcome;
    }
}
