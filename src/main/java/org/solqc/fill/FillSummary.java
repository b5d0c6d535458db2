package org.solqc.fill;

import java.util.List;
import java.util.Map;

/** What one run of {@code fill} did. Immutable; not for users to implement. */
public interface FillSummary {
    /** With those that were absent. */
    long rows();

    /** How many values of a variable each method filled. */
    Map<String, Long> filled(String variable);

    /** How many are still missing. */
    long unfilled(String variable);

    /** A method's root mean square error on hidden values, in the variable's standard unit; NaN if it was never tried. */
    double rmse(String variable, String method);

    /** What was amiss with the input without stopping the run. For people: the wording may change. */
    List<String> warnings();

    /** As {@code --summary} writes it. */
    String toJson();
}
