package org.solqc.engine;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solqc.facts.Value;
import org.solqc.series.Sample;

/** A value as flag rules see it, and the flag that they give it. */
final class ValueFact implements Value {
    private final RowFact row;
    private final int index;
    private boolean passed;
    private boolean trusted;
    private final boolean polarNight;
    private @Nullable String flag;
    private int bits;

    ValueFact(RowFact row, int index, boolean passed, boolean polarNight) {
        this.row = row;
        this.index = index;
        this.passed = passed;
        this.polarNight = polarNight;
    }

    @Override
    public String variable() {
        return row.plan.variables().get(index);
    }

    @Override
    public boolean present() {
        return !Double.isNaN(row.sample.value(index));
    }

    @Override
    public boolean passed() {
        return passed;
    }

    @Override
    public int sourceFlag() {
        int own = row.sample.sourceFlag(index);
        // That it is an estimate is no doubt.
        return trusted && own > 0 ? (row.sample.isEstimate(index) ? Sample.CALCULATED : 0) : own;
    }

    @Override
    public boolean filled() {
        return row.sample.isFilled(index);
    }

    @Override
    public String verdict() {
        return Objects.toString(row.verdictOn(index), "");
    }

    @Override
    public void trust() {
        passed = true;
        trusted = true;
    }

    @Override
    public boolean shortwave() {
        return row.plan.info.columns().get(index).isShortwave();
    }

    @Override
    public boolean polarNight() {
        return polarNight;
    }

    @Override
    public double number(String name) {
        return row.number(name);
    }

    @Override
    public void flag(String given) {
        flag = flag == null ? given : flag;
    }

    @Override
    public void addBit(int bit) {
        bits |= bit;
    }

    @Override
    public int bits() {
        return bits;
    }

    Optional<String> given() {
        return Optional.ofNullable(flag);
    }

    @Override
    public String toString() {
        return variable() + " in " + row;
    }
}
