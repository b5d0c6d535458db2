package org.solqc.series;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;

/** Whether a series is stamped with instants or with the station's own days, months or years. Internal. */
public enum TimeForm {
    INSTANT,
    DATE,
    MONTH,
    YEAR;

    /** The stamp as output shows it. A calendar stamp is held as midnight UTC of its first date. */
    public String format(long stamp) {
        return switch (this) {
            case INSTANT -> Instant.ofEpochMilli(stamp).toString();
            case DATE -> dateOf(stamp).toString();
            case MONTH -> YearMonth.from(dateOf(stamp)).toString();
            case YEAR -> Integer.toString(dateOf(stamp).getYear());
        };
    }

    public static LocalDate dateOf(long millis) {
        return LocalDate.ofEpochDay(Math.floorDiv(millis, Step.DAY));
    }

    public static long stampOf(LocalDate date) {
        return date.toEpochDay() * Step.DAY;
    }
}
