package org.solqc.diagnosis.logger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.days.ClearCurve;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.facts.Numbers;
import org.solqc.facts.Repeat;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;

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

    private record Found(OddRows rows, double sunChange, double jump, boolean isDark, long nextStart) {}

    private final class OpenRun {
        final String variable;
        final int column;
        final int component;
        double value = Double.NaN;
        long start;
        long end;
        int count;
        double lowestClear;
        double highestClear;
        double firstMu = Double.NaN;
        double firstI0;

        OpenRun(String variable) {
            this.variable = variable;
            this.column = info.indexOf(variable);
            this.component = DayRows.COMPONENTS.indexOf(variable);
        }

        /** A few absent rows or values do not end a run, since a stuck sensor is often a failing one. */
        void follow(DayRows rows, int from, DayRecord day) {
            double[] values = rows.column(column);
            double leastChange = day.leastChanges[column];
            int changes = 0;
            for (int row = from; row < rows.size(); row++) {
                double next = values[row];
                if (Double.isNaN(next)) {
                    continue;
                }
                boolean adjoins = rows.start(row) - end <= 5 * rows.length(row) / 2;
                if (next == value && adjoins) {
                    if (component >= 0 && value > dark) {
                        followSun(clear.of(component, rows, row));
                    }
                    count++;
                } else {
                    double change = Math.abs(next - value);
                    if (change > 0) {
                        changes++;
                        leastChange = change < leastChange ? change : leastChange;
                    }
                    if (count >= FEWEST_ROWS) {
                        closeInto(found, adjoins ? next : Double.NaN, rows.start(row));
                    }
                    value = next;
                    start = rows.start(row);
                    count = 1;
                    firstMu = rows.mu(row);
                    firstI0 = rows.i0(row);
                }
                end = rows.end(row);
            }
            day.leastChanges[column] = leastChange;
            day.changeCounts[column] += changes;
        }

        private void followSun(double now) {
            if (count == 1) {
                lowestClear = clear.of(component, firstMu, firstI0);
                highestClear = lowestClear;
            }
            lowestClear = now < lowestClear ? now : lowestClear;
            highestClear = now > highestClear ? now : highestClear;
        }

        void closeInto(List<Found> target, double next, long nextStart) {
            boolean isDark = component >= 0 && value <= dark;
            if (count >= FEWEST_ROWS
                    && end - start >= (component >= 0 && !isDark ? leastShortwaveMillis : leastMillis)) {
                double share = highestClear > 0 ? (highestClear - lowestClear) / highestClear : 0;
                target.add(new Found(
                        new OddRows(variable, start, end, count, value),
                        component < 0 || Double.isNaN(firstMu) ? Double.NaN : value * share,
                        Math.abs(next - value),
                        isDark,
                        nextStart));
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

    /** The rows from a place on. */
    public void add(DayRows rows, int from, DayRecord day) {
        int earlier = found.size();
        for (OpenRun run : open) {
            run.follow(rows, from, day);
        }
        found.subList(earlier, found.size()).sort(Comparator.comparingLong(Found::nextStart));
    }

    /** With the runs under way as if they had ended. Those on a ceiling are left to it. */
    public List<IncidentFact> facts(Inquiry inquiry, List<CeilingFact> ceilings) {
        List<Found> all = new ArrayList<>(found);
        Arrays.stream(open).forEach(run -> run.closeInto(all, Double.NaN, Long.MAX_VALUE));
        Companions lit =
                new Companions(info, all.stream().filter(run -> !run.isDark).map(Found::rows));
        Companions any = new Companions(info, all.stream().map(Found::rows));
        return all.stream()
                .filter(run -> !run.isDark && ceilings.stream().noneMatch(ceiling -> ceiling.holds(run.rows)))
                .<IncidentFact>map(run -> new RepeatFact(inquiry, run, lit, any))
                .toList();
    }
}
