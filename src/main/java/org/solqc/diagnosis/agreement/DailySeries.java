package org.solqc.diagnosis.agreement;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.support.Medians;

/** A number for some of a record's days, and the weighted sums that fit a level or a line to any run of them at once. */
final class DailySeries {

    private static final int NEIGHBOURS = 3;
    private static final int FEWEST_FOR_USUAL_SLOPE = 10;
    private static final int FEWEST_FOR_SLOPE = 3;

    final double[] days;
    /** NaN on a day that has none, or a wild one. */
    final double[] values;
    /** Of a day of the usual weight. */
    final double scatter;

    /** Running sums of w, wx, wy, wxx, wxy, wyy, and the count. */
    private final double[][] sums;

    private final double[] precisions;
    private final double slopeCost;

    /** The sign that a slope must have, or 0 for either. */
    private final int direction;

    /** A straight line, which is NaN if it rests on no day. */
    record Line(double middle, double level, double slope) {
        double at(double day) {
            return level + slope * (day - middle);
        }
    }

    /**
     * Finds the scatter, and drops the wild days.
     *
     * @param slopeCost from the scatter, by how many variances a slope must improve the fit to be taken
     */
    DailySeries(
            Inquiry inquiry,
            double[] days,
            double[] values,
            double[] weights,
            double leastScatter,
            DoubleUnaryOperator slopeCost) {
        this.days = days;
        this.values = values.clone();
        this.direction = 0;
        int[] known = IntStream.range(0, days.length)
                .filter(i -> Double.isFinite(values[i]) && weights[i] > 0)
                .toArray();
        double usual = Medians.of(Arrays.stream(known).mapToDouble(i -> weights[i]));
        // Between two cleanings a ratio sinks from day to day, which is neither scatter nor wild.
        double usualSlope = Medians.of(IntStream.range(1, known.length)
                .mapToDouble(k -> (values[known[k]] - values[known[k - 1]]) / (days[known[k]] - days[known[k - 1]])));
        double[] series = Arrays.stream(known)
                .mapToDouble(
                        i -> values[i] - (known.length > FEWEST_FOR_USUAL_SLOPE ? usualSlope * (days[i] - days[0]) : 0))
                .toArray();
        double measured = Medians.scatter(IntStream.range(1, known.length)
                .mapToDouble(k -> (series[k] - series[k - 1])
                        / Math.sqrt(usual / weights[known[k]] + usual / weights[known[k - 1]]))
                .toArray());
        this.scatter = measured > leastScatter ? measured : leastScatter;

        this.slopeCost = slopeCost.applyAsDouble(scatter);

        Arrays.fill(this.values, Double.NaN);
        for (int k = 0; k < known.length; k++) {
            double limit =
                    inquiry.number("method.ratio.wild_scatters") * scatter * Math.sqrt(usual / weights[known[k]]);
            double before = series[k] - Medians.of(Arrays.copyOfRange(series, Math.max(0, k - NEIGHBOURS), k));
            double after = series[k]
                    - Medians.of(Arrays.copyOfRange(series, k + 1, Math.min(series.length, k + 1 + NEIGHBOURS)));
            // The first and last days have one side only, from which a slope takes them away.
            limit *= Double.isNaN(before + after) ? 2 : 1;
            boolean fits = Math.abs(before) <= limit || Math.abs(after) <= limit || before * after < 0;
            this.values[known[k]] = fits ? values[known[k]] : Double.NaN;
        }

        this.precisions = Arrays.stream(weights)
                .map(weight -> weight / usual / (scatter * scatter))
                .toArray();
        this.sums = runningSums();
    }

    private DailySeries(DailySeries other, int direction, double slopeCost) {
        this.days = other.days;
        this.values = other.values;
        this.scatter = other.scatter;
        this.precisions = other.precisions;
        this.sums = other.sums;
        this.direction = direction;
        this.slopeCost = slopeCost;
    }

    /** The same days, in which a run may only rise (1) or only fall (-1), if that improves its fit by so many variances. */
    DailySeries sloping(int direction, double cost) {
        return new DailySeries(this, direction, cost);
    }

    private double[][] runningSums() {
        double[][] running = new double[days.length + 1][7];
        for (int i = 0; i < days.length; i++) {
            boolean has = !Double.isNaN(values[i]);
            double w = has ? precisions[i] : 0;
            double x = days[i] - days[0];
            double y = has ? values[i] : 0;
            double[] terms = {w, w * x, w * y, w * x * x, w * x * y, w * y * y, has ? 1 : 0};
            for (int term = 0; term < terms.length; term++) {
                running[i + 1][term] = running[i][term] + terms[term];
            }
        }
        return running;
    }

    int count(int from, int to) {
        return (int) (sums[to][6] - sums[from][6]);
    }

    /** The squared misses of the better of a level and a line, in variances. */
    double cost(int from, int to) {
        double[] low = sums[from];
        double[] high = sums[to];
        if (high[6] - low[6] < 2) {
            return 0;
        }
        double y = high[2] - low[2];
        return high[5] - low[5] - y * y / (high[0] - low[0]) - Math.max(0, slopeGain(low, high) - slopeCost);
    }

    private double slopeGain(double[] low, double[] high) {
        if (high[6] - low[6] < FEWEST_FOR_SLOPE || direction * slope(low, high) < 0) {
            return 0;
        }
        return slope(low, high) * (high[4] - low[4] - (high[1] - low[1]) * (high[2] - low[2]) / (high[0] - low[0]));
    }

    private static double slope(double[] low, double[] high) {
        double w = high[0] - low[0];
        double x = high[1] - low[1];
        return (w * (high[4] - low[4]) - x * (high[2] - low[2])) / (w * (high[3] - low[3]) - x * x);
    }

    /** The line that the days give, however little its slope gains; NaN unless they spread over a good part of the run. */
    Line freeLine(int from, int to) {
        DoubleSummaryStatistics known = IntStream.range(from, to)
                .filter(i -> !Double.isNaN(values[i]))
                .mapToDouble(i -> days[i])
                .summaryStatistics();
        Line line = line(from, to);
        boolean spread = 3 * (known.getMax() - known.getMin()) > days[to - 1] - days[from];
        return new Line(line.middle, line.level, spread ? slope(sums[from], sums[to]) : Double.NaN);
    }

    /** A level, unless a slope gains enough. */
    Line line(int from, int to) {
        double[] low = sums[from];
        double[] high = sums[to];
        double w = count(from, to) == 0 ? Double.NaN : high[0] - low[0];
        return new Line(
                days[0] + (high[1] - low[1]) / w,
                (high[2] - low[2]) / w,
                slopeGain(low, high) > slopeCost ? slope(low, high) : 0);
    }
}
