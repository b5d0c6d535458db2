package org.solqc.diagnosis.days;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.series.ReferenceValues;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Variables;
import org.solqc.solar.Sunlight;

/**
 * The rows of the day under way, one for each interval. They are kept as columns, since each look at a day goes down one
 * or two of them. An array is longer than {@link #size}, and serves until the next row is added.
 */
public final class DayRows {
    /** In the order in which components are counted. */
    public static final List<String> COMPONENTS = List.of(Variables.GHI, Variables.DNI, Variables.DHI);

    /** The same, and then the tilted sensor, which counts where only a logger's or a clock's fault is looked for. */
    public static final List<String> RADIOMETERS =
            List.of(Variables.GHI, Variables.DNI, Variables.DHI, Variables.TILTED);

    public static final int GHI = 0;
    public static final int DNI = 1;
    public static final int DHI = 2;
    public static final int TILTED = 3;

    /** For a station without a position. */
    public static final Sunlight UNKNOWN_SUN = new Sunlight(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    private final int[] columns;
    private final double[][] values;
    private double[] allMissing = {};
    private long[] starts = {};
    private long[] ends = {};
    private double[] mus = {};
    private double[] i0s = {};
    private double[] cosZeniths = {};
    private @Nullable ReferenceValues[] references = {};
    private int size;

    public DayRows(SeriesInfo info) {
        columns = RADIOMETERS.stream().mapToInt(info::indexOf).toArray();
        values = new double[info.columns().size()][0];
    }

    public void add(Sample sample, Sunlight light) {
        int row = size++;
        if (row == starts.length) {
            grow(2 * row + 1);
        }
        for (int column = 0; column < values.length; column++) {
            values[column][row] = sample.value(column);
        }
        starts[row] = sample.start();
        ends[row] = sample.end();
        mus[row] = light.mu();
        i0s[row] = light.i0();
        cosZeniths[row] = light.cosZenith();
        references[row] = sample.references();
    }

    private void grow(int room) {
        Arrays.setAll(values, column -> Arrays.copyOf(values[column], room));
        starts = Arrays.copyOf(starts, room);
        ends = Arrays.copyOf(ends, room);
        mus = Arrays.copyOf(mus, room);
        i0s = Arrays.copyOf(i0s, room);
        cosZeniths = Arrays.copyOf(cosZeniths, room);
        references = Arrays.copyOf(references, room);
        allMissing = new double[room];
        Arrays.fill(allMissing, Double.NaN);
    }

    /** Drops the rows after so many. */
    public void keep(int rows) {
        size = rows;
    }

    public int size() {
        return size;
    }

    public boolean has(int component) {
        return columns[component] >= 0;
    }

    /** A variable's values, by its place in the series; all NaN for -1. */
    public double[] column(int variable) {
        return variable < 0 ? allMissing : values[variable];
    }

    public double[] component(int component) {
        return column(columns[component]);
    }

    public long start(int row) {
        return starts[row];
    }

    public long end(int row) {
        return ends[row];
    }

    public long length(int row) {
        return ends[row] - starts[row];
    }

    public long middle(int row) {
        return starts[row] + length(row) / 2;
    }

    public double mu(int row) {
        return mus[row];
    }

    public double i0(int row) {
        return i0s[row];
    }

    public double toa(int row) {
        return i0s[row] * mus[row];
    }

    public double cosZenith(int row) {
        return cosZeniths[row];
    }

    /** Null in a series without references. */
    public @Nullable ReferenceValues references(int row) {
        return references[row];
    }

    /** A component's values, with NaN while the sun is down. */
    public double[] byDay(int component) {
        double[] all = component(component);
        double[] byDay = new double[size];
        for (int row = 0; row < byDay.length; row++) {
            byDay[row] = mus[row] > 0 ? all[row] : Double.NaN;
        }
        return byDay;
    }
}
