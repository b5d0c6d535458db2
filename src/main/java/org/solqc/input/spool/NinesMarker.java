package org.solqc.input.spool;

import java.util.regex.Pattern;
import org.solqc.series.Column;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.yaml.Vocabulary;

/** Knows a missing value that is written as all nines, such as 999 m/s, by its lying outside what is physically possible. */
record NinesMarker(double least, double most, double mostInADay, boolean perHour) {
    private static final Pattern NINES = Pattern.compile("-9+(\\.9+)?|9\\.9+|99+(\\.9+)?");
    static final NinesMarker NONE =
            new NinesMarker(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false);

    static NinesMarker of(Column column) {
        return Vocabulary.file("names")
                .get("physical_range")
                .find(column.model())
                .map(range -> new NinesMarker(
                        range.get("min").number(),
                        range.get("max").number(),
                        range.find("daily_max").orElse(range.get("max")).number(),
                        column.model().equals(Variables.SUNSHINE)))
                .orElse(NONE);
    }

    /** {@code given} is the number as the file has it, and {@code value} the same in the standard unit. */
    boolean is(double given, double value, double seconds) {
        double limit = perHour ? most * seconds / 3600 : seconds >= 23 * 3600 ? mostInADay : most;
        return (value > limit || value < least)
                && NINES.matcher(Decimals.exact(given)).matches();
    }
}
