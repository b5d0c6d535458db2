package org.solqc.fill;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.series.Column;
import org.solqc.series.PairedValues;
import org.solqc.series.ReferenceValues;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;

/** What a first look at the whole series tells: how it stands to its references day by day, and how long its gaps are. */
final class FillSurvey implements Consumer<JudgedRow> {
    private static final double MINUTES_WITHOUT_GAPS = 30;

    private final CheckPlan plan;
    private final SeriesInfo info;
    private final long reach;
    private final long shortestLimit;
    private final long daysAround;
    private final double leastSeconds;
    private final int[] referenceColumns;
    private final long[] usable;

    /** For each variable, where its present gap began, and how many rows with daylight or weather it has had. */
    private final long[] gapStarts;

    private final long[] gapRows;
    private final NavigableMap<Long, Long> rowsByGapLength = new TreeMap<>();

    /** By day and variable: the seconds in which both have a value, the station's sum and the reference's. */
    private final NavigableMap<Long, double[][]> days = new TreeMap<>();

    private final Map<List<Long>, double[]> around = new ConcurrentHashMap<>();

    FillSurvey(CheckPlan plan) {
        this.plan = plan;
        this.info = plan.info();
        LongSummaryStatistics limits = plan.profile().parameters().keySet().stream()
                .filter(name -> name.matches("fill\\..*\\.max_minutes"))
                .mapToDouble(plan.numbers()::number)
                .filter(minutes -> minutes > 0)
                .mapToLong(minutes -> (long) (Step.MINUTE * Math.min(minutes, 1e9)))
                .summaryStatistics();
        this.reach = Math.max(0, limits.getMax());
        this.shortestLimit = limits.getMin();
        // Monthly data goes by as many months.
        this.daysAround = Math.round(plan.numbers().number("method.fill.days_around"))
                * Math.max(1, info.step().millis() / Step.DAY);
        this.leastSeconds = 3600 * plan.numbers().number("method.fill.min_hours");
        this.referenceColumns = info.variables().stream()
                .mapToInt(info.references().variables()::indexOf)
                .toArray();
        this.usable = new long[referenceColumns.length];
        this.gapStarts = new long[usable.length];
        this.gapRows = new long[usable.length];
    }

    @Override
    public void accept(JudgedRow row) {
        Sample sample = row.sample();
        for (int i = 0; i < usable.length; i++) {
            double value = row.usable(i);
            boolean dark = row.toa() == 0 && isShortwave(i);
            if (Double.isNaN(value)) {
                gapStarts[i] = gapRows[i] == 0 ? sample.start() : gapStarts[i];
                gapRows[i] += dark ? 0 : 1;
                continue;
            }
            usable[i]++;
            if (gapRows[i] > 0 && sample.start() - gapStarts[i] <= reach) {
                rowsByGapLength.merge(sample.start() - gapStarts[i], gapRows[i], Long::sum);
            }
            gapRows[i] = 0;
            double reference = dark || Double.isNaN(row.sound(i)) ? Double.NaN : reference(sample, i);
            if (!Double.isNaN(reference)) {
                double[] sums = days.computeIfAbsent(info.dayOf(sample), day -> new double[usable.length][3])[i];
                sums[0] += sample.seconds();
                sums[1] += value * sample.seconds();
                sums[2] += reference * sample.seconds();
            }
        }
    }

    /** The longest gap, in milliseconds, that any method is drawn across. */
    long reach() {
        return reach;
    }

    boolean hasValues(int variable) {
        return usable[variable] > 0;
    }

    boolean isShortwave(int variable) {
        Column column = info.columns().get(variable);
        return column.isShortwave() || column.model().equals("poa_global");
    }

    /** The length in milliseconds of the gap that the median lacking value lies in, of the gaps within reach; but short enough for every method. */
    long usualGap() {
        long left = rowsByGapLength.values().stream().mapToLong(Long::longValue).sum() / 2;
        for (Map.Entry<Long, Long> length : rowsByGapLength.entrySet()) {
            left -= length.getValue();
            if (left < 0) {
                return Math.min(length.getKey(), shortestLimit);
            }
        }
        return Math.max(info.step().millis(), (long) (MINUTES_WITHOUT_GAPS * Step.MINUTE));
    }

    double reference(Sample sample, int variable) {
        ReferenceValues references = sample.references();
        int column = referenceColumns[variable];
        if (references == null || column < 0 || !Double.isNaN(references.atRow()[column])) {
            return references == null || column < 0 ? Double.NaN : references.atRow()[column];
        }
        PairedValues pair = references.paired()[column];
        // A day's mean says too little about one of its minutes.
        double mean = pair.minutes() <= 3 * 60 ? pair.reference()[column] : Double.NaN;
        if (Double.isNaN(mean)
                || !isShortwave(variable)
                || info.columns().get(variable).model().equals(Variables.DNI)) {
            return mean;
        }
        Sun sun = plan.requireSun();
        double whole = sun.over(pair.start(), pair.start() + Math.round(pair.minutes() * Step.MINUTE))
                .mu();
        return whole > 0 ? mean * sun.over(sample.start(), sample.end()).mu() / whole : 0;
    }

    /** The station's mean and the reference's over the days around; NaN if they share too few. {@code itself} is whether that day counts. */
    double[] meansAround(Sample sample, int variable, boolean itself) {
        long day = info.dayOf(sample);
        if (around.size() > 10_000) {
            around.clear();
        }
        return around.computeIfAbsent(List.of(day, (long) variable, itself ? 1L : 0L), key -> {
            double[] sums = new double[3];
            days.subMap(day - daysAround, true, day + daysAround, true).forEach((other, own) -> {
                if (itself || other != day) {
                    Arrays.setAll(sums, i -> sums[i] + own[variable][i]);
                }
            });
            double seconds = sums[0] >= leastSeconds ? sums[0] : Double.NaN;
            return new double[] {sums[1] / seconds, sums[2] / seconds};
        });
    }
}
