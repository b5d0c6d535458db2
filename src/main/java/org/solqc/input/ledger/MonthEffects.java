package org.solqc.input.ledger;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.solqc.series.Column;
import org.solqc.series.Quantity;
import org.solqc.series.RawValues;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;

/** Sums up raw and corrected values by the month, as the rows go by. */
final class MonthEffects {
    private static final double JOULES_IN_A_KILOWATT_HOUR = 3.6e6;

    private final SeriesInfo info;
    private final int[] places;
    private final List<RawValues.MonthEffect> effects = new ArrayList<>();

    /** For each variable: the raw sum and its seconds, then the corrected sum and its seconds. */
    private final double[][] sums;

    private YearMonth month = YearMonth.of(0, 1);
    private long firstDayOfNext = Long.MIN_VALUE;

    MonthEffects(SeriesInfo info) {
        this.info = info;
        this.places = info.correctedPlaces();
        this.sums = new double[places.length][4];
    }

    void add(Sample row) {
        if (info.dayOf(row) >= firstDayOfNext) {
            finish();
            month = YearMonth.from(info.dateOf(row));
            firstDayOfNext = month.atEndOfMonth().toEpochDay() + 1;
        }
        double seconds = row.seconds();
        for (int i = 0; i < places.length; i++) {
            // What a fill has added is no effect of a correction.
            if (!row.isFilled(places[i])) {
                add(sums[i], 0, info.columns().get(places[i]).toStandard(row.raw(places[i]), seconds), seconds);
                add(sums[i], 2, row.value(places[i]), seconds);
            }
        }
    }

    private static void add(double[] own, int at, double value, double seconds) {
        if (!Double.isNaN(value)) {
            own[at] += value * seconds;
            own[at + 1] += seconds;
        }
    }

    List<RawValues.MonthEffect> finish() {
        for (int i = 0; i < places.length; i++) {
            Column column = info.columns().get(places[i]);
            boolean summed = column.standardUnit().quantity() == Quantity.IRRADIANCE;
            double[] own = sums[i];
            if (own[0] != own[2] && !RowValues.isDirection(column)) {
                effects.add(new RawValues.MonthEffect(
                        month,
                        column.variable(),
                        summed ? "kWh/m2" : ("mean " + column.standardUnit()).strip(),
                        own[0] / (summed ? JOULES_IN_A_KILOWATT_HOUR : own[1]),
                        own[2] / (summed ? JOULES_IN_A_KILOWATT_HOUR : own[3])));
            }
            Arrays.fill(own, 0);
        }
        return effects;
    }
}
