package org.solqc.diagnosis.logger;

import java.util.ArrayList;
import java.util.List;
import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.facts.DarkRun;
import org.solqc.facts.Numbers;
import org.solqc.series.Step;
import org.solqc.series.Variables;

/** Finds the runs of shortwave near zero by day. */
final class DarkRuns {
    private final double dark;
    private final double leastToa;

    record Found(OddRows rows, double toaMax, double edge) {}

    private static final class DarkRunFact extends ArtefactFact implements DarkRun {
        private final Found run;

        DarkRunFact(Inquiry inquiry, Found run, Companions companions) {
            super(inquiry, run.rows, companions);
            this.run = run;
        }

        @Override
        public double toaMax() {
            return run.toaMax;
        }

        @Override
        public double edge() {
            return run.edge;
        }
    }

    DarkRuns(Numbers numbers) {
        dark = numbers.number("method.dark.below");
        leastToa = numbers.number("method.dark.min_toa");
    }

    /** Missing values between dark ones do not end a run. */
    List<Found> in(DayRows rows, int component, double[] byDay) {
        List<Found> found = new ArrayList<>(0);
        // The nearest row may be partly in the run. But two hours away, a storm may not have begun.
        int reach = rows.length(0) < Step.HOUR ? 2 : 1;
        int from = -1;
        int last = -1;
        double toaMax = 0;
        for (int row = 0; row <= byDay.length; row++) {
            double value = row < byDay.length ? byDay[row] : Double.POSITIVE_INFINITY;
            if (value <= dark) {
                from = from < 0 ? row : from;
                last = row;
                toaMax = rows.toa(row) > toaMax ? rows.toa(row) : toaMax;
            } else if (value > dark && from >= 0) {
                if (toaMax >= leastToa) {
                    double before = beside(byDay, from, -1, reach);
                    double after = beside(byDay, last, 1, reach);
                    found.add(new Found(
                            OddRows.of(rows, component, byDay, from, last + 1),
                            toaMax,
                            Double.isNaN(before) || after < before ? after : before));
                }
                from = -1;
                toaMax = 0;
            }
        }
        return found;
    }

    /** The highest of the nearest values on one side. */
    private static double beside(double[] values, int end, int direction, int reach) {
        double highest = Double.NaN;
        int seen = 0;
        for (int row = end + direction; row >= 0 && row < values.length && seen < reach; row += direction) {
            if (!Double.isNaN(values[row])) {
                highest = seen++ == 0 ? values[row] : Math.max(highest, values[row]);
            }
        }
        return highest;
    }

    /** Under cloud dni is dark too, so it is only ever a companion. */
    static List<IncidentFact> facts(Inquiry inquiry, List<Found> all) {
        Companions companions = new Companions(inquiry.info, all.stream().map(Found::rows));
        return all.stream()
                .filter(run -> !run.rows.variable().equals(Variables.DNI))
                .<IncidentFact>map(run -> new DarkRunFact(inquiry, run, companions))
                .toList();
    }
}
