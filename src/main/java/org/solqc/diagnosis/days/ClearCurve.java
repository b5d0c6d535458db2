package org.solqc.diagnosis.days;

import org.solqc.facts.Numbers;
import org.solqc.series.SeriesInfo;
import org.solqc.solar.Solis;

/** The Solis model for a station's usual air, as a table by the height of the sun, which is quick to read. */
public final class ClearCurve {
    private static final int POINTS = 200;
    private static final double TABLE_I0 = 1000;

    private final double[][] shares = new double[DayRows.RADIOMETERS.size()][POINTS + 2];

    public ClearCurve(SeriesInfo info, Numbers numbers) {
        Solis.Air air = Solis.Air.at(
                info.station().alt(),
                numbers.number("method.clear_sky.aod700"),
                numbers.number("method.clear_sky.water_cm"));
        for (int i = 0; i <= POINTS + 1; i++) {
            Solis sky = Solis.at((double) i / POINTS, TABLE_I0, air);
            shares[DayRows.GHI][i] = sky.ghi() / TABLE_I0;
            // Roughly so: it only tells how fast the light changes.
            shares[DayRows.TILTED][i] = sky.ghi() / TABLE_I0;
            shares[DayRows.DNI][i] = sky.dni() / TABLE_I0;
            shares[DayRows.DHI][i] = sky.dhi() / TABLE_I0;
        }
    }

    /** In W/m2. */
    public double of(int component, DayRows rows, int row) {
        return of(component, rows.mu(row), rows.i0(row));
    }

    public double of(int component, double mu, double i0) {
        double place = mu * POINTS;
        int below = (int) place;
        double[] table = shares[component];
        return i0 * (table[below] + (place - below) * (table[below + 1] - table[below]));
    }
}
