package org.solqc.engine;

import java.util.Arrays;
import java.util.List;
import org.solqc.facts.Check;

/** Records what a rule says of one check on one row. */
final class CheckFact implements Check {
    /** Far above the noise of arithmetic on doubles, and far below what any instrument resolves. */
    private static final double NOISE = 1e-9;

    private final RowFact row;
    private final CheckPlan.Slot slot;
    private long marks;
    private String note = "";

    CheckFact(RowFact row, CheckPlan.Slot slot) {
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
        List<String> variables = slot.definition().variables();
        return variables.isEmpty() ? "" : variables.get(0);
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
        record(holds ? Evidence.PASSED : Evidence.FAILED, Double.NaN, Double.NaN, Double.NaN);
    }

    @Override
    public Check marking(List<String> variables) {
        marks = row.plan.bitsOf(variables);
        return this;
    }

    @Override
    public Check note(String text) {
        note = text;
        return this;
    }

    private void record(byte outcome, double value, double low, double high) {
        if (!slot.enabled()) {
            return;
        }
        int index = slot.index();
        byte earlier = row.outcomes[index];
        // The worst outcome stands, so that the order in which rules fire does not matter.
        if (outcome >= earlier) {
            row.outcomes[index] = outcome;
            if (row.trace != null) {
                row.trace.record(index, outcome, value, low, high, note);
            }
        }
        if (marks != slot.marks() || row.marks != null) {
            recordMarks(outcome, earlier);
        }
    }

    private void recordMarks(byte outcome, byte earlier) {
        long[] all = row.marks;
        if (all == null) {
            all = Arrays.stream(row.plan.slots).mapToLong(CheckPlan.Slot::marks).toArray();
            row.marks = all;
        }
        int rank = Math.min(outcome, Evidence.FAILED);
        int earlierRank = Math.min(earlier, Evidence.FAILED);
        if (rank >= earlierRank) {
            all[slot.index()] = rank > earlierRank ? marks : all[slot.index()] | marks;
        }
    }
}
