package org.solqc.diagnosis.logger;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.series.Step;

/** Each variable's sum in each hour, by which a copy shows in the weather too. Hours are counted from 1970. */
final class HourSums {
    /** A day of mean solar time, with rows that reach beyond it. */
    private static final int HOURS_TOUCHED = 27;

    /** A run with fewer different sums may be a calm or a fog. */
    private static final int FEWEST_VALUES = 4;

    /** How far it may reach beyond the copied daylight. Dry weeks beside it repeat their rain too, and are no copy. */
    private static final long NIGHT = 18 * Step.HOUR;

    private final Inquiry inquiry;

    HourSums(Inquiry inquiry) {
        this.inquiry = inquiry;
    }

    static void gather(DayRecord day, DayRows rows) {
        if (rows.length(0) > Step.HOUR) {
            return;
        }
        day.hourSums = new float[day.values.length][HOURS_TOUCHED];
        for (int column = 0; column < day.hourSums.length; column++) {
            float[] sums = day.hourSums[column];
            double[] values = rows.column(column);
            Arrays.fill(sums, Float.NaN);
            for (int row = 0; row < rows.size(); row++) {
                int hour = (int) (Math.floorDiv(rows.start(row), Step.HOUR) - Math.floorDiv(day.start, Step.HOUR));
                if (hour < HOURS_TOUCHED && !Double.isNaN(values[row])) {
                    sums[hour] = (float) values[row] + (Float.isNaN(sums[hour]) ? 0 : sums[hour]);
                }
            }
        }
    }

    /** An hour may lie in two days. */
    private double sum(int column, long hour) {
        int place = inquiry.placeOf(hour * Step.HOUR);
        return inquiry.days.subList(place, Math.min(place + 2, inquiry.days.size())).stream()
                .mapToDouble(day -> {
                    long own = hour - Math.floorDiv(day.start, Step.HOUR);
                    return day.hourSums.length > 0 && own >= 0 && own < HOURS_TOUCHED
                            ? day.hourSums[column][(int) own]
                            : Double.NaN;
                })
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    /** The hours around a copy's middle in which another variable is copied too, if they take in most of the copy. */
    Optional<OddRows> copyOf(String variable, OddRows copy, long daysBack) {
        int column = inquiry.info.indexOf(variable);
        LongPredicate isCopy = hour -> sum(column, hour) == sum(column, hour - 24 * daysBack);
        long from = Math.floorDiv(copy.start(), Step.HOUR) + 1;
        long to = from;
        while (to * Step.HOUR < copy.end() + NIGHT && isCopy.test(to)) {
            to++;
        }
        while (from * Step.HOUR > copy.start() - NIGHT && isCopy.test(from - 1)) {
            from--;
        }
        OddRows rows = new OddRows(
                variable,
                from * Step.HOUR,
                to * Step.HOUR,
                (int) ((to - from) * Step.HOUR / inquiry.info.step().millis()),
                Double.NaN);
        return Optional.of(rows)
                .filter(found ->
                        found.end() >= copy.end() - Step.HOUR && differentSums(column, found) >= FEWEST_VALUES);
    }

    private long differentSums(int column, OddRows rows) {
        return LongStream.range(rows.start() / Step.HOUR, rows.end() / Step.HOUR)
                .mapToDouble(hour -> sum(column, hour))
                .distinct()
                .count();
    }
}
