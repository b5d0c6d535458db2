package org.solqc.input.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.solqc.series.TimeForm;

/** Gives two-digit years their century: each row's is the one that puts it nearest to the row before. */
public final class Centuries {
    private static final int NONE = 0;

    private int previous;
    private int first;
    private long latest = Long.MIN_VALUE;

    /** Starts with the first row's year as it was parsed. */
    public Centuries() {
        this(NONE);
    }

    private Centuries(int firstYear) {
        this.previous = firstYear;
        this.first = firstYear;
    }

    /** For going through the rows once more. */
    public void rewind() {
        previous = first;
    }

    public void carry(Stamp stamp) {
        LocalDateTime time = stamp.localTime();
        int year = previous == NONE
                ? time.getYear()
                : time.getYear() + 100 * Math.round((previous - time.getYear()) / 100f);
        if (year != time.getYear()) {
            stamp.local = time.withYear(year).toInstant(ZoneOffset.UTC).toEpochMilli();
        }
        // One mistyped year must not move the whole file.
        if (previous == NONE || Math.abs(year - previous) <= 1) {
            latest = Math.max(latest, stamp.local);
        }
        first = first == NONE ? year : first;
        previous = year;
    }

    /** After all rows were carried once: for reading them again, as late as they can be with none after {@code now}. */
    public Centuries endingBy(Instant now) {
        if (first == NONE) {
            return new Centuries();
        }
        LocalDate last = TimeForm.dateOf(latest);
        LocalDate limit = TimeForm.dateOf(now.toEpochMilli()).plusDays(2);
        long years = ChronoUnit.YEARS.between(last, limit) - (last.isAfter(limit) ? 1 : 0);
        return new Centuries(first + 100 * (int) Math.floorDiv(years, 100));
    }

    /** The year of the row last carried, or before any that of the first. */
    public int year() {
        return previous;
    }
}
