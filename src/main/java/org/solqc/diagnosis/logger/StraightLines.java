package org.solqc.diagnosis.logger;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.days.ClearCurve;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.facts.Numbers;
import org.solqc.facts.StraightLine;
import org.solqc.series.Step;

/** Finds the stretches of a day in which shortwave lies on a straight line. */
final class StraightLines {
    private static final int FEWEST_ROWS = 5;
    /** A fitted line is itself a little off the true one. */
    private static final double SLACK = 1.5;

    private final ClearCurve clear;
    private final double leastMillis;
    private final double leastRounding;

    record Found(OddRows rows, double rise, double misfit, double roughness, double clearBend) {}

    private static final class StraightLineFact extends ArtefactFact implements StraightLine {
        private final Found line;

        StraightLineFact(Inquiry inquiry, Found line, Companions companions) {
            super(inquiry, line.rows, companions);
            this.line = line;
        }

        @Override
        public double rise() {
            return line.rise;
        }

        @Override
        public double misfit() {
            return line.misfit;
        }

        @Override
        public double roughness() {
            return line.roughness;
        }

        @Override
        public double clearBend() {
            return line.clearBend;
        }
    }

    StraightLines(Numbers numbers, ClearCurve clear) {
        this.clear = clear;
        this.leastMillis = numbers.number("method.line.min_minutes") * Step.MINUTE;
        this.leastRounding = numbers.number("method.line.rounding");
    }

    List<Found> in(DayRows rows, int component, double[] byDay) {
        List<Found> found = new ArrayList<>(0);
        int taken = 0;
        for (int from = 0; from + FEWEST_ROWS <= byDay.length; ) {
            int to = Double.isNaN(byDay[from]) ? from : endOfCone(rows, byDay, from);
            // An overcast dni lies on a line all day, which is no news.
            if (isLong(rows, from, to) && Math.abs(byDay[to - 1] - byDay[from]) > 2 * leastRounding) {
                // The ends may hold a row or two from beyond a kink, so the line is that of the middle.
                int margin = (to - from) / 8;
                SimpleRegression line = fit(rows, row -> byDay[row], from + margin, to - margin);
                IntPredicate onLine =
                        row -> Math.abs(byDay[row] - line.predict(minutes(rows, row))) <= SLACK * leastRounding;
                int first = from + margin;
                int end = to - margin;
                while (first > taken && onLine.test(first - 1)) {
                    first--;
                }
                while (end < byDay.length && onLine.test(end)) {
                    end++;
                }
                if (isLong(rows, first, end)) {
                    found.add(new Found(
                            OddRows.of(rows, component, byDay, first, end),
                            line.getSlope() * (minutes(rows, end - 1) - minutes(rows, first)),
                            Math.sqrt(line.getMeanSquareError()),
                            roughness(byDay, first, end),
                            bend(rows, component, first, end)));
                    taken = end;
                    to = Math.max(to, end);
                }
            }
            from = Math.max(from + 1, to - 1);
        }
        return found;
    }

    private static double roughness(double[] values, int from, int to) {
        double[] steps = IntStream.range(from + 1, to)
                .mapToDouble(row -> values[row] - values[row - 1])
                .toArray();
        return Math.sqrt(StatUtils.variance(steps) / 2);
    }

    private boolean isLong(DayRows rows, int from, int to) {
        return to - from >= FEWEST_ROWS && rows.end(to - 1) - rows.start(from) >= leastMillis;
    }

    /** One past the last row that some line through the first one passes, both being off by their rounding at most. */
    private int endOfCone(DayRows rows, double[] values, int from) {
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        long start = rows.start(from);
        int row = from + 1;
        for (; row < values.length; row++) {
            double rise = values[row] - values[from];
            double perMilli = 1.0 / (double) (rows.start(row) - start);
            double low = (rise - 2 * leastRounding) * perMilli;
            double high = (rise + 2 * leastRounding) * perMilli;
            // Written so that a missing value ends the cone.
            lowest = lowest > low ? lowest : low;
            highest = highest < high ? highest : high;
            if (!(lowest <= highest)) {
                break;
            }
        }
        return row;
    }

    private double bend(DayRows rows, int component, int from, int to) {
        IntToDoubleFunction sky = row -> clear.of(component, rows, row);
        SimpleRegression line = fit(rows, sky, from, to);
        return IntStream.range(from, to)
                .mapToDouble(row -> Math.abs(sky.applyAsDouble(row) - line.predict(minutes(rows, row))))
                .max()
                .orElse(0);
    }

    private static SimpleRegression fit(DayRows rows, IntToDoubleFunction values, int from, int to) {
        SimpleRegression line = new SimpleRegression();
        for (int row = from; row < to; row++) {
            line.addData(minutes(rows, row), values.applyAsDouble(row));
        }
        return line;
    }

    private static double minutes(DayRows rows, int row) {
        return (double) (rows.start(row) - rows.start(0)) / Step.MINUTE;
    }

    static List<IncidentFact> facts(Inquiry inquiry, List<Found> all) {
        Companions companions = new Companions(inquiry.info, all.stream().map(Found::rows));
        return all.stream()
                .<IncidentFact>map(line -> new StraightLineFact(inquiry, line, companions))
                .toList();
    }
}
