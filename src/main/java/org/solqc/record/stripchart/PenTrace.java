package org.solqc.record.stripchart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The middle of the pen's line in each column of pixels, with its sunrise, its sunset and the baseline between them.
 * Heights are in pixels upwards, on a sheet turned by {@code tilt}.
 */
final class PenTrace {
    /** Millimetres: the half-width of the smoothing, the rise that is surely day, and the height that is surely night. */
    private static final double SMOOTHING = 1;

    private static final double RISE = 0.8;
    private static final double NIGHT = 0.15;

    final double tilt;
    final int left;
    final double[] heights;
    /** The share of the columns between its ends that have no ink. */
    final double skipped;
    /** The share of those columns in which the line is crossed three times or more. */
    final double tangled;

    final int sunrise;
    final int sunset;
    private final double perMillimetre;
    private final double sunriseHeight;
    private final double sunsetHeight;

    PenTrace(int[] pixels, int width, double tilt, double perMillimetre) {
        this.tilt = tilt;
        this.perMillimetre = perMillimetre;
        IntUnaryOperator column =
                at -> (int) Math.round(at % width * Math.cos(tilt) - Math.floorDiv(at, width) * Math.sin(tilt));
        this.left = Arrays.stream(pixels).map(column).min().orElseThrow();
        int[] counts = new int[Arrays.stream(pixels).map(column).max().orElseThrow() - left + 1];
        this.heights = new double[counts.length];
        BitSet inked = new BitSet();
        Arrays.stream(pixels).forEach(inked::set);
        int[] crossings = new int[counts.length];
        for (int at : pixels) {
            int x = column.applyAsInt(at) - left;
            counts[x]++;
            heights[x] -= at % width * Math.sin(tilt) + Math.floorDiv(at, width) * Math.cos(tilt);
            crossings[x] += IntStream.rangeClosed(1, 4).anyMatch(below -> inked.get(at + below * width)) ? 0 : 1;
        }
        Arrays.setAll(heights, x -> heights[x] / counts[x]);
        this.skipped =
                (double) Arrays.stream(counts).filter(count -> count == 0).count() / counts.length;
        this.tangled =
                (double) Arrays.stream(crossings).filter(count -> count >= 3).count() / counts.length;
        bridgeSkips();
        double[] above = aboveHull(smoothed());
        this.sunrise = foot(above, 0, 1);
        this.sunset = foot(above, above.length - 1, -1);
        this.sunriseHeight = nightHeight(sunrise, -1);
        this.sunsetHeight = nightHeight(sunset, 1);
    }

    private void bridgeSkips() {
        for (int last = 0, x = 1; x < heights.length; x++) {
            if (!Double.isNaN(heights[x])) {
                for (int between = last + 1; between < x; between++) {
                    heights[between] = heights[last] + (heights[x] - heights[last]) * (between - last) / (x - last);
                }
                last = x;
            }
        }
    }

    /** Savitzky and Golay's filter of the second order; near the ends its window shrinks. */
    private double[] smoothed() {
        return IntStream.range(0, heights.length)
                .mapToDouble(x -> {
                    int m = (int) Math.min(SMOOTHING * perMillimetre, Math.min(x, heights.length - 1 - x));
                    return IntStream.rangeClosed(-m, m)
                                    .mapToDouble(i -> heights[x + i] * (9.0 * m * m + 9.0 * m - 3 - 15.0 * i * i))
                                    .sum()
                            / ((4.0 * m * m - 1) * (2 * m + 3));
                })
                .toArray();
    }

    /** Heights over a thread stretched under the curve, which follows the night whatever its slope. */
    private static double[] aboveHull(double[] curve) {
        int[] hull = new int[curve.length];
        int size = 0;
        for (int x = 0; x < curve.length; x++) {
            while (size > 1
                    && (curve[hull[size - 1]] - curve[hull[size - 2]]) * (x - hull[size - 2])
                            >= (curve[x] - curve[hull[size - 2]]) * (hull[size - 1] - hull[size - 2])) {
                size--;
            }
            hull[size++] = x;
        }
        double[] above = new double[curve.length];
        for (int edge = 1; edge < size; edge++) {
            int from = hull[edge - 1];
            int to = hull[edge];
            for (int x = from; x < to; x++) {
                above[x] = curve[x] - curve[from] - (curve[to] - curve[from]) * (x - from) / (to - from);
            }
        }
        return above;
    }

    /** From one end, finds where the day has surely begun, and walks back down to its foot; -1 if it never rises. */
    private int foot(double[] above, int end, int inwards) {
        int x = end;
        while (x >= 0 && x < above.length && above[x] < RISE * perMillimetre) {
            x += inwards;
        }
        if (x < 0 || x >= above.length) {
            return -1;
        }
        IntToDoubleFunction outer =
                at -> above[Math.max(0, Math.min(above.length - 1, at - inwards * (int) perMillimetre))];
        while (x != end
                && (above[x] > NIGHT * perMillimetre
                        || above[x] - outer.applyAsDouble(x) > NIGHT * perMillimetre / 4)) {
            x -= inwards;
        }
        return x;
    }

    /** The median of the night's next two millimetres, so that one shaky pixel does not tip the baseline. */
    private double nightHeight(int foot, int outwards) {
        return StatUtils.percentile(
                IntStream.rangeClosed(0, (int) (2 * perMillimetre))
                        .map(i -> foot + i * outwards)
                        .filter(x -> x >= 0 && x < heights.length)
                        .mapToDouble(x -> heights[x])
                        .toArray(),
                50);
    }

    boolean hasDay() {
        return sunrise >= 0 && sunset > sunrise;
    }

    double baseline(int x) {
        return sunriseHeight + (sunsetHeight - sunriseHeight) * (x - sunrise) / (sunset - sunrise);
    }

    /** The angle by which the sheet must be turned for the baseline to lie level. */
    double levelTilt() {
        return tilt + Math.atan2(sunsetHeight - sunriseHeight, sunset - sunrise);
    }

    /** Above the baseline. */
    double millimetres(int x) {
        return (heights[x] - baseline(x)) / perMillimetre;
    }

    double areaInCm2() {
        return IntStream.rangeClosed(sunrise, sunset)
                        .mapToDouble(this::millimetres)
                        .sum()
                / perMillimetre
                / 100;
    }

    /** Where a column and a height lie in the scan. */
    double[] inScan(int x, double height) {
        return new double[] {
            (x + left) * Math.cos(tilt) - height * Math.sin(tilt),
            -(x + left) * Math.sin(tilt) - height * Math.cos(tilt)
        };
    }
}
