package org.solqc.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.KthSelector;
import org.solqc.output.Json;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextTable;

/** How one instrument agrees with a reference over some rows. Bias is test minus reference. */
public final class AgreementStatistics {
    public final int n;
    public final SimpleRegression line = new SimpleRegression();
    public final Spread bias;
    public final Spread percent;

    /** The statistics of some differences; NaN if there are none. */
    public record Spread(
            double min,
            double lower,
            double median,
            double upper,
            double max,
            double mean,
            double sd,
            double rmse,
            double mab) {
        static Spread of(double[] differences) {
            SummaryStatistics moments = new SummaryStatistics();
            Arrays.stream(differences).forEach(moments::addValue);
            double mab = Arrays.stream(differences).map(Math::abs).average().orElse(Double.NaN);
            return new Spread(
                    moments.getMin(),
                    quantile(differences, 25),
                    quantile(differences, 50),
                    quantile(differences, 75),
                    moments.getMax(),
                    moments.getMean(),
                    moments.getStandardDeviation(),
                    moments.getQuadraticMean(),
                    mab);
        }

        /** Reorders the values, so that years of minutes need no second copy. */
        private static double quantile(double[] values, double percent) {
            return values.length == 0
                    ? Double.NaN
                    : Percentile.EstimationType.R_7.evaluate(values, percent, new KthSelector());
        }

        public double[] box() {
            return new double[] {min, lower, median, upper, max};
        }

        private void addTo(Json json, String suffix) {
            json.put("median_bias" + suffix, median)
                    .put("mean_bias" + suffix, mean)
                    .put("sd" + suffix, sd)
                    .put("rmse" + suffix, rmse)
                    .put("mab" + suffix, mab)
                    .put("min" + suffix, min)
                    .put("q1" + suffix, lower)
                    .put("q3" + suffix, upper)
                    .put("max" + suffix, max);
        }
    }

    public AgreementStatistics(double[] reference, double[] test, int[] rows) {
        n = rows.length;
        for (int row : rows) {
            line.addData(reference[row], test[row]);
        }
        bias = Spread.of(Arrays.stream(rows)
                .mapToDouble(row -> test[row] - reference[row])
                .toArray());
        percent = Spread.of(relative(reference, test, rows));
    }

    private static double[] relative(double[] reference, double[] test, int[] rows) {
        double[] percents = new double
                [(int) Arrays.stream(rows).filter(row -> reference[row] != 0).count()];
        int next = 0;
        for (int row : rows) {
            if (reference[row] != 0) {
                percents[next++] = 100 * (test[row] - reference[row]) / reference[row];
            }
        }
        return percents;
    }

    /** A figure that cannot be had, such as the slope of a single pair, is null. */
    public Json json() {
        Json json = new Json().put("n", n);
        bias.addTo(json, "");
        percent.addTo(json, "_percent");
        return json.put("slope", line.getSlope())
                .put("intercept", line.getIntercept())
                .put("r", line.getR());
    }

    public static TextTable table(String first) {
        return new TextTable(
                "lr",
                first,
                "n",
                "median bias",
                "(%)",
                "mean bias",
                "(%)",
                "sd",
                "(%)",
                "rmse",
                "(%)",
                "mab",
                "(%)",
                "slope",
                "intercept",
                "r");
    }

    public void addTo(TextTable table, String name) {
        List<Object> cells = new ArrayList<>(List.of(name, n));
        for (ToDoubleFunction<Spread> figure : List.<ToDoubleFunction<Spread>>of(
                Spread::median, Spread::mean, Spread::sd, Spread::rmse, Spread::mab)) {
            cells.addAll(List.of(
                    Decimals.fixed(figure.applyAsDouble(bias), 2), Decimals.fixed(figure.applyAsDouble(percent), 1)));
        }
        cells.addAll(List.of(
                Decimals.fixed(line.getSlope(), 5),
                Decimals.fixed(line.getIntercept(), 3),
                Decimals.fixed(line.getR(), 5)));
        table.row(cells.toArray());
    }
}
