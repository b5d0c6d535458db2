package org.solqc.input.columns;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.input.text.Header;

/**
 * Some rows from the start of a table, for judging columns by their values.
 *
 * @param instants in UTC if the zone is known, else as the file's clock has them
 * @param rows each row's numbers, by the index of their header
 * @param stepMillis the least distance between neighbouring rows of the file
 */
public record Preview(
        List<Long> instants,
        List<float[]> rows,
        long stepMillis,
        @Nullable ZoneId zone) {
    public static final int MOST_ROWS = 2000;
    public static final Preview NONE = new Preview(List.of(), List.of(), 0, null);

    double value(int row, Header header) {
        return header.index() < rows.get(row).length ? rows.get(row)[header.index()] : Double.NaN;
    }

    /** NaN if the column has no numbers. */
    double median(Header header) {
        double[] sorted = IntStream.range(0, rows.size())
                .mapToDouble(row -> value(row, header))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
