package org.solqc.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.io.input.BoundedInputStream;
import org.solqc.input.text.Source;

/** Allows for files to which a logger is still writing. */
final class GrowingFiles {
    /** Neither a header nor a row is longer. */
    private static final int MOST_BYTES = 8192;

    private GrowingFiles() {}

    /** Whether a file is empty, or as yet has no more than the start of the file named before or after it. */
    static boolean isOnlyBegun(Path file, List<Path> sorted) {
        int place = Collections.binarySearch(sorted, file);
        try {
            if (sorted.size() == 1 || Files.size(file) >= MOST_BYTES) {
                return false;
            }
            String own = startOf(file);
            String lines = own.contains("\n") ? own.substring(0, own.lastIndexOf('\n') + 1) : own;
            String other = startOf(sorted.get(place == 0 ? 1 : place - 1));
            return own.isEmpty() || (other.length() > own.length() && other.startsWith(lines));
        } catch (IOException e) {
            // Reading it will tell why.
            return false;
        }
    }

    private static String startOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MOST_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    /** A text without what follows its last line break, if it has one. */
    static Source wholeLinesOf(Source source) throws IOException {
        long length = 0;
        long whole = 0;
        try (InputStream in = source.open()) {
            byte[] buffer = new byte[MOST_BYTES];
            for (int count = in.read(buffer); count >= 0; length += count, count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    whole = buffer[i] == '\n' || buffer[i] == '\r' ? length + i + 1 : whole;
                }
            }
        }
        long kept = whole;
        return kept == 0
                ? source
                : new Source(
                        source.name(),
                        () -> BoundedInputStream.builder()
                                .setInputStream(source.open())
                                .setMaxCount(kept)
                                .get(),
                        source.neighbours(),
                        source.warnings());
    }
}
