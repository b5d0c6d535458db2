package org.solqc.totals;

import java.util.HashMap;
import java.util.Map;

/** What is known of one variable's light in an hour or a day. Amounts are in J/m2, or for sunshine in hours. */
final class Light {
    /** The method of a value that comes from a reference. */
    static final String REFERENCE = "reference";

    /** An amount, and what a clear sky gives in the same time. */
    static final class Part {
        double amount;
        double clear;

        void add(double moreAmount, double moreClear) {
            amount += moreAmount;
            clear += moreClear;
        }
    }

    final Part measured = new Part();

    /** By method. */
    final Map<String, Part> filled = new HashMap<>();

    /** Of the whole time, and of that in which there is no value. */
    double clear;

    double clearOfGaps;

    /** Those parts of the measured amount. */
    double suspect;

    double corrected;

    /** The reference's amount, and the time in which it has none. */
    double reference;

    double clearWithoutReference;

    /** The total by WRDC's rules, if it has one. */
    double byWrdc = Double.NaN;

    Part filledBy(String method) {
        return filled.computeIfAbsent(method, name -> new Part());
    }

    boolean isAllMeasured() {
        return clearOfGaps == 0 && filled.values().stream().allMatch(part -> part.clear == 0);
    }

    /** What share of a clear sky the reference has; NaN if it lacks much of the time. */
    double referenceShare() {
        return 10 * clearWithoutReference < clear ? reference / (clear - clearWithoutReference) : Double.NaN;
    }
}
