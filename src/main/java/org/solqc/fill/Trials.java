package org.solqc.fill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.solqc.engine.CheckPlan;
import org.solqc.series.Quality;
import org.solqc.series.Step;
import org.solqc.series.Variables;

/** Measures each method's error, by hiding good values of the series and filling them. */
final class Trials {
    private static final double GOLDEN = 0.6180339887;
    private static final int MOST_ROWS_OF_A_SPAN = 8;

    private final CheckPlan plan;
    private final int spanRows;
    private final double stride;
    private final List<Long> hidings = new ArrayList<>();
    private final boolean hasReferences;
    private final Map<String, Map<String, Misses>> byVariable = new HashMap<>();
    private long number;

    /** The differences of one method on one variable, filled less measured. */
    static final class Misses {
        long count;
        double sum;
        double squares;

        double bias() {
            return sum / (double) count;
        }

        double rmse() {
            return Math.sqrt(squares / (double) count);
        }
    }

    Trials(CheckPlan plan, long spanMillis) {
        this.plan = plan;
        this.spanRows = (int) Math.max(1, spanMillis / plan.info().step().millis());
        this.stride = Math.max(
                spanRows + 1,
                (double) plan.info().extent().rows() / plan.numbers().number("method.fill.trials"));
        this.hasReferences = !plan.info().references().variables().isEmpty();
        // All at once, as when a logger stops; each component alone, where the other two can stand in; and both
        // pyranometers.
        hidings.add(-1L);
        List<String> components = List.of(Variables.GHI, Variables.DNI, Variables.DHI);
        if (plan.variables().containsAll(components)) {
            components.forEach(component -> hidings.add(1L << plan.variables().indexOf(component)));
            hidings.add(1L << plan.variables().indexOf(Variables.GHI)
                    | 1L << plan.variables().indexOf(Variables.DHI));
        }
        // The first sensors beside their twins, and the twins beside them.
        long twins = plan.info().columns().stream()
                .filter(column -> !column.model().equals(column.variable()))
                .mapToLong(column -> 1L << plan.indexOf(column.variable()))
                .sum();
        if (twins != 0) {
            hidings.addAll(List.of(~twins, twins));
        }
    }

    double spanMinutes() {
        return (double) spanRows * (double) plan.info().step().millis() / Step.MINUTE;
    }

    /** The trials that start in some rows of a window; {@code offset} is the number in the series of its row 0. */
    List<GapFact> within(RowWindow window, int from, int to, long offset) {
        List<GapFact> facts = new ArrayList<>();
        for (; nextStart() < offset + to; number++) {
            int first = (int) Math.max(from, nextStart() - offset);
            int last = first + spanRows - 1;
            for (int row = first + (int) (number % everyNth());
                    row <= last && last < window.rows.size();
                    row += everyNth()) {
                for (long hiding : hidings) {
                    facts.add(new GapFact(window, row, new GapFact.Hidden(hiding, first, last, false)));
                }
                if (hasReferences) {
                    // Once without the references, and once as a gap without ends, which only they can fill.
                    facts.add(new GapFact(window, row, new GapFact.Hidden(-1L, first, last, true)));
                    facts.add(new GapFact(window, row, new GapFact.Hidden(-1L, 0, window.rows.size(), false)));
                }
            }
        }
        return facts;
    }

    private int everyNth() {
        return (spanRows + MOST_ROWS_OF_A_SPAN - 1) / MOST_ROWS_OF_A_SPAN;
    }

    /** Spread so that the trials do not all fall at one time of day. */
    private long nextStart() {
        return (long) (stride * ((double) number + (double) number * GOLDEN % 1));
    }

    void judge(GapFact trial) {
        for (int i = 0; i < trial.values.length; i++) {
            Quality quality = trial.row.verdict().quality(i);
            if (!trial.methods[i].isEmpty()
                    && !trial.row.sample().isEstimate(i)
                    && (quality == Quality.GOOD || quality == Quality.UNTESTED)) {
                Misses misses = byVariable
                        .computeIfAbsent(plan.variables().get(i), variable -> new TreeMap<>())
                        .computeIfAbsent(trial.methods[i], method -> new Misses());
                double miss = trial.values[i] - trial.row.sample().value(i);
                misses.count++;
                misses.sum += miss;
                misses.squares += miss * miss;
            }
        }
    }

    /** By method. */
    Map<String, Misses> of(String variable) {
        return byVariable.getOrDefault(variable, Map.of());
    }
}
