package org.solqc.record.stripchart;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.function.IntConsumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The scan with what was found drawn over it, to check by eye. Pixels are set one by one, which needs no graphics library. */
final class Overlay {
    private static final int LINE = 0xD55E00;
    private static final int BASELINE = 0x0072B2;
    private static final int AREA = 0x56B4E9;

    private final Scan scan;

    private Overlay(Scan scan) {
        this.scan = scan;
    }

    /** Draws on the scan itself. */
    static byte[] png(Scan scan, PenTrace curve) {
        Overlay overlay = new Overlay(scan);
        BitSet area = new BitSet();
        for (int x = curve.sunrise; x <= curve.sunset; x++) {
            for (double height = curve.baseline(x); height < curve.heights[x]; height += 0.5) {
                overlay.dot(curve.inScan(x, height), 1, area::set);
            }
        }
        area.stream().forEach(at -> scan.pixels[at] = (scan.pixels[at] >> 1 & 0x7F7F7F) + (AREA >> 1 & 0x7F7F7F));
        for (int x = curve.sunrise; x <= curve.sunset; x++) {
            overlay.dot(
                    curve.inScan(x, curve.baseline(x)),
                    x == curve.sunrise || x == curve.sunset ? 10 : 1,
                    at -> scan.pixels[at] = BASELINE);
            overlay.dot(curve.inScan(x, curve.heights[x]), 1, at -> scan.pixels[at] = LINE);
        }
        BufferedImage image = new BufferedImage(scan.width, scan.height, BufferedImage.TYPE_3BYTE_BGR);
        image.setRGB(0, 0, scan.width, scan.height, scan.pixels, 0, scan.width);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            // Given a plain stream, ImageIO would go through a temporary file, which Ctrl-C leaves behind.
            try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
                ImageIO.write(image, "png", stream);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    private void dot(double[] centre, int radius, IntConsumer pixel) {
        for (int y = Math.max(0, (int) centre[1] - radius);
                y <= Math.min(scan.height - 1, (int) centre[1] + radius);
                y++) {
            for (int x = Math.max(0, (int) centre[0] - radius);
                    x <= Math.min(scan.width - 1, (int) centre[0] + radius);
                    x++) {
                pixel.accept(y * scan.width + x);
            }
        }
    }
}
