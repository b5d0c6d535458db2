package org.solqc.series;

import java.util.List;
import java.util.Map;

/** The counts of one validation. Immutable; not for users to implement. */
public interface Summary {
    long rows();

    /** The variables of the series. */
    List<String> variables();

    /** The ids of the profile's checks. */
    List<String> checks();

    /** How many values of a variable have this flag; 0 for a variable that the series lacks. */
    long count(String variable, Quality quality);

    /** On how many rows a check had this outcome; 0 for a check that the profile lacks. */
    long count(String check, Outcome outcome);

    /** The checks that tested no row although their variables have values, each with the reason. The wording may change. */
    Map<String, String> untestedChecks();

    /** What was amiss with the input without stopping the run. For people: the wording may change. */
    List<String> warnings();

    /** The likely causes of trouble, in time order. */
    List<Diagnosis> diagnoses();

    /** As {@code --summary} writes it. */
    String toJson();
}
