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
import org.solqc.engine.JudgedRow;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.series.Zones;
import org.solqc.solar.Sun;

/** Sorts checked rows into hours and days, and hands on their totals a month at a time. */
public final class Totaller {
    /** Hours whose stamps are rounded to the minute still line up. */
    private static final long SLACK = 3 * Step.MINUTE;

    private final CheckedSeries series;
    private final SeriesInfo info;
    private final List<String> variables;
    private final int[] columns;
    /** NaN unless sunshine is derived from the beam. */
    private final double dniAbove;

    private final TotalRules rules;
    private final @Nullable ZoneId zone;
    private final NavigableMap<YearMonth, MonthOfDays> open = new TreeMap<>();
    private Consumer<Sums> sink = sums -> {};
    private @Nullable YearMonth next;
    private @Nullable Hour current;
    private long from = Long.MAX_VALUE;
    private long to = Long.MIN_VALUE;
    /** How much later than the clock's hours the input's own begin. */
    private long phase;

    private boolean keptOwnHours;

    /** For a series that is flagged in the wrdc scheme; a null zone stands for true solar time. */
    public Totaller(CheckedSeries series, List<String> variables, @Nullable ZoneId zone) {
        this(series, variables, zone, Double.NaN);
    }

    /** Totals sunshine as the time in which dni is above a threshold. */
    public static Totaller ofSunshine(CheckedSeries series, double dniAbove) {
        return new Totaller(series, List.of(Variables.SUNSHINE), null, dniAbove);
    }

    private Totaller(CheckedSeries series, List<String> variables, @Nullable ZoneId zone, double dniAbove) {
        this.dniAbove = dniAbove;
        this.series = series;
        this.info = series.info();
        this.variables = variables;
        this.columns = variables.stream()
                .mapToInt(variable -> info.require(Double.isNaN(dniAbove) ? variable : Variables.DNI, "the total"))
                .toArray();
        this.rules = new TotalRules(series.profile());
        this.zone = zone;
        if (info.step().months() > 1
                || (info.step().months() == 0 && info.step().millis() > Step.DAY)) {
            throw info.problem("totals are made from months, days or finer rows, and these are "
                    + info.step().words() + " long. Give finer data.");
        }
    }

    /** The finest period that the series can be totalled to. */
    public static Period finest(SeriesInfo info) {
        if (info.step().months() > 0) {
            return Period.MONTH;
        }
        return info.step().millis() > Step.HOUR ? Period.DAY : Period.HOUR;
    }

    /** Gives the totals of every hour, day and month, each kind in time order. Call it once. */
    public void run(Consumer<Sums> totals) {
        sink = totals;
        series.forEachDistinct(this::add);
        settleBefore(open.isEmpty() ? null : open.lastKey().plusMonths(1));
    }

    /** How days were cut, for the user; call it after {@link #run}. */
    public String clockInWords() {
        String clock = zone == null ? "true solar time" : Zones.name(zone);
        if (!info.step().isSubDaily()) {
            return "The input's own days were kept.";
        }
        return keptOwnHours
                ? "The input's own hours were kept, since they do not line up with the hours of " + clock
                        + "; each belongs to the day in which most of it lies."
                : "Hours and days are in " + clock + ".";
    }

    private void add(JudgedRow row) {
        Sample sample = row.sample();
        from = Math.min(from, sample.start());
        to = sample.end();
        if (info.step().months() > 0) {
            sink.accept(new Sums(Period.MONTH, sample.stamp(), -1, given(row)));
        } else if (!info.step().isSubDaily()) {
            day(info.dateOf(sample)).sums = given(row);
        } else if (hasOwnHours() && sample.end() - sample.start() == Step.HOUR) {
            addOwnHour(row);
        } else {
            addParts(row);
        }
    }

    private boolean hasOwnHours() {
        return info.step().millis() == Step.HOUR;
    }

    /** The input's own hours go by mean solar time, so that every day gets 24 of them. */
    private DayClock clock() {
        return new DayClock(
                series.plan().requireSun(),
                hasOwnHours() ? Zones.ofDays(zone, info.station().position()) : zone);
    }

    private void addOwnHour(JudgedRow row) {
        Sample sample = row.sample();
        Hour hour = hourAt(sample.middle());
        if (hour.sums.isEmpty()) {
            hour.ownShift = sample.start() - hour.start;
            hour.sums = given(row);
            long local = new DayClock(series.plan().requireSun(), zone).localTime(sample.start());
            keptOwnHours |= Math.floorMod(local + SLACK, Step.HOUR) > 2 * SLACK;
        }
    }

    private void addParts(JudgedRow row) {
        Sample sample = row.sample();
        double rowSunlit = row.sunlight().sunlitSeconds();
        for (long start = sample.start(); start < sample.end(); ) {
            Hour hour = hourAt(start);
            long end = Math.min(hour.end, sample.end());
            double seconds = (end - start) / 1000.0;
            boolean evenlyLit = rowSunlit == 0 || rowSunlit == sample.seconds() || seconds == sample.seconds();
            double sunlit = evenlyLit
                    ? rowSunlit * seconds / sample.seconds()
                    : series.plan().requireSun().over(start, end).sunlitSeconds();
            List<HourFact> parts = hour.parts(rules, variables);
            for (int i = 0; i < columns.length; i++) {
                Meaning meaning = rules.meaning(rules.flagOf(row, columns[i]));
                double amount = meaning.amount(amountOf(sample, i));
                boolean shortwave = parts.get(i).shortwave();
                if (!Double.isNaN(amount) && !(shortwave && sunlit == 0)) {
                    parts.get(i)
                            .add(
                                    amount * (shortwave ? sunlit / rowSunlit : seconds / sample.seconds()),
                                    shortwave ? sunlit : seconds,
                                    meaning.bracketed);
                }
            }
            start = end;
        }
    }

    private double amountOf(Sample sample, int variable) {
        double value = sample.value(columns[variable]);
        if (!Double.isNaN(dniAbove + value)) {
            return value > dniAbove ? sample.seconds() / 3600 : 0;
        }
        return value * (variables.get(variable).equals(Variables.SUNSHINE) ? 1 : sample.seconds());
    }

    private List<Sum> given(JudgedRow row) {
        return IntStream.range(0, columns.length)
                .mapToObj(i -> rules.given(amountOf(row.sample(), i), rules.flagOf(row, columns[i])))
                .toList();
    }

    private Hour hourAt(long instant) {
        Hour hour = current;
        if (hour == null || instant < hour.start || instant >= hour.end) {
            DayClock clock = clock();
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

    private Day day(LocalDate date) {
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
        Sun sun = series.plan().sun();
        if (!info.step().isSubDaily()) {
            long start = date.atStartOfDay(
                            Zones.ofDays(info.zone(), info.station().position()))
                    .toInstant()
                    .toEpochMilli();
            return new Day(date, sun != null && sun.isPolarNight(start, start + Step.DAY), List.of());
        }
        DayClock clock = clock();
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
                .filter(hour -> hour.end > from + SLACK / 3 && hour.start < to - SLACK / 3)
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
