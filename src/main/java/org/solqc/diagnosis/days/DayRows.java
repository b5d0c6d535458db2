package org.solqc.diagnosis.days;

import java.util.ArrayList;
import java.util.List;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Variables;
import org.solqc.solar.Sunlight;

/** The rows of the day under way, one for each interval. Components are counted as in {@link #COMPONENTS}. */
public final class DayRows {
    public static final List<String> COMPONENTS = List.of(Variables.GHI, Variables.DNI, Variables.DHI);
    public static final int GHI = 0;
    public static final int DNI = 1;
    public static final int DHI = 2;

    private final List<Sample> samples = new ArrayList<>();
    private final List<Sunlight> lights = new ArrayList<>();
    private final int[] columns;

    public DayRows(SeriesInfo info) {
        columns = COMPONENTS.stream().mapToInt(info::indexOf).toArray();
    }

    public void add(Sample sample, Sunlight light) {
        samples.add(sample);
        lights.add(light);
    }

    public void clear() {
        samples.clear();
        lights.clear();
    }

    public int size() {
        return samples.size();
    }

    public boolean has(int component) {
        return columns[component] >= 0;
    }

    public Sample sample(int row) {
        return samples.get(row);
    }

    public Sunlight light(int row) {
        return lights.get(row);
    }

    public double value(int component, int row) {
        return samples.get(row).value(columns[component]);
    }

    /** A component's values, with NaN while the sun is down. */
    public double[] byDay(int component) {
        double[] values = new double[size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = light(row).mu() > 0 ? value(component, row) : Double.NaN;
        }
        return values;
    }
}
