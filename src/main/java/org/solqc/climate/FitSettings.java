package org.solqc.climate;

import org.solqc.error.SolqcException;
import org.solqc.facts.Numbers;
import org.solqc.series.Step;

/** The numbers by which limits are fitted to data of one step. */
record FitSettings(Numbers numbers, Step step) {
    double number(String name) {
        return numbers.number("method.climate." + name);
    }

    double quantile(String name) {
        double share = number(name);
        if (!(share > 0.5 && share < 1)) {
            throw new SolqcException("method.climate." + name + " must lie between 0.5 and 1. Correct it.");
        }
        return share;
    }

    /** The number for daily or for monthly data. */
    double byStep(String name) {
        return number((step.months() > 0 ? "monthly_" : "daily_") + name);
    }

    /** The fewest days, or for monthly data months, that a record must have. */
    double fewest() {
        return number(step.isSubDaily() ? "min_days" : "min_" + (step.months() > 0 ? "monthly" : "daily") + "_values");
    }

    String noun() {
        return step.months() > 0 ? "month" : "day";
    }

    /** The fewest values that a part of the year this long must have. */
    double fewestIn(double days) {
        double valuesAYear = step.isSubDaily() ? 365.0 * Step.DAY / step.millis() : fewest();
        return number("min_season_share") * valuesAYear * days / 365;
    }
}
