package org.solqc.record;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;

/** One quantity's values in time order, NaN where they are missing or bad. Days and months start at their date's stamp. */
public final class InstrumentSeries {
    public final String name;
    public final String unit;
    public final Step step;
    public final TimeForm form;
    /** Whether a value is a sum over its interval rather than a mean. */
    public final boolean summed;

    /** Only the rows that do not follow on from the one before keep their start, since years of minutes have few such. */
    private int[] runRows = new int[16];

    private long[] runStarts = new long[16];
    private int runs;
    private double[] values = new double[16];
    private byte[] flags = new byte[16];
    private int size;

    /** By row, for those that are filled. */
    private final Map<Integer, String> methods = new HashMap<>();

    public InstrumentSeries(String name, String unit, Step step, TimeForm form, boolean summed) {
        this.name = name;
        this.unit = unit;
        this.step = step;
        this.form = form;
        this.summed = summed;
    }

    public static InstrumentSeries ofDays(String name, String unit) {
        return new InstrumentSeries(name, unit, Step.ofMillis(Step.DAY), TimeForm.DATE, true);
    }

    /** Makes room for so many rows at once. */
    void expect(long rows) {
        values = Arrays.copyOf(values, Math.toIntExact(rows));
        flags = Arrays.copyOf(flags, values.length);
    }

    /** Adds a row of another series. */
    public void add(InstrumentSeries other, int row) {
        add(other.start(row), other.value(row), other.flag(row), other.method(row));
    }

    /** {@code method} is that which filled the value, or empty. */
    public void add(long start, double value, int flag, String method) {
        if (!method.isEmpty() && !Double.isNaN(value)) {
            methods.put(size, method);
        }
        add(start, value, flag);
    }

    public void add(long start, double value, int flag) {
        if (size == values.length) {
            expect(2L * size + 1);
        }
        if (size == 0 || start != start(size - 1) + step.millis()) {
            if (runs == runRows.length) {
                runRows = Arrays.copyOf(runRows, 2 * runs);
                runStarts = Arrays.copyOf(runStarts, 2 * runs);
            }
            runRows[runs] = size;
            runStarts[runs++] = start;
        }
        flags[size] = (byte) flag;
        values[size++] = value;
    }

    int size() {
        return size;
    }

    public long start(int row) {
        int found = Arrays.binarySearch(runRows, 0, runs, row);
        int run = found >= 0 ? found : -found - 2;
        return runStarts[run] + (row - runRows[run]) * step.millis();
    }

    public long end(int row) {
        return step.months() > 0 ? TimeForm.stampOf(date(row).plusMonths(step.months())) : start(row) + step.millis();
    }

    public LocalDate date(int row) {
        return TimeForm.dateOf(start(row));
    }

    public double value(int row) {
        return values[row];
    }

    /** WRDC's. */
    public int flag(int row) {
        return flags[row];
    }

    String method(int row) {
        return methods.getOrDefault(row, "");
    }

    boolean hasFilled() {
        return !methods.isEmpty();
    }

    public IntStream rows() {
        return IntStream.range(0, size());
    }

    /** The row that starts then, or -1. */
    public int rowAt(long start) {
        int low = 0;
        int high = size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (start(middle) == start) {
                return middle;
            }
            if (start(middle) < start) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    public double valueOn(LocalDate date) {
        int row = rowAt(TimeForm.stampOf(date));
        return row < 0 ? Double.NaN : value(row);
    }

    public String period() {
        return size() == 0 ? "no period" : form.format(start(0)) + " to " + form.format(start(size() - 1));
    }

    /** A header with the unit, in place of any that the name has. */
    public String heading() {
        return name.replaceFirst("\\s*\\[[^\\]]*]\\s*$", "") + inUnit();
    }

    public String inUnit() {
        return unit.isEmpty() ? "" : " [" + unit + "]";
    }

    /**
     * Its values over each interval of another series that it covers well enough.
     *
     * @param lead added to its times, to take instants to the other's dates
     */
    public double[] over(InstrumentSeries grid, double minCoverage, long lead) {
        if (lead == 0
                && size == values.length
                && size == grid.size
                && step.equals(grid.step)
                && Arrays.equals(runRows, grid.runRows)
                && Arrays.equals(runStarts, grid.runStarts)) {
            return values;
        }
        double[] result = new double[grid.size()];
        int first = 0;
        for (int row = 0; row < result.length; row++) {
            long from = grid.start(row) - lead;
            long to = grid.end(row) - lead;
            while (first < size() && end(first) <= from) {
                first++;
            }
            double sum = 0;
            double covered = 0;
            for (int i = first; i < size() && start(i) < to; i++) {
                double share = Double.isNaN(value(i))
                        ? 0
                        : (double) (Math.min(to, end(i)) - Math.max(from, start(i))) / (to - from);
                sum += share == 0 ? 0 : share * value(i) * (summed ? (double) (to - from) / (end(i) - start(i)) : 1);
                covered += share;
            }
            result[row] = covered >= minCoverage - 1e-9 ? sum / covered : Double.NaN;
        }
        return result;
    }
}
