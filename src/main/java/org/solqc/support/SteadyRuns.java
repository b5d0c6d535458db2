package org.solqc.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Cuts a row of numbers into runs that each keep one level. */
public final class SteadyRuns {
    /** Places from one up to another. */
    public record Places(int from, int to) {}

    private SteadyRuns() {}

    /**
     * Joins the most alike neighbours first, as long as their medians are within so much. A single number may be twice as far off.
     *
     * @param joinsOn whether the number at a place may be in one run with the one before it
     */
    public static List<Places> of(List<Double> numbers, double within, IntPredicate joinsOn) {
        List<Places> runs = new ArrayList<>(IntStream.range(0, numbers.size())
                .mapToObj(i -> new Places(i, i + 1))
                .toList());
        List<Double> levels = new ArrayList<>(numbers);
        while (true) {
            int nearest = -1;
            double least = within;
            for (int i = 1; i < runs.size(); i++) {
                int shorter = Math.min(runs.get(i).to - runs.get(i).from, runs.get(i).from - runs.get(i - 1).from);
                double apart = Math.abs(levels.get(i) - levels.get(i - 1)) / (1 + 1.0 / shorter);
                if (apart < least && joinsOn.test(runs.get(i).from)) {
                    least = apart;
                    nearest = i;
                }
            }
            if (nearest < 0) {
                return runs;
            }
            Places joined = new Places(runs.get(nearest - 1).from, runs.remove(nearest).to);
            runs.set(nearest - 1, joined);
            levels.remove(nearest);
            levels.set(
                    nearest - 1,
                    Medians.of(numbers.subList(joined.from, joined.to).stream().mapToDouble(Double::doubleValue)));
        }
    }
}
