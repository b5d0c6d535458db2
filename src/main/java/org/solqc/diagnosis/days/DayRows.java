package org.solqc.diagnosis.days;

import java.util.Arrays;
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

    private final int[] columns;
    private final double[][] values = new double[COMPONENTS.size()][0];
    private Sample[] samples = {};
    private Sunlight[] lights = {};
    private int size;

    public DayRows(SeriesInfo info) {
        columns = COMPONENTS.stream().mapToInt(info::indexOf).toArray();
    }

    public void add(Sample sample, Sunlight light) {
        if (size == samples.length) {
            samples = Arrays.copyOf(samples, 2 * size + 1);
            lights = Arrays.copyOf(lights, samples.length);
            Arrays.setAll(values, component -> Arrays.copyOf(values[component], samples.length));
        }
        for (int component = 0; component < values.length; component++) {
            values[component][size] = sample.value(columns[component]);
        }
        samples[size] = sample;
        lights[size++] = light;
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    public boolean has(int component) {
        return columns[component] >= 0;
    }

    public Sample sample(int row) {
        return samples[row];
    }

    public Sunlight light(int row) {
        return lights[row];
    }

    public double value(int component, int row) {
        return values[component][row];
    }

    /** A component's values, with NaN while the sun is down. */
    public double[] byDay(int component) {
        double[] byDay = new double[size];
        for (int row = 0; row < size; row++) {
            byDay[row] = lights[row].mu() > 0 ? values[component][row] : Double.NaN;
        }
        return byDay;
    }
}
