package org.solqc.diagnosis.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.regression.MillerUpdatingRegression;

/** How well a steady bias explains why ghi is not dhi + dni mu. */
public final class ClosureFit {
    private static final int FEWEST_SLOTS = 10;

    private ClosureFit() {}

    /** The share of the misfit that goes with the best factors on dni mu, on dhi and, for a cosine error, on dni. */
    public static double of(List<DayRecord> days) {
        List<double[]> slots = new ArrayList<>();
        MillerUpdatingRegression fit = new MillerUpdatingRegression(3, false);
        for (DayRecord day : days) {
            for (int slot = 0; slot < day.slots.count; slot++) {
                double dni = day.slots.value(DayRows.DNI, slot);
                double dhi = day.slots.value(DayRows.DHI, slot);
                double beam = dni * day.slots.mu(slot);
                double miss = day.slots.value(DayRows.GHI, slot) - dhi - beam;
                if (day.slots.mu(slot) > 0 && !Double.isNaN(miss)) {
                    slots.add(new double[] {beam, dhi, dni, miss});
                    fit.addObservation(new double[] {beam, dhi, dni}, miss);
                }
            }
        }
        if (slots.size() < FEWEST_SLOTS) {
            return Double.NaN;
        }
        double[] factors = Arrays.stream(fit.regress().getParameterEstimates())
                .map(factor -> Double.isNaN(factor) ? 0 : factor)
                .toArray();
        double before = 0;
        double after = 0;
        for (double[] slot : slots) {
            before += Math.abs(slot[3]);
            after += Math.abs(slot[3] - factors[0] * slot[0] - factors[1] * slot[1] - factors[2] * slot[2]);
        }
        return 1 - after / before;
    }
}
