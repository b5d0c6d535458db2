package org.solqc.totals;

import org.solqc.facts.Total;
import org.solqc.series.Estimates;
import org.solqc.series.Variables;

/** A total while the rules decide on its flag. */
abstract class TotalFact implements Total {
    private final TotalRules rules;
    private final String variable;
    private final boolean polarNight;
    private int flag = -1;
    double amount;

    /** Whether a filled value is among the parts that count as bracketed. */
    boolean partlyFilled;

    TotalFact(TotalRules rules, String variable, boolean polarNight) {
        this.rules = rules;
        this.variable = variable;
        this.polarNight = polarNight;
    }

    abstract Sum result();

    final Sum result(double missing, double bracketed) {
        if (flag < 0 || flag > 9) {
            throw rules.unflagged(this);
        }
        return new Sum(
                rules.meaning(flag).amount(amount),
                flag,
                missing,
                bracketed,
                partlyFilled && rules.meaning(flag).bracketed ? Estimates.PARTLY : "");
    }

    final boolean isFlagged() {
        return flag >= 0;
    }

    @Override
    public String variable() {
        return variable;
    }

    @Override
    public boolean shortwave() {
        return Variables.followsSun(variable);
    }

    @Override
    public boolean polarNight() {
        return polarNight;
    }

    @Override
    public void flag(int digit) {
        flag = isFlagged() ? flag : digit;
    }

    @Override
    public double number(String name) {
        return rules.numbers.number(name);
    }

    @Override
    public String toString() {
        return "a total of " + variable;
    }
}
