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
    private final int ghi;
    private final int dni;
    private final int dhi;
    private final double nightCosine;
    private final double dayCosine;
    private final double brightClearness;
    private final double beamless;
    private final double leastLight;
    private DayRecord day = new DayRecord(LocalDate.MIN, 0, 0);
    private long reached = Long.MIN_VALUE;
    private long dayEnd = Long.MIN_VALUE;

    public DayGatherer(CheckPlan plan) {
        info = plan.info();
        Numbers numbers = plan.numbers();
        sun = plan.sun();
        ghi = info.indexOf(Variables.GHI);
        dni = info.indexOf(Variables.DNI);
        dhi = info.indexOf(Variables.DHI);
        daylight = sun == null || info.step().millis() > Step.HOUR ? null : new Daylight(sun, info, numbers);
        nightCosine = Math.cos(Math.toRadians(numbers.number("method.diagnosis.night_zenith")));
        dayCosine =
                info.step().isSubDaily() ? Math.cos(Math.toRadians(numbers.number("method.diagnosis.day_zenith"))) : 2;
        brightClearness = numbers.number("method.diagnosis.bright_clearness");
        beamless = numbers.number("method.diagnosis.beamless_dni");
        leastLight = numbers.number("method.agreement.min_light");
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
        add(row.sample(), sun == null ? null : row.sunlight());
    }

    /** For a row that has not been checked. */
    public void add(Sample sample) {
        add(sample, sun == null ? null : sun.over(sample.start(), sample.end()));
    }

    private void add(Sample sample, @Nullable Sunlight light) {
        if (sample.middle() >= dayEnd) {
            startDay(sample);
        }

        double toa = light == null ? Double.NaN : light.toa();
        boolean night = light != null && light.mu() == 0 && light.cosZenith() < nightCosine;
        // A row that repeats a stamp would look like a value that repeats.
        if (sample.middle() >= reached) {
            reached = sample.end();
            repeats.add(sample, light, day);
            if (light != null) {
                rows.add(sample, light);
            }
        }
        day.end = sample.end();
        day.rows++;
        day.minutes += (sample.end() - sample.start()) * (1.0 / Step.MINUTE);
        day.toaSum += toa;
        if (toa > day.toaMax) {
            day.toaMax = toa;
        }
        for (int i = 0; i < day.values.length; i++) {
            double value = sample.value(i);
            if (!Double.isNaN(value)) {
                day.values[i].add(value, toa);
                if (night) {
                    day.nightSums[i] += value;
                    day.nightCounts[i]++;
                }
            }
        }
        if (daylight != null) {
            daylight.add(sample, sample.value(ghi >= 0 ? ghi : dhi));
        }
        if (light != null && light.mu() > dayCosine) {
            addDaytime(sample, light);
        }
    }

    private void addDaytime(Sample sample, Sunlight light) {
        double global = sample.value(ghi);
        double direct = sample.value(dni);
        if (global > brightClearness * light.toa() && !Double.isNaN(direct)) {
            day.brightMinutes += sample.seconds() / 60;
            day.beamlessMinutes += direct < beamless ? sample.seconds() / 60 : 0;
        }
        if (!Double.isNaN(global + direct + sample.value(dhi))) {
            day.components.add(global, direct, sample.value(dhi), light.mu());
            if (direct < beamless && global > leastLight && global < brightClearness * light.toa()) {
                day.components.addOvercast(global, sample.value(dhi) + direct * light.mu());
            }
        }
    }

    /** Takes from the day's rows all that is kept of them. It may be done again when more have come. */
    void examineDay() {
        if (rows.size() > 0) {
            day.slots = Slots.of(rows, info, slotMillis);
            if (!info.references().variables().isEmpty()) {
                day.paired = Slots.paired(rows, info, slotMillis);
            }
            patterns.examine(day, rows);
            sunTracks.forEach(tracks -> tracks.examine(day, rows));
        }
    }

    private void startDay(Sample sample) {
        examineDay();
        rows.clear();
        reached = Long.MIN_VALUE;
        LocalDate date = info.dateOf(sample);
        day = new DayRecord(date, sample.start(), info.columns().size());
        days.add(day);

        dayEnd = info.timeForm() != TimeForm.INSTANT
                ? sample.end()
                : TimeForm.stampOf(date) + Step.DAY - info.dayLeadMillis();
    }
}
