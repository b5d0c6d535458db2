package org.solqc.record.sunshine;

import java.util.List;
import java.util.stream.IntStream;
import org.solqc.support.text.Decimals;

/**
 * The days up to some fraction of clear sky, and their line H / H0 = a n / N + b.
 *
 * @param limit in per cent; infinite for the last class
 * @param included whether a day exactly on the limit belongs to it
 */
public record SunshineClass(double limit, boolean included, double a, double b) {
    /** The place of a day among classes, or -1 if its FCS is not known. */
    public static int indexOf(double fcs, List<SunshineClass> classes) {
        return IntStream.range(0, classes.size())
                .filter(i -> fcs < classes.get(i).limit || (fcs == classes.get(i).limit && classes.get(i).included))
                .findFirst()
                .orElse(-1);
    }

    public static List<String> names(List<SunshineClass> classes) {
        return IntStream.range(0, classes.size())
                .mapToObj(i -> {
                    String from = Decimals.exact(i == 0 ? 0 : classes.get(i - 1).limit);
                    return Double.isInfinite(classes.get(i).limit)
                            ? "from " + from
                            : from + " to " + Decimals.exact(classes.get(i).limit);
                })
                .toList();
    }
}
