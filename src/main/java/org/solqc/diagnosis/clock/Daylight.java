package org.solqc.diagnosis.clock;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.facts.Numbers;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.solar.Sun;

/**
 * Finds, for each 24 hours, the middle of the time that a pyranometer saw daylight. The value is capped so low that
 * cloud, tilt and the horizon hardly matter, and the mean is circular, so that the clock may be off by any amount.
 */
public final class Daylight {
    private static final double RADIANS_PER_MILLI = 2 * Math.PI / Step.DAY;
    /** The longest gap that can lie within one daytime, or one night. */
    private static final long LIT_GAP = 3 * Step.HOUR;

    private static final long DARK_GAP = 20 * Step.HOUR;

    private final List<Estimate> estimates = new ArrayList<>();
    private final Sun sun;
    private final Numbers numbers;
    private final long lead;
    private final long dateLine;
    private final double dark;
    private final double full;

    /** The most that the first row of a dawn holds. */
    private final double twilight;

    private long day = Long.MIN_VALUE;
    private long reached;
    private double lastLight = Double.NaN;
    private boolean sound;
    private double x;
    private double y;
    private double massX;
    private double massY;
    private double lastValue;
    private double litMillis;
    private long runStart;
    private double runLight;

    /** How many minutes later than the truth one day's stamps seem: by the edges of daylight, and by its centre of mass. */
    record Estimate(LocalDate date, double minutes, double centre) {}

    public Daylight(Sun sun, SeriesInfo info, Numbers numbers) {
        this.sun = sun;
        this.numbers = numbers;
        this.lead = info.dayLeadMillis();
        this.dateLine = info.dateLineMillis();
        this.dark = numbers.number("method.clock.dark");
        this.full = numbers.number("method.clock.daylight")
                + numbers.number("method.clock.daylight_per_minute")
                        * info.step().millis()
                        / Step.MINUTE;
        this.twilight = Math.max(
                (dark + full) / 2,
                numbers.number("method.clock.dawn_per_minute") * info.step().millis() / Step.MINUTE);
    }

    /** The place, among the radiometers, of the one by which the clock is judged. */
    public static int pyranometerOf(SeriesInfo info) {
        return IntStream.of(DayRows.GHI, DayRows.DHI, DayRows.TILTED)
                .filter(place -> info.indexOf(DayRows.RADIOMETERS.get(place)) >= 0)
                .findFirst()
                .orElse(DayRows.GHI);
    }

    /** One component of the rows from a place on. */
    public void add(DayRows rows, int from, int component) {
        double[] values = rows.component(component);
        for (int row = from; row < rows.size(); row++) {
            add(rows.start(row) + lead, rows.end(row) + lead, values[row]);
        }
    }

    private void add(long start, long end, double value) {
        if (Double.isNaN(value) || (day != Long.MIN_VALUE && end <= reached)) {
            return;
        }
        // Light grows evenly from dawn, so a row's mean grows with the square of its lit part.
        double light = value <= dark ? 0 : value >= full ? 1 : Math.sqrt((value - dark) / (full - dark));
        if (day == Long.MIN_VALUE || start - reached > Step.DAY) {
            finish();
            begin(Math.floorDiv(start, Step.DAY));
            lastLight = 0;
            lastValue = 0;
        }
        if (start > reached) {
            bridge(start, light, value);
        }
        if (light > 0) {
            double angle = Math.floorMod(start + (end - start) / 2, Step.DAY) * RADIANS_PER_MILLI;
            massX -= value * Math.cos(angle);
            massY -= value * Math.sin(angle);
        }
        advance(end, light, true);
        lastLight = light;
        lastValue = value;
    }

    /** A gap between two lit values was lit, and one between two dim ones was night; any other may hide dawn or dusk. */
    private void bridge(long to, double light, double value) {
        long gap = to - reached;
        if (gap <= 5 * Step.MINUTE || (gap <= LIT_GAP && light == 1 && lastLight == 1)) {
            advance(to, (light + lastLight) / 2, true);
        } else {
            advance(to, 0, gap <= DARK_GAP && Math.max(value, lastValue) < twilight);
        }
    }

    private void advance(long to, double light, boolean known) {
        while (reached < to) {
            if (light != runLight) {
                closeRun(light);
            }
            sound &= known;
            reached = Math.min(to, (day + 1) * Step.DAY);
            if (reached == (day + 1) * Step.DAY) {
                closeDay();
                begin(day + 1);
            }
        }
    }

    private void closeRun(double nextLight) {
        if (runLight > 0) {
            double from = (runStart - day * Step.DAY) * RADIANS_PER_MILLI;
            double to = (reached - day * Step.DAY) * RADIANS_PER_MILLI;
            x += runLight * (Math.sin(from) - Math.sin(to));
            y += runLight * (Math.cos(to) - Math.cos(from));
            litMillis += runLight * (reached - runStart);
        }
        runStart = reached;
        runLight = nextLight;
    }

    private void begin(long epochDay) {
        day = epochDay;
        reached = day * Step.DAY;
        runStart = reached;
        sound = true;
        x = 0;
        y = 0;
        massX = 0;
        massY = 0;
        litMillis = 0;
    }

    /** Ends the last day, which counts if it ends in the dark. */
    private void finish() {
        if (day != Long.MIN_VALUE && lastValue < twilight) {
            closeDay();
        }
    }

    /** With the day under way as if it had ended, and without ending it. */
    List<Estimate> estimates() {
        int closed = estimates.size();
        double[] sums = {x, y, litMillis, runLight};
        long start = runStart;
        finish();
        List<Estimate> all = List.copyOf(estimates);
        estimates.subList(closed, estimates.size()).clear();
        x = sums[0];
        y = sums[1];
        litMillis = sums[2];
        runLight = sums[3];
        runStart = start;
        return all;
    }

    private void closeDay() {
        closeRun(0);
        long midnight = day * Step.DAY - lead;
        if (!sound || litMillis == 0) {
            return;
        }
        double sunlitHours = sun.over(midnight, midnight + Step.DAY).sunlitSeconds() / 3600;
        double share = litMillis / Step.HOUR / sunlitHours;
        if (Math.min(sunlitHours, 24 - sunlitHours) >= numbers.number("method.clock.min_hours")
                && Math.abs(share - 1) <= numbers.number("method.clock.length_tolerance")) {
            long noon = midnight + Step.DAY / 2;
            double sundial = (double) (sun.solarTime(noon) + dateLine - noon - lead);
            estimates.add(new Estimate(
                    LocalDate.ofEpochDay(day), minutesLate(x, y, sundial), minutesLate(massX, massY, sundial)));
        }
    }

    private static double minutesLate(double x, double y, double sundialMillis) {
        return Math.IEEEremainder((Math.atan2(y, x) / RADIANS_PER_MILLI + sundialMillis) / Step.MINUTE, 1440);
    }
}
