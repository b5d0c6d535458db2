package org.solqc.totals;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.CheckPlan;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;
import org.solqc.solar.Sun;

/** The open months of a series, with a place for every day and hour. A month is settled once the rows have left it. */
final class OpenMonths {
    /** An hour that the series only grazes, by stamps that are rounded to the minute, is none of its hours. */
    private static final long GRAZING = Step.MINUTE;

    private final CheckPlan plan;
    private final SeriesInfo info;
    private final List<String> variables;
    private final TotalRules rules;
    private final @Nullable ZoneId zone;
    private final Consumer<Sums> sink;
    private final NavigableMap<YearMonth, MonthOfDays> open = new TreeMap<>();
    private @Nullable YearMonth next;
    private @Nullable Hour current;
    private long from = Long.MAX_VALUE;
    private long to = Long.MIN_VALUE;
    /** How much later than the clock's hours the input's own begin. */
    private long phase;

    OpenMonths(CheckPlan plan, List<String> variables, TotalRules rules, @Nullable ZoneId zone, Consumer<Sums> sink) {
        this.plan = plan;
        this.info = plan.info();
        this.variables = variables;
        this.rules = rules;
        this.zone = zone;
        this.sink = sink;
    }

    /** Notes that the series reaches over this row. */
    void cover(Sample sample) {
        from = Math.min(from, sample.start());
        to = sample.end();
    }

    void close() {
        settleBefore(open.isEmpty() ? null : open.lastKey().plusMonths(1));
    }

    boolean hasOwnHours() {
        return info.step().millis() == Step.HOUR;
    }

    Hour hourAt(long instant) {
        Hour hour = current;
        if (hour == null || instant < hour.start || instant >= hour.end) {
            DayClock clock = DayClock.of(plan, zone);
            LocalDate date = clock.dateOf(instant + Step.HOUR);
            while (clock.startOf(date) > instant) {
                date = date.minusDays(1);
            }
            hour = day(date).hours.stream()
                    .filter(each -> instant < each.end)
                    .findFirst()
                    .orElseThrow();
            current = hour;
        }
        return hour;
    }

    Day day(LocalDate date) {
        // Intervals that overlap may still reach back into the month before.
        settleBefore(YearMonth.from(date.minusDays(2)));
        return month(YearMonth.from(date)).days().get(date.getDayOfMonth() - 1);
    }

    private MonthOfDays month(YearMonth month) {
        next = next == null ? month : next;
        return open.computeIfAbsent(
                month,
                key -> new MonthOfDays(
                        key,
                        key.atDay(1)
                                .datesUntil(key.plusMonths(1).atDay(1))
                                .map(this::emptyDay)
                                .toList(),
                        variables,
                        rules));
    }

    private Day emptyDay(LocalDate date) {
        Sun sun = plan.sun();
        if (!info.step().isSubDaily()) {
            long start = date.atStartOfDay(
                            Zones.ofDays(info.zone(), info.station().position()))
                    .toInstant()
                    .toEpochMilli();
            return new Day(date, sun != null && sun.isPolarNight(start, start + Step.DAY), List.of());
        }
        DayClock clock = DayClock.of(plan, zone);
        long[] bounds = clock.hourBounds(date);
        List<Hour> hours = IntStream.range(1, bounds.length)
                .mapToObj(i -> new Hour(
                        (int) (Math.floorMod(clock.localTime((bounds[i - 1] + bounds[i]) / 2), Step.DAY) / Step.HOUR),
                        bounds[i - 1],
                        bounds[i],
                        clock.sun()))
                .toList();
        return new Day(date, clock.sun().isPolarNight(bounds[0], bounds[bounds.length - 1]), hours);
    }

    private void settleBefore(@Nullable YearMonth limit) {
        for (YearMonth due = next; due != null && limit != null && due.isBefore(limit); due = due.plusMonths(1)) {
            settle(month(due));
            open.remove(due);
            next = due.plusMonths(1);
        }
    }

    private void settle(MonthOfDays month) {
        List<Hour> hours =
                month.days().stream().flatMap(day -> day.hours.stream()).toList();
        if (hasOwnHours()) {
            moveToOwnHours(hours);
        }

        month.settleDays();
        hours.stream()
                .filter(hour -> hour.end > from + GRAZING && hour.start < to - GRAZING)
                .forEach(hour -> sink.accept(new Sums(Period.HOUR, hour.start, -1, hour.sums)));
        List<Day> days = month.days().stream().filter(this::isInSeries).toList();
        days.forEach(day -> sink.accept(new Sums(Period.DAY, TimeForm.stampOf(day.date), -1, day.sums)));
        if (!days.isEmpty()) {
            List<Sums> byHour = month.byHour();
            byHour.forEach(sink);
            sink.accept(month.whole(byHour));
        }
    }

    /** An absent hour lies where the input's own would have. */
    private void moveToOwnHours(List<Hour> hours) {
        phase = hours.stream()
                .filter(hour -> !hour.sums.isEmpty())
                .findFirst()
                .map(hour -> hour.ownShift)
                .orElse(phase);
        for (Hour hour : hours) {
            phase = hour.sums.isEmpty() ? phase : hour.ownShift;
            if (!hour.sums.isEmpty() || !hour.hasParts()) {
                hour.moveTo(hour.start + phase);
            }
        }
    }

    /** A file of whole days on one clock spills a few hours into one more day on another; that is no day of the series. */
    private boolean isInSeries(Day day) {
        long half = Math.min(info.step().millis(), Step.DAY) / 2;
        ZoneId own = Zones.ofDays(info.zone(), info.station().position());
        LongFunction<LocalDate> ownDate = instant -> LocalDate.ofInstant(Instant.ofEpochMilli(instant), own);
        if (day.hours.isEmpty()) {
            return !day.date.isBefore(ownDate.apply(from + half)) && !day.date.isAfter(ownDate.apply(to - half));
        }
        long start = day.hours.get(0).start;
        long end = day.hours.get(day.hours.size() - 1).end;
        long noon = (start + end) / 2;
        boolean ownDay = !day.date.isBefore(ownDate.apply(from + info.step().millis()))
                && !day.date.isAfter(ownDate.apply(to - half));
        return (noon >= from && noon < to) || (ownDay && end > from && start < to);
    }
}
