package org.solqc.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.solqc.report.page.CellImage;
import org.solqc.series.Column;
import org.solqc.series.Quality;

/** One variable's mean and worst flag in each cell of a heat map. */
final class HeatMapCells {
    private final int width;
    private final float[] sums;
    private final int[] counts;
    private final byte[] flags;

    HeatMapCells(int width, int height) {
        this.width = width;
        this.sums = new float[width * height];
        this.counts = new int[width * height];
        this.flags = new byte[width * height];
        Arrays.fill(flags, (byte) 1);
    }

    void add(int x, int y, double value, Quality quality) {
        int cell = y * width + x;
        if (!Double.isNaN(value)) {
            sums[cell] += (float) value;
            counts[cell]++;
            flags[cell] = (byte) Math.max(flags[cell], CellImage.FLAG_CODES.indexOf(quality) + 1);
        }
    }

    boolean isEmpty() {
        return Arrays.stream(counts).allMatch(count -> count == 0);
    }

    /** The scale leaves out the extremes, and bad values unless there are no others, so that a fault does not wash out the rest. */
    CellImage values(Column column) {
        double[] means = IntStream.range(0, sums.length)
                .mapToDouble(i -> (double) sums[i] / counts[i])
                .toArray();
        double[] sound = IntStream.range(0, sums.length)
                .filter(i -> counts[i] > 0 && flags[i] < CellImage.FLAG_CODES.size())
                .mapToDouble(i -> means[i])
                .toArray();
        double[] scaled = sound.length > 0 ? sound : means;
        double lower = StatUtils.percentile(scaled, 25);
        double upper = StatUtils.percentile(scaled, 75);
        boolean shortwave = column.isShortwave();
        double reach = shortwave || upper == lower ? Double.POSITIVE_INFINITY : 2 * (upper - lower);
        double low = shortwave ? 0 : Math.max(lower - reach, StatUtils.percentile(scaled, 0.5));
        double high = Math.max(low + 1, Math.min(upper + reach, StatUtils.percentile(scaled, 99.5)));
        return CellImage.scale(width, means, column.standardUnit().toString(), Math.floor(low), Math.ceil(high));
    }

    CellImage flags() {
        return new CellImage(CellImage.Palette.FLAGS, width, flags.length / width, flags, "", 0, 0);
    }
}
