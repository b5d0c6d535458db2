package org.solqc.totals;

import java.time.Instant;
import org.solqc.facts.HourOfDay;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;

/** One variable's flagged hour, as a part of its day. */
final class HourOfDayFact implements HourOfDay {
    private final TotalRules rules;
    private final String variable;
    private final Hour hour;
    final boolean filled;
    double amount;
    private boolean bracketed;
    private boolean overlooked;

    HourOfDayFact(TotalRules rules, String variable, Hour hour, Sum sum) {
        this.rules = rules;
        this.variable = variable;
        this.hour = hour;
        this.filled = sum.isFilled();
        this.amount = sum.amount();
        this.bracketed = rules.meaning(sum.flag()).bracketed;
    }

    int hourOfDay() {
        return hour.ofDay;
    }

    boolean bracketsItsDay() {
        return bracketed && !overlooked;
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
    public boolean missing() {
        return Double.isNaN(amount);
    }

    @Override
    public boolean bracketed() {
        return bracketed;
    }

    @Override
    public boolean daytime() {
        return hour.light().sunlitSeconds() > 0;
    }

    @Override
    public boolean sunriseOrSunset() {
        // The sunlit time is worked out from angles, and can miss a whole hour by its last digits.
        return daytime() && hour.seconds() - hour.light().sunlitSeconds() > 0.01;
    }

    @Override
    public double elevation() {
        return Decimals.denoise(90 - hour.light().zenith());
    }

    @Override
    public void countAsZero() {
        amount = 0;
        bracketed = false;
    }

    @Override
    public void overlookBrackets() {
        overlooked = true;
    }

    @Override
    public double number(String name) {
        return rules.numbers.number(name);
    }

    @Override
    public String toString() {
        return variable + " in the hour from " + Instant.ofEpochMilli(hour.start);
    }
}
