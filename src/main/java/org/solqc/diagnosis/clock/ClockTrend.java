package org.solqc.diagnosis.clock;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.solqc.support.Medians;

/** A line through a clock's daily offsets that a few wild days do not move. */
final class ClockTrend {
    private final double[] days;
    private final double[] minutes;
    private final double slope;
    private final double intercept;

    /** The slope is the median of those between days half the record apart. */
    ClockTrend(double[] days, double[] minutes) {
        this.days = days;
        this.minutes = minutes;
        int half = (days.length + 1) / 2;
        this.slope = days.length < 2
                ? 0
                : Medians.of(IntStream.range(half, days.length)
                        .mapToDouble(i -> (minutes[i] - minutes[i - half]) / (days[i] - days[i - half])));
        this.intercept = Medians.of(IntStream.range(0, days.length).mapToDouble(i -> minutes[i] - slope * days[i]));
    }

    double slope() {
        return slope;
    }

    double at(double day) {
        return intercept + slope * day;
    }

    /** The squared distances from the line, over those from two levels with the best jump between them. */
    double misfitOverJump() {
        double ofLine = IntStream.range(0, days.length)
                .mapToDouble(i -> Math.pow(minutes[i] - at(days[i]), 2))
                .sum();
        return Math.sqrt(ofLine / StatUtils.min(misfitsOfJumps()));
    }

    /** The place of the first day after the jump that fits best. */
    int bestJump() {
        double[] misfits = misfitsOfJumps();
        return IntStream.range(0, days.length)
                .reduce((one, other) -> misfits[one] <= misfits[other] ? one : other)
                .orElseThrow();
    }

    private double[] misfitsOfJumps() {
        double total = StatUtils.sum(minutes);
        double squares = StatUtils.sumSq(minutes);
        double[] misfits = new double[days.length];
        double before = 0;
        for (int i = 0; i < days.length; i++) {
            misfits[i] = i == 0
                    ? Double.POSITIVE_INFINITY
                    : squares - before * before / i - Math.pow(total - before, 2) / (days.length - i);
            before += minutes[i];
        }
        return misfits;
    }
}
