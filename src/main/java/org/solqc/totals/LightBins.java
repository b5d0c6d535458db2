package org.solqc.totals;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.days.ClearCurve;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.engine.CheckPlan;
import org.solqc.fill.MendedRow;
import org.solqc.series.Quality;
import org.solqc.series.ReferenceValues;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;

/** Adds rows up by day, and if asked by hour. The time that no row covers, in whole years, counts as a gap. */
final class LightBins {
    /** The clear sky is summed in pieces of up to this. */
    private static final long PIECE = 30 * Step.MINUTE;

    final NavigableMap<LocalDate, Light[]> days = new TreeMap<>();

    /** By their start. */
    final NavigableMap<Long, Light[]> hours = new TreeMap<>();

    private final SeriesInfo info;
    private final List<String> variables;
    private final Sun sun;
    private final ClearCurve curve;
    private final DayClock clock;
    private final boolean byHour;

    /** Rows of an hour or a day stay whole, as in the totals by WRDC's rules. */
    private final boolean keepsRows;

    private long reached = Long.MIN_VALUE;

    /** The hours of the latest day, and the latest interval of a reference with its clear sky. */
    private long[] latestBounds = {0, 0};

    private long[] referenceInterval = {};
    private double[] clearOfReference = {};

    LightBins(CheckPlan plan, List<String> variables, @Nullable ZoneId zone, boolean byHour) {
        this.info = plan.info();
        this.variables = variables;
        this.sun = plan.requireSun();
        this.curve = new ClearCurve(info, plan.numbers());
        this.clock = DayClock.of(plan, zone);
        this.byHour = byHour;
        this.keepsRows = !info.step().isSubDaily() || info.step().millis() == Step.HOUR;
    }

    void add(MendedRow row) {
        Sample sample = row.row().sample();
        if (reached == Long.MIN_VALUE) {
            reached = clock.startOf(clock.dateOf(sample.middle()).withDayOfYear(1));
        }
        // Stamps that are rounded to the minute leave slivers between hours.
        if (sample.start() - reached > (keepsRows ? 3 * Step.MINUTE : 0)) {
            cut(reached, sample.start(), null);
        }
        if (sample.end() <= reached) {
            return;
        }
        if (keepsRows) {
            enter(sample.start(), sample.end(), sample.start(), row);
        } else {
            cut(Math.max(reached, sample.start()), sample.end(), row);
        }
        reached = sample.end();
    }

    void close() {
        cut(reached, clock.startOf(days.lastKey().withDayOfYear(1).plusYears(1)), null);
    }

    private void cut(long from, long to, @Nullable MendedRow row) {
        for (long start = from; start < to; ) {
            long[] bounds = boundsAround(start);
            int next = 1;
            while (bounds[next] <= start) {
                next++;
            }
            long end = Math.min(to, bounds[next]);
            enter(start, end, bounds[next - 1], row);
            start = end;
        }
    }

    private long[] boundsAround(long instant) {
        for (LocalDate date = clock.dateOf(instant).plusDays(1);
                instant < latestBounds[0] || instant >= latestBounds[latestBounds.length - 1];
                date = date.minusDays(1)) {
            latestBounds = clock.hourBounds(date);
        }
        return latestBounds;
    }

    /** The clear sky of each variable. */
    private double[] clearOver(long start, long end) {
        double[] clear = new double[variables.size()];
        for (long from = start; from < end; from += PIECE) {
            long to = Math.min(end, from + PIECE);
            Sunlight light = sun.over(from, to);
            double lit = light.sunlitSeconds();
            for (int i = 0; lit > 0 && i < clear.length; i++) {
                int component = DayRows.COMPONENTS.indexOf(variables.get(i));
                double mu = Math.min(1, light.mu() * (double) (to - from) / 1000 / lit);
                // Never quite zero, so that every sunlit row has its weight.
                clear[i] += lit * (component < 0 ? 1 / 3600.0 : Math.max(1e-3, curve.of(component, mu, light.i0())));
            }
        }
        return clear;
    }

    private void enter(long start, long end, long hourStart, @Nullable MendedRow row) {
        double[] clear = clearOver(start, end);
        Sample sample = row == null ? null : row.row().sample();
        double[] clearOfRow = sample == null || (start == sample.start() && end == sample.end())
                ? clear
                : clearOver(sample.start(), sample.end());
        List<Light[]> bins = new ArrayList<>(2);
        bins.add(days.computeIfAbsent(clock.dateOf((start + end) / 2), date -> empty()));
        if (byHour && (row != null || !keepsRows)) {
            bins.add(hours.computeIfAbsent(hourStart, hour -> empty()));
        }
        for (Light[] bin : bins) {
            for (int i = 0; i < clear.length; i++) {
                if (clear[i] > 0) {
                    enter(bin[i], variables.get(i), clear[i], clear[i] / clearOfRow[i], row);
                }
            }
        }
    }

    private Light[] empty() {
        return Stream.generate(Light::new).limit(variables.size()).toArray(Light[]::new);
    }

    private void enter(Light light, String variable, double clear, double shareOfRow, @Nullable MendedRow row) {
        light.clear += clear;
        if (row == null) {
            light.clearOfGaps += clear;
            light.clearWithoutReference += clear;
            return;
        }
        Sample sample = row.row().sample();
        int column = info.indexOf(variable);
        double perValue = shareOfRow * (variable.equals(Variables.SUNSHINE) ? 1 : sample.seconds());
        double amount = perValue * row.usable(column);
        String method = row.sourceOf(column);
        if (Double.isNaN(amount)) {
            light.clearOfGaps += clear;
        } else if (!method.isEmpty()) {
            light.filledBy(method).add(amount, clear);
        } else {
            light.measured.add(amount, clear);
            light.suspect += row.row().verdict().quality(column) == Quality.SUSPECT ? amount : 0;
            double change = amount - perValue * row.row().raw(variable);
            light.corrected +=
                    info.provenance().raw().variables().contains(variable) && !Double.isNaN(change) ? change : 0;
        }
        double reference = referenceIn(sample, variable, clear, perValue);
        light.reference += Double.isNaN(reference) ? 0 : reference;
        light.clearWithoutReference += Double.isNaN(reference) ? clear : 0;
    }

    /** The amount of the first reference that has one. That of a longer interval is shared out as a clear sky's is. */
    private double referenceIn(Sample sample, String variable, double clear, double perValue) {
        int column = info.references().variables().indexOf(variable);
        ReferenceValues references = sample.references();
        if (column < 0 || references == null || variable.equals(Variables.SUNSHINE)) {
            return Double.NaN;
        }
        for (ReferenceValues.Single reference : references.each()) {
            double value = reference.values()[column];
            if (!Double.isNaN(value)) {
                if (60 * reference.minutes() <= sample.seconds()) {
                    return value * perValue;
                }
                long[] interval = {reference.start(), reference.start() + Math.round(reference.minutes() * Step.MINUTE)
                };
                if (!Arrays.equals(interval, referenceInterval)) {
                    referenceInterval = interval;
                    clearOfReference = clearOver(interval[0], interval[1]);
                }
                double whole = clearOfReference[variables.indexOf(variable)];
                return whole > 0 ? value * 60 * reference.minutes() * clear / whole : Double.NaN;
            }
        }
        return Double.NaN;
    }
}
