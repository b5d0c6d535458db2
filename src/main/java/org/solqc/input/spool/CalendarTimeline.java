package org.solqc.input.spool;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Label;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;

/** The intervals of a series of days, months or years: those of its zone, or else of the station's mean solar time. */
final class CalendarTimeline implements Timeline {
    private static final int FEWEST_DISTANCES = 2;

    private final Step step;
    private final SeriesClock clocking;
    private final ZoneId dayZone;

    CalendarTimeline(Step step, SeriesClock clocking, @Nullable Position position) {
        this.step = step;
        this.clocking = clocking;
        this.dayZone = Zones.ofDays(clocking.zone(), position);
    }

    /** A date is a day, unless every date is the first or the last of its month or year. */
    static Step findStep(StampSpacing spacing, Stamps rows, SeriesClock clocking, Consumer<String> assumptions) {
        if (clocking.form() == TimeForm.MONTH || clocking.form() == TimeForm.YEAR) {
            return Step.ofMonths(clocking.form() == TimeForm.YEAR ? 12 : 1);
        }
        Step day = Step.ofMillis(Step.DAY);
        if (spacing.total() < FEWEST_DISTANCES || spacing.shortest() < 2 * Step.DAY - Step.HOUR) {
            return day;
        }
        boolean firsts = true;
        boolean lasts = true;
        while (rows.next()) {
            LocalDate date = dateOf(rows.stamp(), clocking);
            firsts &= date.getDayOfMonth() == 1;
            lasts &= date.getDayOfMonth() == date.lengthOfMonth();
        }
        long days = Math.round((double) spacing.shortest() / Step.DAY);
        if ((firsts || lasts) && (days <= 31 || days == 365 || days == 366)) {
            assumptions.accept("Each row was taken as a whole " + (days <= 31 ? "month" : "year")
                    + ". If they are single days, give --step 1d.");
            return Step.ofMonths(days <= 31 ? 1 : 12);
        }
        assumptions.accept(
                "Each row was taken as one day, though none follows another. If they stand for more, give --step.");
        return day;
    }

    private static LocalDate dateOf(long read, SeriesClock clocking) {
        ZoneId zone = clocking.zone();
        return TimeForm.dateOf(read + (zone == null ? 0 : Zones.offsetMillis(zone, read)) + Step.DAY / 2);
    }

    @Override
    public Step step() {
        return step;
    }

    @Override
    public TimeForm form() {
        if (step.months() == 0) {
            return TimeForm.DATE;
        }
        return step.months() == 12 ? TimeForm.YEAR : TimeForm.MONTH;
    }

    @Override
    public long stamp(long read) {
        LocalDate date = dateOf(read, clocking);
        // A midnight that ends its interval belongs to the days before it; a bare date is always its own day.
        if (clocking.form() == TimeForm.INSTANT && clocking.label() == Label.END) {
            date = date.minusDays(step.months() > 0 ? 1 : step.millis() / Step.DAY);
        }
        return TimeForm.stampOf(
                switch (form()) {
                    case YEAR -> date.withDayOfYear(1);
                    case MONTH -> date.withDayOfMonth(1);
                    default -> date;
                });
    }

    @Override
    public long start(long stamp) {
        return midnight(TimeForm.dateOf(stamp));
    }

    @Override
    public long end(long stamp) {
        LocalDate date = TimeForm.dateOf(stamp);
        return midnight(step.months() > 0 ? date.plusMonths(step.months()) : date.plusDays(step.millis() / Step.DAY));
    }

    private long midnight(LocalDate date) {
        return date.atStartOfDay(dayZone).toInstant().toEpochMilli();
    }
}
