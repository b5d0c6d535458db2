package org.solqc.record.stripchart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Ink pixels that touch, or nearly so. */
final class Stroke {
    /** Pixels this far apart still touch, since a grid line can lighten the ink that crosses it. */
    private static final int REACH = 3;

    final int[] pixels;
    private final int width;
    final int left;
    final int right;

    private Stroke(int[] pixels, int width) {
        this.pixels = pixels;
        this.width = width;
        this.left = Arrays.stream(pixels).map(at -> at % width).min().orElseThrow();
        this.right = Arrays.stream(pixels).map(at -> at % width).max().orElseThrow();
    }

    /** The pen's line: the widest stroke, and those that carry on from its ends where the pen skipped. */
    static int[] line(BitSet ink, int width, int longestSkip) {
        List<Stroke> strokes = all(ink, width);
        if (strokes.isEmpty()) {
            return new int[0];
        }
        Stroke widest = Collections.max(strokes, Comparator.comparingInt(stroke -> stroke.right - stroke.left));
        List<Stroke> line = new ArrayList<>(List.of(widest));
        for (boolean rightwards : new boolean[] {false, true}) {
            for (Optional<Stroke> next = widest.next(strokes, rightwards, longestSkip);
                    next.isPresent();
                    next = next.get().next(strokes, rightwards, longestSkip)) {
                line.add(next.get());
            }
        }
        return line.stream()
                .flatMapToInt(stroke -> Arrays.stream(stroke.pixels))
                .toArray();
    }

    private Optional<Stroke> next(List<Stroke> strokes, boolean rightwards, int longestSkip) {
        int sign = rightwards ? 1 : -1;
        int end = rightwards ? right : left;
        ToIntFunction<Stroke> nearEnd = stroke -> rightwards ? stroke.left : stroke.right;
        ToIntFunction<Stroke> gain = stroke ->
                Math.min(stroke.right - stroke.left, sign * ((rightwards ? stroke.right : stroke.left) - end));
        double y = heightAt(end);
        // The strokes that it can reach at all, of which the nearest for its length: a long line beats a speck.
        return strokes.stream()
                .filter(stroke -> gain.applyAsInt(stroke) > REACH
                        && sign * (nearEnd.applyAsInt(stroke) - end) > -longestSkip / 4
                        && sign * (nearEnd.applyAsInt(stroke) - end) <= longestSkip)
                .map(stroke -> Map.entry(
                        stroke,
                        Math.hypot(nearEnd.applyAsInt(stroke) - end, stroke.heightAt(nearEnd.applyAsInt(stroke)) - y)
                                / gain.applyAsInt(stroke)))
                .filter(entry -> entry.getValue() < 3)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private double heightAt(int x) {
        return Arrays.stream(pixels)
                .filter(at -> at % width == x)
                .map(at -> at / width)
                .average()
                .orElseThrow();
    }

    private static List<Stroke> all(BitSet ink, int width) {
        BitSet left = (BitSet) ink.clone();
        int[] queue = new int[ink.cardinality()];
        List<Stroke> strokes = new ArrayList<>();
        for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
            int size = 0;
            queue[size++] = seed;
            left.clear(seed);
            for (int next = 0; next < size; next++) {
                int x = queue[next] % width;
                for (int y = Math.max(0, queue[next] / width - REACH); y <= queue[next] / width + REACH; y++) {
                    for (int at = y * width + Math.max(0, x - REACH);
                            at <= y * width + Math.min(width - 1, x + REACH);
                            at++) {
                        if (left.get(at)) {
                            left.clear(at);
                            queue[size++] = at;
                        }
                    }
                }
            }
            strokes.add(new Stroke(Arrays.copyOf(queue, size), width));
        }
        return strokes;
    }
}
