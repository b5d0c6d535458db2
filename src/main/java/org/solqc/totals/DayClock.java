package org.solqc.totals;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.CheckPlan;
import org.solqc.series.SeriesInfo;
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
    /** The input's own hours go by mean solar time, so that every day gets 24 of them. Its own days stay. */
    static DayClock of(CheckPlan plan, @Nullable ZoneId zone) {
        SeriesInfo info = plan.info();
        if (!info.step().isSubDaily()) {
            return new DayClock(
                    plan.requireSun(), Zones.ofDays(info.zone(), info.station().position()), 0);
        }
        return new DayClock(
                plan.requireSun(),
                info.step().millis() == Step.HOUR
                        ? Zones.ofDays(zone, info.station().position())
                        : zone,
                zone == null ? info.dateLineMillis() : 0);
    }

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
