package org.solqc.input.spool;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.solqc.series.Sample;

/** Among rows of one stamp, a measurement beats an estimate, and an estimate beats a measurement that was rejected. */
public final class Precedence {
    private Precedence() {}

    /** The rows, with each value that is beaten replaced by the one that beats it. Their order does not matter. */
    public static List<Sample> settle(List<Sample> rows, int variables) {
        List<Sample> settled = new ArrayList<>(rows);
        for (Sample row : rows) {
            for (int variable = 0; variable < variables; variable++) {
                if (row.isEstimate(variable)) {
                    settle(settled, variable, best(rows, variable));
                }
            }
        }
        return settled;
    }

    private static void settle(List<Sample> rows, int variable, Sample best) {
        rows.replaceAll(
                row -> !Double.isNaN(row.value(variable)) && row.isEstimate(variable) != best.isEstimate(variable)
                        ? row.withValueOf(best, variable)
                        : row);
    }

    private static Sample best(List<Sample> rows, int variable) {
        return rows.stream()
                .filter(row -> !Double.isNaN(row.value(variable)))
                .min(Comparator.comparing((Sample row) -> isRejected(row, variable, rows))
                        .thenComparing(row -> row.isEstimate(variable)))
                .orElseThrow();
    }

    /** One file's rejection of a value is enough, as it is when rows are joined. */
    private static boolean isRejected(Sample row, int variable, List<Sample> rows) {
        return rows.stream()
                .anyMatch(other -> other.isRejectedBySource(variable)
                        && !Double.isNaN(other.value(variable))
                        && other.isEstimate(variable) == row.isEstimate(variable)
                        && !RowJoiner.differ(row, other, variable));
    }
}
