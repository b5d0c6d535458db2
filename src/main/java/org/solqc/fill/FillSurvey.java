package org.solqc.fill;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;

/** What a first look at the whole series tells: how it stands to its {@link StandIns}, and how long its gaps are. */
final class FillSurvey implements Consumer<JudgedRow> {
    private static final double MINUTES_WITHOUT_GAPS = 30;

    private final SeriesInfo info;
    private final long reach;
    private final long shortestLimit;
    private final List<StandIns> standIns;
    private final long[] usable;

    /** For each variable, where its present gap began, and how many rows with daylight or weather it has had. */
    private final long[] gapStarts;

    private final long[] gapRows;
    private final NavigableMap<Long, Long> rowsByGapLength = new TreeMap<>();

    FillSurvey(CheckPlan plan) {
        this.info = plan.info();
        LongSummaryStatistics limits = plan.profile().parameters().keySet().stream()
                .filter(name -> name.matches("fill\\..*\\.max_minutes"))
                .mapToDouble(plan.numbers()::number)
                .filter(minutes -> minutes > 0)
                .mapToLong(minutes -> (long) (Step.MINUTE * Math.min(minutes, 1e9)))
                .summaryStatistics();
        this.reach = Math.max(0, limits.getMax());
        this.shortestLimit = limits.getMin();
        this.standIns = IntStream.range(0, info.columns().size())
                .mapToObj(variable -> new StandIns(plan, variable, isShortwave(variable)))
                .toList();
        this.usable = new long[standIns.size()];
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
            if (!dark && !Double.isNaN(row.sound(i))) {
                standIns.get(i).learn(row);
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
        return info.columns().get(variable).followsSun();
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

    StandIns standIns(int variable) {
        return standIns.get(variable);
    }
}
