package org.solqc.totals;

import org.solqc.facts.HourTotal;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;

/** One variable's hour, gathered from finer values. */
final class HourFact extends TotalFact implements HourTotal {
    private final double neededSeconds;
    private double coveredSeconds;
    private double bracketedSeconds;

    HourFact(TotalRules rules, String variable, boolean polarNight, double neededSeconds) {
        super(rules, variable, polarNight);
        this.neededSeconds = neededSeconds;
    }

    void add(double part, double seconds, boolean bracketed, boolean filled) {
        partlyFilled |= filled;
        amount += part;
        coveredSeconds += seconds;
        bracketedSeconds += bracketed ? seconds : 0;
    }

    // The shares are rounded because a solar hour is a second off 3600: six minutes of it must still be a tenth.
    @Override
    public double coverage() {
        return neededSeconds == 0 ? 1 : Math.min(1, Decimals.round(coveredSeconds / neededSeconds, 3));
    }

    @Override
    public double bracketedShare() {
        return coveredSeconds == 0 ? 0 : Decimals.round(bracketedSeconds / coveredSeconds, 3);
    }

    @Override
    Sum result() {
        Sum sum = result(100 * (1 - coverage()), 100 * bracketedShare());
        boolean scaled = coveredSeconds > 0 && !variable().equals(Variables.SUNSHINE);
        return scaled
                ? new Sum(
                        sum.amount() * neededSeconds / coveredSeconds,
                        sum.flag(),
                        sum.missing(),
                        sum.bracketed(),
                        sum.method())
                : sum;
    }
}
