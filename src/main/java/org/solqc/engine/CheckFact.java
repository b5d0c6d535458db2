package org.solqc.engine;

import java.util.List;
import org.solqc.facts.Check;

/** Records what a rule says of one check on one row. */
final class CheckFact implements Check {
    /** Far above the noise of arithmetic on doubles, and far below what any instrument resolves. */
    private static final double NOISE = 1e-9;

    private final RowFact row;
    private final RowView.Slot slot;
    private long marks;
    private String note = "";

    CheckFact(RowFact row, RowView.Slot slot) {
        this.row = row;
        this.slot = slot;
        this.marks = slot.marks();
    }

    @Override
    public String id() {
        return slot.definition().id();
    }

    @Override
    public String variable() {
        return slot.variable();
    }

    @Override
    public double number(String name) {
        return slot.parameters().number(name);
    }

    @Override
    public boolean isSet(String name) {
        return slot.parameters().isSet(name);
    }

    @Override
    public double monthly(String name) {
        return slot.parameters().monthly(name, row.month());
    }

    @Override
    public double seasonal(String name) {
        return slot.parameters().seasonal(name, row.plan.info.yearFraction(row.sample));
    }

    @Override
    public void between(double value, double low, double high) {
        byte outcome = Evidence.PASSED;
        if (!(value >= low && value <= high)) {
            outcome = outside(value, low, high);
        }
        record(outcome, value, low, high);
    }

    private static byte outside(double value, double low, double high) {
        if (Double.isNaN(value) || Double.isNaN(low) || Double.isNaN(high)) {
            return Evidence.UNTESTED;
        }
        if (value > high + noiseAt(high)) {
            return Evidence.HIGH;
        }
        return value < low - noiseAt(low) ? Evidence.LOW : Evidence.PASSED;
    }

    private static double noiseAt(double limit) {
        return Double.isInfinite(limit) ? 0 : NOISE * Math.max(1, Math.abs(limit));
    }

    @Override
    public void atLeast(double value, double low) {
        between(value, low, Double.POSITIVE_INFINITY);
    }

    @Override
    public void atMost(double value, double high) {
        between(value, Double.NEGATIVE_INFINITY, high);
    }

    @Override
    public void require(boolean holds) {
        // A condition hides the NaN that would have left a test of numbers untested.
        boolean blind = !slot.needs().isEmpty() && slot.needs().stream().anyMatch(row::lacks);
        record(
                blind ? Evidence.UNTESTED : holds ? Evidence.PASSED : Evidence.FAILED,
                Double.NaN,
                Double.NaN,
                Double.NaN);
    }

    @Override
    public Check marking(List<String> variables) {
        marks = row.view.variables.bitsOf(variables);
        return this;
    }

    @Override
    public Check note(String text) {
        note = text;
        return this;
    }

    private void record(byte outcome, double value, double low, double high) {
        if (slot.index() >= 0) {
            row.outcomes.record(slot.index(), outcome, marks, value, low, high, note);
        }
    }
}
