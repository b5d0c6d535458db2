package org.solqc.input.columns;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** The numbers and words that stand for a missing value. */
public final class MissingMarkers {
    /** No variable that solqc is used for goes this low. */
    private static final double[] ALWAYS = {
        -999,
        -999.9,
        -999.99,
        -999.999,
        -6999,
        -7999,
        -8888,
        -9999,
        -9999.9,
        -9999.99,
        -9999.999,
        -99_999,
        -99_999.9,
        -999_999,
        -9_999_999,
        -32_767,
        -32_768
    };

    /** Net radiation, or a variable of the user's, could really have these. */
    private static final double[] WHERE_IMPOSSIBLE = {-99, -99.9, -99.99};

    private static final Set<String> WORDS = Set.of(
            "", "n/s", "nan", "-nan", "na", "n/a", "#n/a", "n.a.", "<na>", "null", "none", "nil", "missing", "-", "--",
            "---", "–", "—", ".", "?", "/", "//", "///");

    private final double[] numbers;
    private final double highest;
    private final boolean usersOwn;
    private final Set<String> words = new HashSet<>(WORDS);

    public MissingMarkers(String variable, List<String> given) {
        usersOwn = !Variables.KNOWN.contains(variable);
        boolean couldBeReal = variable.equals(Variables.NET) || usersOwn;
        DoubleStream.Builder all = DoubleStream.builder();
        Arrays.stream(ALWAYS).forEach(all);
        Arrays.stream(couldBeReal ? new double[0] : WHERE_IMPOSSIBLE).forEach(all);
        for (String marker : given) {
            words.add(Names.lower(marker));
            String number = marker.replace(',', '.');
            if (NumberCells.PLAIN.matcher(number).matches()) {
                all.add(Double.parseDouble(number) + 0.0);
            }
        }
        numbers = all.build().sorted().toArray();
        highest = numbers[numbers.length - 1];
    }

    /** The number, or NaN if it is a marker. */
    public double filter(double number) {
        return number <= highest && Arrays.binarySearch(numbers, number + 0.0) >= 0 ? Double.NaN : number;
    }

    /** Whether true and false may stand for 1 and 0, as in a column of cloud-free days. */
    boolean allowsTruth() {
        return usersOwn;
    }

    boolean isMarker(String text) {
        return words.contains(Names.lower(text));
    }
}
