package org.solqc.diagnosis.logger;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.days.ClearCurve;
import org.solqc.diagnosis.days.DayRows;

/**
 * A day's highest value of one component.
 *
 * @param rows those on it, from the first to the last
 * @param sunChange by what share a cloudless sky changes in them
 */
record Peak(LocalDate date, OddRows rows, double sunChange) {
    /** Null if the day has no value, or only one. */
    static @Nullable Peak of(
            LocalDate date, DayRows rows, int component, double[] byDay, ClearCurve clear, double tolerance) {
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : byDay) {
            highest = value > highest ? value : highest;
        }
        DoubleSummaryStatistics sky = new DoubleSummaryStatistics();
        int first = -1;
        int last = -1;
        boolean varies = false;
        for (int row = 0; row < byDay.length; row++) {
            if (byDay[row] >= highest * (1 - tolerance)) {
                first = first < 0 ? row : first;
                last = row;
                sky.accept(clear.of(component, rows, row));
            } else {
                varies |= byDay[row] < highest;
            }
        }
        return !varies || first < 0
                ? null
                : new Peak(
                        date,
                        new OddRows(
                                DayRows.RADIOMETERS.get(component),
                                rows.start(first),
                                rows.end(last),
                                (int) sky.getCount(),
                                highest),
                        1 - sky.getMin() / sky.getMax());
    }

    double value() {
        return rows.mean();
    }
}
