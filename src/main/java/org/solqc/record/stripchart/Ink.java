package org.solqc.record.stripchart;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Tells the pen's pixels from paper, grid and stains by their colour. */
final class Ink {
    /** Colours are counted in a cube with this many levels a side. */
    private static final int LEVELS = 32;

    private static final int COLOURS = LEVELS * LEVELS * LEVELS;
    /** How far from every background colour ink must be, in levels. */
    private static final double LEAST_CONTRAST = 4;

    private static final double RAREST_BACKGROUND = 2e-4;

    private Ink() {}

    /** The pixels, counted as in the scan, that have the pen's colour; none if no colour stands out. */
    static BitSet find(Scan scan) {
        Rectangle sheet = scan.sheet();
        short[] colours = new short[scan.pixels.length];
        for (int y = sheet.y; y < sheet.y + sheet.height; y++) {
            for (int x = sheet.x; x < sheet.x + sheet.width; x++) {
                int rgb = scan.filtered(x, y);
                colours[y * scan.width + x] = (short) ((rgb >> 19) << 10 | (rgb >> 11 & 31) << 5 | (rgb >> 3 & 31));
            }
        }
        // Background is what both upper corners have, since one alone may hold a note or a stain.
        int inset = sheet.height / 25;
        Rectangle corner = new Rectangle(sheet.x + inset, sheet.y + inset, sheet.width / 6, sheet.height / 3);
        double[] fromLeft = distances(colours, scan.width, corner);
        corner.x = sheet.x + sheet.width - inset - corner.width;
        double[] fromRight = distances(colours, scan.width, corner);
        double[] contrast = IntStream.range(0, COLOURS)
                .mapToDouble(colour -> Math.max(fromLeft[colour], fromRight[colour]))
                .toArray();

        int pen = penColour(colours, scan.width, sheet, contrast);
        BitSet ink = new BitSet();
        for (int y = sheet.y; pen >= 0 && y < sheet.y + sheet.height; y++) {
            for (int at = y * scan.width + sheet.x; at < y * scan.width + sheet.x + sheet.width; at++) {
                if (contrast[colours[at]] >= LEAST_CONTRAST / 2
                        && distance(colours[at], pen) < Math.min(contrast[colours[at]], 0.55 * contrast[pen])) {
                    ink.set(at);
                }
            }
        }
        return ink;
    }

    /** For every colour, how far it is from the nearest that is common in a patch. */
    private static double[] distances(short[] colours, int width, Rectangle patch) {
        int[] counts = new int[COLOURS];
        for (int y = patch.y; y < patch.y + patch.height; y++) {
            for (int x = Math.max(0, patch.x); x < Math.min(width, patch.x + patch.width); x++) {
                counts[colours[y * width + x]]++;
            }
        }
        int[] common = IntStream.range(0, COLOURS)
                .filter(colour -> counts[colour] > RAREST_BACKGROUND * patch.width * patch.height)
                .toArray();
        double[] distances = new double[COLOURS];
        Arrays.setAll(distances, colour -> {
            double nearest = LEVELS;
            for (int other : common) {
                nearest = Math.min(nearest, distance(colour, other));
            }
            return common.length == 0 ? 0 : nearest;
        });
        return distances;
    }

    /** The pen draws across the sheet and a stain does not, so each column votes for its most striking colour. */
    private static int penColour(short[] colours, int width, Rectangle sheet, double[] contrast) {
        int[] votes = IntStream.range(sheet.x, sheet.x + sheet.width)
                .map(x -> {
                    int best = colours[sheet.y * width + x];
                    for (int y = sheet.y; y < sheet.y + sheet.height; y++) {
                        best = contrast[colours[y * width + x]] > contrast[best] ? colours[y * width + x] : best;
                    }
                    return best;
                })
                .filter(colour -> contrast[colour] >= LEAST_CONTRAST)
                .toArray();
        return Arrays.stream(votes)
                .distinct()
                .boxed()
                .max(Comparator.comparingDouble(colour -> Math.sqrt(contrast[colour])
                        * Arrays.stream(votes)
                                .filter(vote -> distance(vote, colour) <= LEAST_CONTRAST)
                                .count()))
                .orElse(-1);
    }

    private static double distance(int one, int other) {
        int red = (one >> 10) - (other >> 10);
        int green = (one >> 5 & 31) - (other >> 5 & 31);
        int blue = (one & 31) - (other & 31);
        return Math.sqrt(red * red + green * green + blue * blue);
    }
}
