package org.solqc.diagnosis.days;

import java.util.ArrayList;
import java.util.List;
import org.solqc.support.LinearFit;

/** How well a steady bias explains why ghi is not dhi + dni mu. */
public final class ClosureFit {
    private static final int FEWEST_SLOTS = 10;

    private record Parts(double beam, double dhi, double dni, double miss) {}

    private ClosureFit() {}

    /** The share of the misfit that goes with the best factors on dni mu, on dhi and, for a cosine error, on dni. */
    public static double of(List<DayRecord> days) {
        List<Parts> slots = new ArrayList<>();
        for (DayRecord day : days) {
            for (int slot = 0; slot < day.slots.count; slot++) {
                double dni = day.slots.value(DayRows.DNI, slot);
                double dhi = day.slots.value(DayRows.DHI, slot);
                double beam = dni * day.slots.mu(slot);
                double miss = day.slots.value(DayRows.GHI, slot) - dhi - beam;
                if (day.slots.mu(slot) > 0 && !Double.isNaN(miss)) {
                    slots.add(new Parts(beam, dhi, dni, miss));
                }
            }
        }
        if (slots.size() < FEWEST_SLOTS) {
            return Double.NaN;
        }
        double after = new LinearFit<>(slots, Parts::miss, List.of(Parts::beam, Parts::dhi, Parts::dni)).misfit();
        return 1
                - after
                        / slots.stream()
                                .mapToDouble(slot -> Math.abs(slot.miss))
                                .sum();
    }
}
