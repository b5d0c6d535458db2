package org.solqc.totals;

import java.util.List;
import org.solqc.facts.DayTotal;

/** One variable's day, gathered from its hours. */
final class DayFact extends TotalFact implements DayTotal {
    private int missing;
    private int bracketed;

    DayFact(TotalRules rules, String variable, boolean polarNight, List<HourOfDayFact> hours) {
        super(rules, variable, polarNight);
        // An absent row of daily data has no hours, and lacks them all.
        missing = hours.isEmpty() ? 24 : 0;
        for (HourOfDayFact hour : hours) {
            missing += hour.missing() ? 1 : 0;
            bracketed += hour.bracketsItsDay() ? 1 : 0;
            partlyFilled |= hour.filled && hour.bracketsItsDay();
            amount += hour.missing() ? 0 : hour.amount;
        }
    }

    @Override
    public int missingHours() {
        return missing;
    }

    @Override
    public int bracketedHours() {
        return bracketed;
    }

    @Override
    Sum result() {
        return result(missing, bracketed);
    }
}
