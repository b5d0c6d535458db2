package org.solqc.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.series.Column;
import org.solqc.series.ReferenceValues;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;

/** The references and twins that can stand in for one variable, and how each of them stands to it day by day. */
final class StandIns {
    /** A day's mean says too little about one of its minutes. */
    private static final double MOST_MINUTES = 3 * 60;

    private static final int MOST_REMEMBERED = 10_000;

    final List<StandIn> references = new ArrayList<>();

    /** The station's other sensors of the same quantity. */
    final List<StandIn> twins = new ArrayList<>();

    private final CheckPlan plan;
    private final SeriesInfo info;
    private final int variable;
    private final long daysAround;
    private final double leastSeconds;

    /** Whether the value of a longer interval is shared out by the height of the sun. */
    private final boolean followsSun;

    /** A stand-in's value in a row, and its mean and the station's over the days around; those are NaN if they share too few. */
    record Fit(double value, double mean, double ownMean) {
        double scaled() {
            double scale = ownMean / mean;
            return scale > 0 && Double.isFinite(scale) ? scale * value : Double.NaN;
        }

        double shifted() {
            return value + ownMean - mean;
        }
    }

    StandIns(CheckPlan plan, int variable, boolean shortwave) {
        this.plan = plan;
        this.info = plan.info();
        this.variable = variable;
        // Monthly data goes by as many months.
        this.daysAround = Math.round(plan.numbers().number("method.fill.days_around"))
                * Math.max(1, info.step().millis() / Step.DAY);
        this.leastSeconds = 3600 * plan.numbers().number("method.fill.min_hours");
        Column column = info.columns().get(variable);
        this.followsSun = shortwave && !column.model().equals(Variables.DNI);
        int theirs = info.references().variables().indexOf(column.variable());
        for (int i = 0; theirs >= 0 && i < info.references().descriptions().size(); i++) {
            int place = i;
            references.add(new StandIn(row -> ofReference(row.sample(), place, theirs), -1));
        }
        for (int i = 0; i < info.columns().size(); i++) {
            int twin = i;
            if (twin != variable && info.columns().get(twin).model().equals(column.model())) {
                twins.add(new StandIn(row -> row.sound(twin), twin));
            }
        }
    }

    /** Takes in a row in which the station has a sound value. */
    void learn(JudgedRow row) {
        references.forEach(reference -> reference.learn(row));
        twins.forEach(twin -> twin.learn(row));
    }

    private double ofReference(Sample sample, int place, int column) {
        ReferenceValues.Single reference =
                Objects.requireNonNull(sample.references()).each()[place];
        double value = reference.values()[column];
        if (Double.isNaN(value) || reference.minutes() <= sample.seconds() / 60) {
            return value;
        }
        if (reference.minutes() > MOST_MINUTES) {
            return Double.NaN;
        }
        if (!followsSun) {
            return value;
        }
        Sun sun = plan.requireSun();
        double whole = sun.over(reference.start(), reference.start() + Math.round(reference.minutes() * Step.MINUTE))
                .mu();
        return whole > 0 ? value * sun.over(sample.start(), sample.end()).mu() / whole : 0;
    }

    /** One reference or twin. */
    final class StandIn {
        /** A twin's place in the series; -1 for a reference. */
        final int column;

        private final ToDoubleFunction<JudgedRow> values;

        /** By day: the seconds in which both have a value, the station's sum and its own. */
        private final NavigableMap<Long, double[]> days = new TreeMap<>();

        private final Map<Map.Entry<Long, Boolean>, double[]> around = new ConcurrentHashMap<>();

        private StandIn(ToDoubleFunction<JudgedRow> values, int column) {
            this.values = values;
            this.column = column;
        }

        private void learn(JudgedRow row) {
            Sample sample = row.sample();
            double value = values.applyAsDouble(row);
            if (!Double.isNaN(value)) {
                double[] sums = days.computeIfAbsent(info.dayOf(sample), day -> new double[3]);
                sums[0] += sample.seconds();
                sums[1] += sample.value(variable) * sample.seconds();
                sums[2] += value * sample.seconds();
            }
        }

        /** {@code withOwnDay} is whether the row's own day counts among those around. */
        Fit at(JudgedRow row, boolean withOwnDay) {
            if (around.size() > MOST_REMEMBERED) {
                around.clear();
            }
            long day = info.dayOf(row.sample());
            double[] sums = around.computeIfAbsent(Map.entry(day, withOwnDay), key -> sumsAround(day, withOwnDay));
            double seconds = sums[0] >= leastSeconds ? sums[0] : Double.NaN;
            return new Fit(values.applyAsDouble(row), sums[2] / seconds, sums[1] / seconds);
        }

        private double[] sumsAround(long day, boolean withOwnDay) {
            double[] sums = new double[3];
            days.subMap(day - daysAround, true, day + daysAround, true).forEach((other, ofDay) -> {
                if (withOwnDay || other != day) {
                    Arrays.setAll(sums, i -> sums[i] + ofDay[i]);
                }
            });
            return sums;
        }
    }
}
