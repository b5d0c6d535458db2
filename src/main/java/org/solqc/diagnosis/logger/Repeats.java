package org.solqc.diagnosis.logger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.days.ClearCurve;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.facts.Numbers;
import org.solqc.facts.Repeat;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sunlight;

/** Finds the runs of equal values in every variable, and notes each day's smallest change on the way. */
public final class Repeats {
    private static final int FEWEST_ROWS = 3;

    private final SeriesInfo info;
    private final ClearCurve clear;
    private final double dark;
    private final double leastMillis;
    private final double leastShortwaveMillis;
    private final OpenRun[] open;
    private final List<Found> found = new ArrayList<>();

    private record Found(OddRows rows, double sunChange, double jump, boolean isDark) {}

    private final class OpenRun {
        final String variable;
        final int component;
        double value = Double.NaN;
        long start;
        long end;
        int count;
        double lowestClear;
        double highestClear;

        @Nullable
        Sunlight firstLight;

        OpenRun(String variable) {
            this.variable = variable;
            this.component = DayRows.COMPONENTS.indexOf(variable);
        }

        void begin(double newValue, Sample sample, @Nullable Sunlight light) {
            value = newValue;
            start = sample.start();
            count = 1;
            firstLight = light;
        }

        void extend(@Nullable Sunlight light) {
            if (component >= 0 && value > dark && light != null && firstLight != null) {
                double now = clear.of(component, light);
                lowestClear = Math.min(now, count == 1 ? clear.of(component, firstLight) : lowestClear);
                highestClear = Math.max(now, count == 1 ? clear.of(component, firstLight) : highestClear);
            }
            count++;
        }

        void closeInto(List<Found> target, double next) {
            boolean isDark = component >= 0 && value <= dark;
            if (count >= FEWEST_ROWS
                    && end - start >= (component >= 0 && !isDark ? leastShortwaveMillis : leastMillis)) {
                double share = highestClear > 0 ? (highestClear - lowestClear) / highestClear : 0;
                target.add(new Found(
                        new OddRows(variable, start, end, count, value),
                        component < 0 || firstLight == null ? Double.NaN : value * share,
                        Math.abs(next - value),
                        isDark));
            }
        }
    }

    private static final class RepeatFact extends ArtefactFact implements Repeat {
        private final Found run;

        private final Companions withDark;

        RepeatFact(Inquiry inquiry, Found run, Companions lit, Companions withDark) {
            super(inquiry, run.rows, lit);
            this.run = run;
            this.withDark = withDark;
        }

        /** Zero repeats every night, and dni's under every cloud. So it counts only when ghi and dhi both repeat. */
        @Override
        public String together() {
            String lit = super.together();
            return List.of(lit.split(" ", -1)).containsAll(List.of(Variables.GHI, Variables.DHI))
                    ? withDark.of(run.rows)
                    : lit;
        }

        @Override
        public double sunChange() {
            return run.sunChange;
        }

        @Override
        public double jump() {
            return run.jump;
        }
    }

    public Repeats(SeriesInfo info, Numbers numbers, ClearCurve clear) {
        this.info = info;
        this.clear = clear;
        this.dark = numbers.number("method.repeat.shortwave_above");
        this.leastMillis = numbers.number("method.repeat.min_minutes") * Step.MINUTE;
        this.leastShortwaveMillis = numbers.number("method.repeat.min_shortwave_minutes") * Step.MINUTE;
        this.open = info.variables().stream().map(OpenRun::new).toArray(OpenRun[]::new);
    }

    /** A few absent rows or values do not end a run, since a stuck sensor is often a failing one. */
    public void add(Sample sample, @Nullable Sunlight light, DayRecord day) {
        long longestGap = 5 * (sample.end() - sample.start()) / 2;
        for (int column = 0; column < open.length; column++) {
            OpenRun run = open[column];
            double value = sample.value(column);
            if (Double.isNaN(value)) {
                continue;
            }
            boolean adjoins = sample.start() - run.end <= longestGap;
            if (value == run.value && adjoins) {
                run.extend(light);
            } else {
                double change = Math.abs(value - run.value);
                if (change > 0) {
                    day.changeCounts[column]++;
                    if (change < day.leastChanges[column]) {
                        day.leastChanges[column] = change;
                    }
                }
                if (run.count >= FEWEST_ROWS) {
                    run.closeInto(found, adjoins ? value : Double.NaN);
                }
                run.begin(value, sample, light);
            }
            run.end = sample.end();
        }
    }

    /** With the runs under way as if they had ended. Those on a ceiling are left to it. */
    public List<IncidentFact> facts(Inquiry inquiry, List<CeilingFact> ceilings) {
        List<Found> all = new ArrayList<>(found);
        Arrays.stream(open).forEach(run -> run.closeInto(all, Double.NaN));
        Companions lit =
                new Companions(info, all.stream().filter(run -> !run.isDark).map(Found::rows));
        Companions any = new Companions(info, all.stream().map(Found::rows));
        return all.stream()
                .filter(run -> !run.isDark && ceilings.stream().noneMatch(ceiling -> ceiling.holds(run.rows)))
                .<IncidentFact>map(run -> new RepeatFact(inquiry, run, lit, any))
                .toList();
    }
}
