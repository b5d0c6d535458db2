package org.solqc.engine;

import java.util.List;
import org.solqc.facts.Dataset;

/** A series as check rules see it before its rows. */
record DatasetFact(CheckPlan plan, List<String> warnings) implements Dataset {
    @Override
    public boolean has(String variable) {
        return plan.variables.of(variable) >= 0;
    }

    @Override
    public boolean isSet(String parameter) {
        return plan.parameters.isSet(parameter);
    }

    @Override
    public boolean altitudeKnown() {
        return !Double.isNaN(plan.info.station().alt());
    }

    @Override
    public void warn(String text) {
        warnings.add(text);
    }

    @Override
    public double number(String name) {
        return plan.parameters.number(name);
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
