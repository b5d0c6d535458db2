package org.solqc.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.solqc.error.FileProblems;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;

/** Reads the small files that users edit (profiles, rules, station files) and those packaged in the jar. */
public final class TextFiles {
    private static final int MOST_BYTES = 3 << 20;

    private TextFiles() {}

    /** The file's text, in whatever encoding it was saved, with every line ending in a line feed. */
    public static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (IOException e) {
            throw FileProblems.unreadable(file.toString(), e);
        }
    }

    /** As {@link #read(Path)}, for a file of this name that is open already. */
    public static String read(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new SolqcException(
                    name,
                    0,
                    "is larger than 3 MB, the limit for YAML and rule files. Check that it is the right file.");
        }
        return Encoding.of(bytes).decode(bytes).replaceAll("\r\r?\n|\r", "\n");
    }

    /** A packaged file, by its path below {@code org/solqc}. */
    public static Optional<String> packaged(String path) {
        try (InputStream in = TextFiles.class.getResourceAsStream("/org/solqc/" + path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The version of solqc. */
    public static String version() {
        return packaged("version.txt").orElseThrow().strip();
    }

    /** A path that a file gives relative to itself; a backslash separates folders too, as on Windows. */
    public static Path beside(Path file, String relative, Place place) {
        try {
            return file.resolveSibling(relative.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw place.problem(Names.quote(relative) + " is not a file name. Correct it.", e);
        }
    }

    /** How {@code file} names {@code target}: the opposite of {@link #beside}. */
    public static String pathFrom(Path file, Path target) {
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        return "./"
                + folder.relativize(target.toAbsolutePath().normalize())
                        .toString()
                        .replace('\\', '/');
    }

    /** A fingerprint of some texts, in hexadecimal. */
    public static String sha256(List<String> texts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (String text : texts) {
                digest.update(text.getBytes(UTF_8));
                digest.update((byte) 0);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
