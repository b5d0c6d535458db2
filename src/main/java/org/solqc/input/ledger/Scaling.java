package org.solqc.input.ledger;

import java.util.List;
import java.util.function.UnaryOperator;
import org.solqc.series.Column;
import org.solqc.series.Correction;
import org.solqc.series.Sample;

/** Applies the factors and offsets of a ledger, to each row whose middle lies in their period. For one thread. */
public final class Scaling implements UnaryOperator<Sample> {
    /** A factor that changed with every row would hide a frozen or clipped sensor, whose values are all the same. */
    private static final double RAMP_STEPS_IN_ONE = 10_000;

    private final List<Column> columns;
    private final List<Correction> ledger;

    /** By variable, the entries in force from one time up to another. */
    private List<List<Correction>> inForce = List.of();

    private long from;
    private long to;

    public Scaling(List<Column> columns, List<Correction> ledger) {
        this.columns = columns;
        this.ledger = ledger.stream()
                .filter(entry -> !entry.factor().equals(Correction.Ramp.ONE)
                        || !entry.offset().equals(Correction.Ramp.ZERO))
                .toList();
    }

    @Override
    public Sample apply(Sample row) {
        long time = row.middle();
        if (time < from || time >= to) {
            findInForce(time);
        }
        RowValues values = new RowValues(row, columns);
        for (int i = 0; i < columns.size(); i++) {
            List<Correction> own = inForce.get(i);
            double value = row.value(i);
            for (int entry = 0; entry < own.size(); entry++) {
                Correction each = own.get(entry);
                value = value * valueOf(each.factor(), time, each) + valueOf(each.offset(), time, each);
            }
            if (!own.isEmpty()) {
                values.set(i, RowValues.isDirection(columns.get(i)) ? value - 360 * Math.floor(value / 360) : value);
            }
        }
        return values.row();
    }

    private static double valueOf(Correction.Ramp ramp, long time, Correction entry) {
        double change = ramp.at(time, entry.dates()) - ramp.first();
        return ramp.first() + Math.rint(change * RAMP_STEPS_IN_ONE) / RAMP_STEPS_IN_ONE;
    }

    private void findInForce(long time) {
        from = time;
        to = Long.MAX_VALUE;
        for (Correction entry : ledger) {
            long next = entry.dates().from() > time
                    ? entry.dates().from()
                    : entry.dates().to();
            to = next > time ? Math.min(to, next) : to;
        }
        List<Correction> now =
                ledger.stream().filter(entry -> entry.dates().hold(time)).toList();
        inForce = columns.stream()
                .map(column -> now.stream()
                        .filter(entry -> entry.concerns(column.variable()))
                        .toList())
                .toList();
    }
}
