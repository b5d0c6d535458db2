package org.solqc.record.stripchart;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;

/** A scanned picture as RGB pixels. A large one is thinned as it is read, by {@code stride} each way. */
final class Scan {
    private static final long MOST_PIXELS = 200_000_000;
    private static final int LONGEST_SIDE = 40_000;
    private static final long MOST_PIXELS_HELD = 9_000_000;
    private static final int SHORTEST_SIDE = 50;

    final int width;
    final int height;
    final int stride;
    final int[] pixels;

    private Scan(int width, int height, int stride, int[] pixels) {
        this.width = width;
        this.height = height;
        this.stride = stride;
        this.pixels = pixels;
    }

    static Scan read(Path file) {
        Place place = new Place(file.toString(), 0);
        if (!Files.isRegularFile(file)) {
            throw place.problem("there is no such file. Check its name and folder.");
        }
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw place.problem("is not a picture that solqc can read. Save the scan as TIFF, PNG or JPEG.");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                return decode(reader, place);
            } finally {
                reader.dispose();
            }
        } catch (SolqcException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw place.problem(
                    "the picture is damaged or of an unusual kind. Save it again as 24-bit TIFF, PNG or JPEG.", e);
        }
    }

    private static Scan decode(ImageReader reader, Place place) throws IOException {
        long count = (long) reader.getWidth(0) * reader.getHeight(0);
        if (count > MOST_PIXELS || Math.max(reader.getWidth(0), reader.getHeight(0)) > LONGEST_SIDE) {
            throw place.problem("is larger than the limit of 200 million pixels, and " + LONGEST_SIDE
                    + " a side. Scan it at 300 ppi.");
        }
        int stride = (int) Math.ceil(Math.sqrt((double) count / MOST_PIXELS_HELD));
        ImageReadParam thinning = reader.getDefaultReadParam();
        thinning.setSourceSubsampling(stride, stride, 0, 0);
        // A JPEG that is cut short would otherwise be finished in grey, with only a warning.
        reader.addIIOReadWarningListener((source, warning) -> {
            if (warning.matches("(?i).*(truncated|premature).*")) {
                throw new IllegalStateException(warning);
            }
        });
        BufferedImage image = reader.read(0, thinning);
        if (Math.min(image.getWidth(), image.getHeight()) < SHORTEST_SIDE) {
            throw place.problem("is too small to hold a chart. Scan it at 300 ppi.");
        }
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        Arrays.setAll(pixels, i -> pixels[i] >>> 24 < 128 ? 0xFFFFFF : pixels[i] & 0xFFFFFF);
        return new Scan(image.getWidth(), image.getHeight(), stride, pixels);
    }

    /** The part that is paper: without the rows and columns at the edges that are mostly the scanner's dark lid. */
    Rectangle sheet() {
        double dark = 0.6 * brightness(height / 3 * width, 1, width);
        int top = 0;
        int bottom = height - 1;
        int left = 0;
        int right = width - 1;
        while (top < height / 4 && brightness(top * width, 1, width) < dark) {
            top++;
        }
        while (bottom > 3 * height / 4 && brightness(bottom * width, 1, width) < dark) {
            bottom--;
        }
        while (left < width / 4 && brightness(left, width, height) < dark) {
            left++;
        }
        while (right > 3 * width / 4 && brightness(right, width, height) < dark) {
            right--;
        }
        return new Rectangle(left, top, right - left + 1, bottom - top + 1);
    }

    /** The median along a line of pixels. */
    private int brightness(int first, int step, int count) {
        return IntStream.range(0, count)
                .map(i -> pixels[first + i * step])
                .map(rgb -> (rgb >> 16) + (rgb >> 8 & 255) + (rgb & 255))
                .sorted()
                .toArray()[count / 2];
    }

    /** A pixel with each channel the median of its own and its four neighbours', which drops specks and keeps thin lines. */
    int filtered(int x, int y) {
        int at = y * width + x;
        if (x == 0 || y == 0 || x == width - 1 || y == height - 1) {
            return pixels[at];
        }
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int left = pixels[at - 1] >> shift & 255;
            int right = pixels[at + 1] >> shift & 255;
            int up = pixels[at - width] >> shift & 255;
            int down = pixels[at + width] >> shift & 255;
            int one = Math.max(Math.min(left, right), Math.min(up, down));
            int other = Math.min(Math.max(left, right), Math.max(up, down));
            rgb |= Math.max(Math.min(one, other), Math.min(Math.max(one, other), pixels[at] >> shift & 255)) << shift;
        }
        return rgb;
    }
}
