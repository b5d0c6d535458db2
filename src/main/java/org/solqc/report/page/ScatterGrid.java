package org.solqc.report.page;

import java.util.Arrays;
import org.solqc.series.Quality;

/** A scatter plot of any number of points in fixed memory: counts on a grid, with points beyond it at its edge. */
public final class ScatterGrid {
    private static final int WIDTH = 200;
    private static final int HEIGHT = 130;
    private static final int DENSEST = 253;

    private final Axis x;
    private final Axis y;
    private final int[] all = new int[WIDTH * HEIGHT];
    private final int[] suspect = new int[WIDTH * HEIGHT];
    private final int[] bad = new int[WIDTH * HEIGHT];
    private boolean empty = true;

    /** Both axes must have their ends set. */
    public ScatterGrid(Axis x, Axis y) {
        this.x = x;
        this.y = y;
    }

    public void add(double atX, double atY, Quality quality) {
        if (!Double.isNaN(atX + atY)) {
            int cell = place(atY, y, HEIGHT) * WIDTH + place(atX, x, WIDTH);
            all[cell]++;
            suspect[cell] += quality == Quality.SUSPECT ? 1 : 0;
            bad[cell] += quality == Quality.BAD ? 1 : 0;
            empty = false;
        }
    }

    private static int place(double value, Axis axis, int cells) {
        return Math.max(0, Math.min(cells - 1, (int) ((value - axis.min()) / (axis.max() - axis.min()) * cells)));
    }

    public boolean isEmpty() {
        return empty;
    }

    /** A cell shows as flagged where at least half of its points are. */
    public Plot plot(String title) {
        double most = Math.log(Math.max(2, Arrays.stream(all).max().orElseThrow()));
        byte[] cells = new byte[all.length];
        for (int i = 0; i < cells.length; i++) {
            if (all[i] > 0 && 2 * (suspect[i] + bad[i]) >= all[i]) {
                cells[i] = (byte) (DENSEST + (bad[i] >= suspect[i] ? 2 : 1));
            } else if (all[i] > 0) {
                cells[i] = (byte) (1 + Math.round((DENSEST - 1) * Math.log(all[i]) / most));
            }
        }
        return new Plot(title, x, y).picture(new CellImage(CellImage.Palette.DENSITY, WIDTH, HEIGHT, cells, "", 0, 0));
    }
}
