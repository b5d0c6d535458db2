package org.solqc.input.time;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.solqc.error.Place;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Names;

/** A time, day, month or year that a user typed, in epoch milliseconds; for a time, start and end are one. Internal. */
public record TypedTime(long start, long end, TimeForm form) {
    /** Reads ISO 8601 and its usual variations; text without a zone is on {@code clock}. */
    public static TypedTime parse(String text, ZoneId clock, Place place) {
        Stamp stamp = new Stamp();
        if (!new StampParser(DateFormat.UNSETTLED).parse(text.strip(), stamp)) {
            throw place.problem(
                    Names.quote(text) + " is not a time. Write it like 2023-06-01T12:30Z, or 2023-06-01 for a day.");
        }
        LocalDateTime local = stamp.localTime();
        LocalDateTime localEnd =
                switch (stamp.form) {
                    case INSTANT -> local;
                    case DATE -> local.plusDays(1);
                    case MONTH -> local.plusMonths(1);
                    case YEAR -> local.plusYears(1);
                };
        ZoneId zone = stamp.hasOffset() ? ZoneOffset.ofTotalSeconds(stamp.offsetSeconds) : clock;
        return new TypedTime(
                local.atZone(zone).toInstant().toEpochMilli(),
                localEnd.atZone(zone).toInstant().toEpochMilli(),
                stamp.form);
    }
}
