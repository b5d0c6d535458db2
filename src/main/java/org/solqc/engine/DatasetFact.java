package org.solqc.engine;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.solqc.facts.Dataset;

/** A series as check rules see it, before its rows and beside each of them. */
final class DatasetFact implements Dataset {
    private static final int MOST_WARNINGS = 100;

    private final CheckPlan plan;

    /** Sorted and without repeats, since rules that join rows warn from several threads, and once for each session. */
    private final NavigableSet<String> warnings = new TreeSet<>();

    DatasetFact(CheckPlan plan) {
        this.plan = plan;
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public boolean has(String variable) {
        return plan.variables.of(variable) >= 0 || plan.info.textVariables().contains(variable);
    }

    @Override
    public boolean isSet(String parameter) {
        return plan.parameters().isSet(parameter);
    }

    @Override
    public boolean altitudeKnown() {
        return !Double.isNaN(plan.info.station().alt());
    }

    @Override
    public synchronized void warn(String text) {
        warnings.add(text);
        if (warnings.size() > MOST_WARNINGS) {
            warnings.pollLast();
        }
    }

    @Override
    public double number(String name) {
        return plan.parameters().number(name);
    }

    @Override
    public double stepMinutes() {
        return plan.info.step().millis() / 60_000.0;
    }

    @Override
    public boolean subDaily() {
        return plan.subDaily;
    }

    @Override
    public String toString() {
        return "the dataset";
    }
}
