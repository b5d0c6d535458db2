package org.solqc.totals;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;
import org.solqc.solar.Sun;

/**
 * Where days and hours begin: in true solar time, or else in a zone.
 *
 * @param dateLineMillis what makes the sun's date the one that the station's calendar shows
 */
record DayClock(Sun sun, @Nullable ZoneId zone, long dateLineMillis) {
    LocalDate dateOf(long instant) {
        return TimeForm.dateOf(localTime(instant));
    }

    long localTime(long instant) {
        return dateLineMillis + (zone == null ? sun.solarTime(instant) : instant + Zones.offsetMillis(zone, instant));
    }

    long startOf(LocalDate date) {
        LocalDate bySun = date.minusDays(dateLineMillis / Step.DAY);
        return zone == null
                ? sun.instantOf(TimeForm.stampOf(bySun))
                : bySun.atStartOfDay(zone).toInstant().toEpochMilli();
    }

    /** The starts of a day's hours, then the end of the last. A zone's day may have 23 or 25. */
    long[] hourBounds(LocalDate date) {
        long start = startOf(date);
        long end = startOf(date.plusDays(1));
        long hours = Math.round((double) (end - start) / Step.HOUR);
        return LongStream.rangeClosed(0, hours)
                .map(hour -> hours == 0 ? start : start + (end - start) * hour / hours)
                .toArray();
    }
}
