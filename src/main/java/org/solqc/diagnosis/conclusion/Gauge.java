package org.solqc.diagnosis.conclusion;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.solqc.support.Medians;

/**
 * A number that shows a fault, through the record.
 *
 * @param days since 1970, rising
 * @param values NaN where there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Gauge(double[] days, double[] values) {
    public static final Gauge NONE = new Gauge(new double[0], new double[0]);

    /** A miss is judged on so many parts, so that the weather of single days drops out. */
    private static final int PARTS = 8;

    /** How far it is from the right value on some days; NaN if it has no value there. */
    public double miss(double right, List<Days> periods) {
        double[] known = IntStream.range(0, days.length)
                .filter(i -> Double.isFinite(values[i])
                        && periods.stream().anyMatch(period -> period.hold(LocalDate.ofEpochDay((long) days[i]))))
                .mapToDouble(i -> values[i])
                .toArray();
        int parts = Math.min(PARTS, known.length);
        return IntStream.range(0, parts)
                .mapToDouble(part -> Math.abs(
                        Medians.of(Arrays.stream(known, part * known.length / parts, (part + 1) * known.length / parts))
                                - right))
                .average()
                .orElse(Double.NaN);
    }
}
