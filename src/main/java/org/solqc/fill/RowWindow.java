package org.solqc.fill;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.series.Sample;
import org.solqc.series.Step;

/** Some thousands of rows in a row, with the nearest sound value before and after each. */
final class RowWindow {
    final CheckPlan plan;
    final FillSurvey survey;
    final List<JudgedRow> rows;

    /** By variable and row, the nearest row that has a sound value, itself included; -1 if there is none. */
    private final int[][] before;

    private final int[][] after;
    private final long edgeMillis;
    private final double leastClearSky;
    private final Map<List<Integer>, Double> edgeIndices = new HashMap<>();

    RowWindow(CheckPlan plan, FillSurvey survey, List<JudgedRow> rows) {
        this.plan = plan;
        this.survey = survey;
        this.rows = rows;
        this.edgeMillis = edgeMillis(plan);
        this.leastClearSky = plan.numbers().number("method.fill.min_clear_sky");
        this.before = new int[plan.variables().size()][];
        this.after = new int[before.length][];
    }

    static long edgeMillis(CheckPlan plan) {
        return (long) (Step.MINUTE * plan.numbers().number("method.fill.edge_minutes"));
    }

    Sample sample(int row) {
        return rows.get(row).sample();
    }

    int soundUpTo(int row, int variable) {
        if (before[variable] == null) {
            before[variable] = nearest(variable, 0, 1);
        }
        return row < 0 ? -1 : before[variable][row];
    }

    int soundFrom(int row, int variable) {
        if (after[variable] == null) {
            after[variable] = nearest(variable, rows.size() - 1, -1);
        }
        return row >= rows.size() ? -1 : after[variable][row];
    }

    private int[] nearest(int variable, int first, int direction) {
        int[] nearest = new int[rows.size()];
        int found = -1;
        for (int row = first; row >= 0 && row < nearest.length; row += direction) {
            found = Double.isNaN(rows.get(row).sound(variable)) ? found : row;
            nearest[row] = found;
        }
        return nearest;
    }

    /** The clear-sky index at one end of a gap, over no more rows than the gap is long; NaN in the dark. */
    double edgeIndex(int edge, int direction, int variable, int mostRows) {
        return edgeIndices.computeIfAbsent(List.of(edge, direction, variable, mostRows), key -> {
            double measured = 0;
            double clear = 0;
            for (int row = edge;
                    row >= 0
                            && row < rows.size()
                            && Math.abs(row - edge) < mostRows
                            && Math.abs(sample(row).start() - sample(edge).start()) <= edgeMillis;
                    row += direction) {
                double sky = plan.clearSky(plan.variables().get(variable), sample(row));
                if (sky >= leastClearSky && !Double.isNaN(rows.get(row).sound(variable))) {
                    measured += rows.get(row).sound(variable);
                    clear += sky;
                }
            }
            return measured / clear;
        });
    }
}
