package org.solqc.climate;

import java.time.LocalDate;
import java.util.Map;
import org.solqc.engine.JudgedRow;

/** The fitting of one variable's limits, in the form that suits it. */
abstract class LimitFit {
    final String variable;
    final FitSettings method;
    private long values;
    private long days;
    private LocalDate lastDay = LocalDate.MIN;

    LimitFit(String variable, FitSettings method) {
        this.variable = variable;
        this.method = method;
    }

    final void add(double value, JudgedRow row, LocalDate date) {
        if (!Double.isNaN(value) && take(value, row, date)) {
            values++;
            days += date.equals(lastDay) ? 0 : 1;
            lastDay = date;
        }
    }

    final long values() {
        return values;
    }

    /** The dates with a value; for monthly data, the months. */
    final long days() {
        return days;
    }

    /** Returns whether the value was of use. */
    abstract boolean take(double value, JudgedRow row, LocalDate date);

    /** The parameters by their short names; NaN where a part of the year has too few values. */
    abstract Map<String, double[]> fit();

    /** What the parameters mean. */
    abstract String formula();
}
