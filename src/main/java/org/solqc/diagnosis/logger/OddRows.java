package org.solqc.diagnosis.logger;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.solqc.diagnosis.days.DayRows;

/** Adjoining rows of one variable, and their mean. Times are epoch milliseconds. */
record OddRows(String variable, long start, long end, int count, double mean) {
    /** The share of these rows' time that others cover. */
    double coveredBy(OddRows other) {
        return (double) (Math.min(end, other.end) - Math.max(start, other.start)) / (end - start);
    }

    /** The rows of a day from one place up to another, of which those with NaN do not count. */
    static OddRows of(DayRows rows, int component, double[] values, int from, int to) {
        DoubleSummaryStatistics known = Arrays.stream(values, from, to)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        return new OddRows(
                DayRows.RADIOMETERS.get(component),
                rows.start(from),
                rows.end(to - 1),
                (int) known.getCount(),
                known.getAverage());
    }
}
