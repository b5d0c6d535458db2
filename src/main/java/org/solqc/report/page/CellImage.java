package org.solqc.report.page;

import java.util.Base64;
import java.util.List;
import org.solqc.output.Json;
import org.solqc.series.Quality;
import org.solqc.support.text.Names;

/**
 * A grid of one-byte cells, row by row from the bottom, where 0 is empty.
 *
 * @param legend for a scale, its label with the unit
 */
@SuppressWarnings("ArrayRecordComponent") // It is only ever written out, never compared.
public record CellImage(Palette palette, int width, int height, byte[] cells, String legend, double low, double high) {
    /** The codes of the flags palette, from the mildest. */
    public static final List<Quality> FLAG_CODES =
            List.of(Quality.MISSING, Quality.UNTESTED, Quality.GOOD, Quality.SUSPECT, Quality.BAD);

    /** What the cells mean. */
    public enum Palette {
        /** 1 to 255 run from low to high. */
        SCALE,
        /** From 1, the place in {@link #FLAG_CODES}. */
        FLAGS,
        /** 1 to 253 run from one value to very many; 254 is suspect and 255 bad. */
        DENSITY
    }

    /** Cells on a colour scale; NaN is empty. */
    public static CellImage scale(int width, double[] values, String legend, double low, double high) {
        byte[] cells = new byte[values.length];
        for (int i = 0; i < cells.length; i++) {
            double share = high > low ? (values[i] - low) / (high - low) : 0;
            cells[i] = Double.isNaN(values[i]) ? 0 : (byte) (1 + Math.round(254 * Math.max(0, Math.min(1, share))));
        }
        return new CellImage(Palette.SCALE, width, values.length / width, cells, legend, low, high);
    }

    Json json() {
        return new Json()
                .put("palette", Names.lower(palette.name()))
                .put("width", width)
                .put("height", height)
                .put("cells", Base64.getEncoder().encodeToString(cells))
                .put("legend", legend)
                .put("low", low)
                .put("high", high);
    }
}
