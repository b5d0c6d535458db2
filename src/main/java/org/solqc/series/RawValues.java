package org.solqc.series;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a series keeps of its values as they were before any correction. Internal.
 *
 * @param variables those that are corrected
 * @param months what the corrections did; asking before the rows have been gone through costs a pass
 */
public record RawValues(List<String> variables, Supplier<List<MonthEffect>> months) {
    public static final RawValues NONE = new RawValues(List.of(), List::of);

    /** What heads the column of a variable's raw values, after the variable's name. */
    public static final String SUFFIX = "_raw";

    /** Ends the name under which values that a file has in corrected form travel beside their raw ones. No variable can have it. */
    public static final String CORRECTED = " as corrected";

    /** A month's sum of radiation or its mean of anything else, of all values whatever their flags. */
    public record MonthEffect(YearMonth month, String variable, String unit, double raw, double corrected) {}
}
