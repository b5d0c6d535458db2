package org.solqc.report.review;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.zip.DeflaterOutputStream;

/**
 * Columns of numbers, packed small; {@code review-data.js} unpacks them. They are deflated, in Base64. Each column is its
 * count of decimals and then, for each row, the change from the row before. Numbers are written seven bits to a byte.
 */
final class PackedColumns {
    /** JavaScript's numbers hold whole numbers up to twice this, which a change can reach. */
    private static final double LARGEST = 1e15;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    PackedColumns(int rows) {
        write(rows);
    }

    PackedColumns add(double[] column, int decimals) {
        write(decimals);
        double scale = Math.pow(10, decimals);
        long previous = 0;
        for (double value : column) {
            if (Double.isNaN(value)) {
                write(0);
            } else {
                long whole = Math.round(Math.max(-LARGEST, Math.min(LARGEST, value * scale)));
                long change = whole - previous;
                write(change < 0 ? -2 * change : 2 * change + 1);
                previous = whole;
            }
        }
        return this;
    }

    /** With the decimals that it has, but none that a plot of it could not show. */
    PackedColumns addMeasured(double[] column) {
        DoubleSummaryStatistics range =
                Arrays.stream(column).filter(Double::isFinite).summaryStatistics();
        double width = range.getMax() - range.getMin();
        int most = width >= 50 ? 1 : width >= 0.5 ? 2 : 4;
        int decimals = 0;
        for (double value : column) {
            while (decimals < most && Math.abs(Math.IEEEremainder(value * Math.pow(10, decimals), 1)) > 1e-6) {
                decimals++;
            }
        }
        return add(column, decimals);
    }

    private void write(long number) {
        long rest = number;
        for (; rest > 127; rest >>>= 7) {
            bytes.write((int) (rest & 127) | 128);
        }
        bytes.write((int) rest);
    }

    String text() {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(deflated)) {
            bytes.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(deflated.toByteArray());
    }
}
