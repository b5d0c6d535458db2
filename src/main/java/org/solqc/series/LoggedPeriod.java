package org.solqc.series;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A period on which the operator has given a verdict. Internal.
 *
 * @param variables those affected; none stands for all
 * @param from epoch milliseconds, inclusive
 * @param to epoch milliseconds, exclusive
 * @param verdict good, suspect or bad
 */
public record LoggedPeriod(List<String> variables, long from, long to, String reason, Quality verdict) {
    public boolean overlaps(Sample sample) {
        return from < sample.end() && to > sample.start();
    }

    public boolean concerns(String variable) {
        return variables.isEmpty() || variables.contains(variable);
    }

    /** The entry that counts for a value, which is the last that holds it; null if there is none. */
    public static @Nullable LoggedPeriod lastOn(List<LoggedPeriod> log, Sample sample, String variable) {
        for (int i = log.size() - 1; i >= 0; i--) {
            if (log.get(i).overlaps(sample) && log.get(i).concerns(variable)) {
                return log.get(i);
            }
        }
        return null;
    }
}
