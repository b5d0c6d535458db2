package org.solqc.totals;

import java.time.LocalDate;
import java.util.List;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;

/**
 * The totals of one period, one for each variable.
 *
 * @param stamp an hour's start, or a date as {@link TimeForm} holds it
 * @param hour in a month's totals by hour, the hour of the day; else -1
 */
public record Sums(Period period, long stamp, int hour, List<Sum> each) {
    public LocalDate date() {
        return TimeForm.dateOf(stamp);
    }

    public String time() {
        return switch (period) {
            case HOUR -> TimeForm.INSTANT.format(Math.round((double) stamp / Step.MINUTE) * Step.MINUTE);
            case DAY -> TimeForm.DATE.format(stamp);
            case MONTH -> TimeForm.MONTH.format(stamp);
            case YEAR -> String.valueOf(date().getYear());
        };
    }
}
