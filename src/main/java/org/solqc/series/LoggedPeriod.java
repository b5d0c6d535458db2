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

    public boolean concerns(String variable) {
        return variables.isEmpty() || variables.contains(variable);
    }

    /** Of the entries on a row, the one that counts for a variable, which is the last; null if there is none. */
    public static @Nullable LoggedPeriod lastAbout(String variable, List<LoggedPeriod> log) {
        for (int i = log.size() - 1; i >= 0; i--) {
            if (log.get(i).concerns(variable)) {
                return log.get(i);
            }
        }
        return null;
    }
}
