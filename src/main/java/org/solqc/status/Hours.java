package org.solqc.status;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.facts.SunlitHour;
import org.solqc.series.Sample;
import org.solqc.series.Step;
import org.solqc.solar.Sun;

/** A station's values hour by hour, as the evidence that a fault has ended. */
final class Hours implements Consumer<JudgedRow> {
    final BadRuns badRuns;
    private final CheckPlan plan;
    private final List<SummedHour> all = new ArrayList<>();
    private final double[] previous;

    /** By variable: the hours with values, and the values and a clear sky's, each times its hours. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record SummedHour(long start, long end, double[] hours, double[] values, double[] clear, BitSet moved) {}

    private record Sunlit(double hours, double value, double share, double toa, double elevation, double azimuth)
            implements SunlitHour {}

    Hours(CheckPlan plan) {
        this.plan = plan;
        this.badRuns = new BadRuns(plan);
        this.previous = new double[plan.variables().size()];
    }

    /** Impossible values show nothing. Those that an operator's log rejects still show whether a fault has ended. */
    @Override
    public void accept(JudgedRow row) {
        Sample sample = row.sample();
        if (all.isEmpty() || sample.middle() >= all.get(all.size() - 1).end) {
            int count = previous.length;
            all.add(new SummedHour(
                    sample.start(),
                    Math.max(sample.end(), sample.start() + Step.HOUR),
                    new double[count],
                    new double[count],
                    new double[count],
                    new BitSet()));
        }
        SummedHour hour = all.get(all.size() - 1);
        double length = sample.seconds() / 3600;
        for (int i = 0; i < previous.length; i++) {
            double value = sample.unlessFilled(i);
            if (!Double.isNaN(value) && !badRuns.add(row, i)) {
                String variable = plan.variables().get(i);
                hour.hours[i] += length;
                hour.values[i] += length * value;
                if (row.toa() > 0 && DayRows.COMPONENTS.contains(variable)) {
                    hour.clear[i] += length * plan.clearSky(variable, sample);
                }
                hour.moved.set(i, hour.moved.get(i) || value != previous[i]);
                previous[i] = value;
            }
        }
    }

    private Stream<SummedHour> within(Times times) {
        return all.stream().filter(hour -> hour.start >= times.start() && hour.start < times.end());
    }

    double measured(List<String> variables, Times times, boolean onlyMoving) {
        return leastOf(
                variables,
                i -> within(times)
                        .filter(hour -> !onlyMoving || hour.moved.get(i))
                        .mapToDouble(hour -> hour.hours[i])
                        .sum());
    }

    double daysMeasured(List<String> variables, Times times) {
        return leastOf(variables, i -> (double) within(times)
                .filter(hour -> hour.hours[i] > 0)
                .flatMapToLong(hour -> LongStream.range(
                        (hour.start - times.start()) / Step.DAY, (hour.end - 1 - times.start()) / Step.DAY + 1))
                .distinct()
                .count());
    }

    /** For the whole station, it is the most that any variable has. */
    private double leastOf(List<String> variables, IntToDoubleFunction measure) {
        DoubleStream each = (variables.isEmpty() ? plan.variables() : variables)
                .stream().mapToInt(plan::indexOf).mapToDouble(i -> i < 0 ? 0 : measure.applyAsDouble(i));
        return (variables.isEmpty() ? each.max() : each.min()).orElse(0);
    }

    List<SunlitHour> sunlit(String component, Times times) {
        int i = plan.indexOf(component);
        return within(times)
                .filter(hour -> i >= 0 && hour.clear[i] > 0 && hour.moved.get(i))
                .<SunlitHour>map(hour -> {
                    Sun sun = plan.requireSun();
                    long middle = (hour.start + hour.end) / 2;
                    return new Sunlit(
                            hour.hours[i],
                            hour.values[i] / hour.hours[i],
                            hour.values[i] / hour.clear[i],
                            sun.over(hour.start, hour.end).toa(),
                            sun.elevation(middle),
                            sun.azimuth(middle));
                })
                .toList();
    }
}
