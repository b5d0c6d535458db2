package org.solqc.diagnosis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.clock.Daylight;
import org.solqc.diagnosis.days.ClearCurve;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.diagnosis.days.DaySums;
import org.solqc.diagnosis.days.Slots;
import org.solqc.diagnosis.logger.Repeats;
import org.solqc.diagnosis.logger.ShortwavePatterns;
import org.solqc.diagnosis.shadow.SunTracks;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.facts.Numbers;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;

/** Sums rows up day by day. */
public final class DayGatherer implements Consumer<JudgedRow> {
    final SeriesInfo info;
    final List<DayRecord> days = new ArrayList<>();
    final @Nullable Daylight daylight;
    final Repeats repeats;
    final ShortwavePatterns patterns;
    final List<SunTracks> sunTracks;
    final ClearCurve clear;
    /** Null without a position. */
    final @Nullable Sun sun;

    private final DayRows rows;
    private final long slotMillis;
    private final DaySums sums;

    /** The component that shows daylight. */
    private final int pyranometer;

    private DayRecord day = new DayRecord(LocalDate.MIN, 0, 0);

    /** How many of the day's rows are in its sums. */
    private int summed;

    private long reached = Long.MIN_VALUE;
    private long dayEnd = Long.MIN_VALUE;

    public DayGatherer(CheckPlan plan) {
        info = plan.info();
        Numbers numbers = plan.numbers();
        sun = plan.sun();
        pyranometer = Daylight.pyranometerOf(info);
        daylight = sun == null || info.step().millis() > Step.HOUR ? null : new Daylight(sun, info, numbers);
        sums = new DaySums(info, numbers);
        slotMillis = Math.max(Step.MINUTE, Math.round(numbers.number("method.diagnosis.slot_minutes") * Step.MINUTE));
        clear = new ClearCurve(info, numbers);
        rows = new DayRows(info);
        repeats = new Repeats(info, numbers, clear);
        patterns = new ShortwavePatterns(numbers, clear);
        boolean seesShadows = info.step().millis() <= numbers.number("method.shadow.max_step_minutes") * Step.MINUTE;
        sunTracks = Stream.of(Variables.DNI, Variables.GHI)
                .filter(variable -> seesShadows && sun != null && info.indexOf(variable) >= 0)
                .map(variable -> new SunTracks(variable, info, plan.requireSun(), numbers, clear))
                .toList();
    }

    @Override
    public void accept(JudgedRow row) {
        add(row.sample(), sun == null ? DayRows.UNKNOWN_SUN : row.sunlight());
    }

    /** For a row that has not been checked. */
    public void add(Sample sample) {
        add(sample, sun == null ? DayRows.UNKNOWN_SUN : sun.over(sample.start(), sample.end()));
    }

    private void add(Sample read, Sunlight light) {
        // A filled value would hide a fault, or look like one.
        Sample sample = read.withoutFilled();
        if (sample.middle() >= dayEnd) {
            startDay(sample);
        }
        if (sample.middle() >= reached) {
            reached = sample.end();
            rows.add(sample, light);
        } else {
            // A row that repeats a stamp would look like a value that repeats, so it only counts in the sums.
            catchUp();
            rows.add(sample, light);
            sumUp();
            rows.keep(summed);
        }
    }

    private void catchUp() {
        repeats.add(rows, summed, day);
        sumUp();
        summed = rows.size();
    }

    private void sumUp() {
        sums.add(rows, summed, day);
        if (daylight != null) {
            daylight.add(rows, summed, pyranometer);
        }
    }

    /** Takes from the day's rows all that is kept of them. It may be done again when more have come. */
    void examineDay() {
        if (rows.size() == 0) {
            return;
        }
        catchUp();
        if (sun != null) {
            day.slots = Slots.of(day.date, rows, info, slotMillis);
            if (!info.references().variables().isEmpty()) {
                day.paired = Slots.paired(day.date, rows, info, slotMillis);
            }
            patterns.examine(day, rows);
            sunTracks.forEach(tracks -> tracks.examine(day, rows));
        }
    }

    private void startDay(Sample sample) {
        examineDay();
        rows.keep(0);
        summed = 0;
        reached = Long.MIN_VALUE;
        LocalDate date = info.dateOf(sample);
        day = new DayRecord(date, sample.start(), info.columns().size());
        days.add(day);

        dayEnd = info.timeForm() != TimeForm.INSTANT
                ? sample.end()
                : TimeForm.stampOf(date) + Step.DAY - info.dayLeadMillis();
    }
}
