package org.solqc.totals;

import org.solqc.facts.MonthTotal;

/** One variable's month, gathered from its days or from one hour of each. */
final class MonthFact extends TotalFact implements MonthTotal {
    private final int days;
    private double sum;
    private int present;
    private int bracketed;
    /** The sum of the monthly totals of all hours of the day; NaN unless each has one. */
    double totalOfHours = Double.NaN;

    MonthFact(TotalRules rules, String variable, boolean polarNight, int days) {
        super(rules, variable, polarNight);
        this.days = days;
        this.amount = Double.NaN;
    }

    void addDay(double dayAmount, boolean inBrackets, boolean filled) {
        if (!Double.isNaN(dayAmount)) {
            sum += dayAmount;
            present++;
            partlyFilled |= filled && inBrackets;
            bracketed += inBrackets ? 1 : 0;
            amount = sum / present * days;
        }
    }

    @Override
    public int missingDays() {
        return days - present;
    }

    @Override
    public int bracketedDays() {
        return bracketed;
    }

    @Override
    public boolean hourlyMeansComplete() {
        return !Double.isNaN(totalOfHours);
    }

    @Override
    public void flagSumOfHourlyMeans(int digit) {
        amount = isFlagged() ? amount : totalOfHours;
        flag(digit);
    }

    @Override
    Sum result() {
        return result(missingDays(), bracketed);
    }
}
