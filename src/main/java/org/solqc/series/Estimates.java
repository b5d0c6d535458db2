package org.solqc.series;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The values of a series that were not measured. Internal.
 *
 * @param methods the name for each number that {@link Sample#method} gives
 * @param byVariable the numbers of the methods that each variable has values from
 */
public record Estimates(List<String> methods, Map<String, Set<Integer>> byVariable) {
    /** The method of a measurement, whose name is empty. */
    public static final int NONE = 0;

    /** That of a value which its source calculated, in a way that it does not name. Higher numbers are those of fills. */
    public static final int SOURCE = 1;

    /** The method of a total that holds both filled values and measurements. */
    public static final String PARTLY = "partly";

    /** What heads the column of a variable's methods, after the variable's name. */
    public static final String SUFFIX = "_fill";

    /** Empty for a measurement, and where there is no value. */
    public String methodOf(Sample sample, int variable) {
        return methods.get(sample.method(variable));
    }

    public boolean hasAny(String variable) {
        return byVariable.containsKey(variable);
    }

    /** Whether some of its values {@linkplain Sample#isFilled are filled}. */
    public boolean hasFilled(String variable) {
        return byVariable.getOrDefault(variable, Set.of()).stream().anyMatch(method -> method > SOURCE);
    }
}
