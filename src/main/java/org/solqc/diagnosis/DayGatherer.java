package org.solqc.diagnosis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.ParameterTable;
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
    private final @Nullable Sun sun;
    private final int ghi;
    private final int dni;
    private final int dhi;
    private final double nightCosine;
    private final double dayCosine;
    private final double brightClearness;
    private final double beamless;
    private DayRecord day = new DayRecord(LocalDate.MIN, 0);
    private long dayEnd = Long.MIN_VALUE;

    public DayGatherer(CheckPlan plan) {
        info = plan.info();
        Numbers numbers = ParameterTable.of(plan.profile());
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
        }
    }

    private void startDay(Sample sample) {
        LocalDate date = info.dateOf(sample);
        day = new DayRecord(date, info.columns().size());
        days.add(day);

        dayEnd = info.timeForm() != TimeForm.INSTANT
                ? sample.end()
                : TimeForm.stampOf(date) + Step.DAY - info.station().meanTimeOffsetMillis();
    }
}
