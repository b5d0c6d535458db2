package org.solqc.diagnosis.days;

import org.solqc.facts.Numbers;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;

/** Adds rows to the sums that are kept of their day. */
public final class DaySums {
    private final double nightCosine;
    private final double dayCosine;
    private final double brightClearness;
    private final double beamless;
    private final double leastLight;

    public DaySums(SeriesInfo info, Numbers numbers) {
        nightCosine = Math.cos(Math.toRadians(numbers.number("method.diagnosis.night_zenith")));
        dayCosine =
                info.step().isSubDaily() ? Math.cos(Math.toRadians(numbers.number("method.diagnosis.day_zenith"))) : 2;
        brightClearness = numbers.number("method.diagnosis.bright_clearness");
        beamless = numbers.number("method.diagnosis.beamless_dni");
        leastLight = numbers.number("method.agreement.min_light");
    }

    /** The rows from a place on. */
    public void add(DayRows rows, int from, DayRecord day) {
        int[] nightRows = new int[rows.size() - from];
        int nights = 0;
        for (int row = from; row < rows.size(); row++) {
            double toa = rows.toa(row);
            day.end = rows.end(row);
            day.rows++;
            day.minutes += rows.length(row) * (1.0 / Step.MINUTE);
            day.toaSum += toa;
            if (toa > day.toaMax) {
                day.toaMax = toa;
            }
            if (rows.mu(row) == 0 && rows.cosZenith(row) < nightCosine) {
                nightRows[nights++] = row;
            }
            if (rows.mu(row) > dayCosine) {
                addDaytime(rows, row, day);
            }
        }
        for (int column = 0; column < day.values.length; column++) {
            day.values[column].addAgainstToa(rows, column, from);
            addNight(rows.column(column), nightRows, nights, column, day);
        }
    }

    private static void addNight(double[] values, int[] nightRows, int nights, int column, DayRecord day) {
        double sum = day.nightSums[column];
        int count = 0;
        for (int i = 0; i < nights; i++) {
            double value = values[nightRows[i]];
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        day.nightSums[column] = sum;
        day.nightCounts[column] += count;
    }

    private void addDaytime(DayRows rows, int row, DayRecord day) {
        double global = rows.component(DayRows.GHI)[row];
        double direct = rows.component(DayRows.DNI)[row];
        double diffuse = rows.component(DayRows.DHI)[row];
        double bright = brightClearness * rows.toa(row);
        if (global > bright && !Double.isNaN(direct)) {
            double minutes = rows.length(row) / 1000.0 / 60;
            day.brightMinutes += minutes;
            day.beamlessMinutes += direct < beamless ? minutes : 0;
        }
        if (!Double.isNaN(global + direct + diffuse)) {
            day.components.add(global, direct, diffuse, rows.mu(row));
            if (direct < beamless && global > leastLight && global < bright) {
                day.components.addOvercast(global, diffuse + direct * rows.mu(row));
            }
        }
    }
}
