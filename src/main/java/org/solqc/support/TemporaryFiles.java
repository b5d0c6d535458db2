package org.solqc.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;

/** Files that last for one run. */
public final class TemporaryFiles implements AutoCloseable {
    private final List<Path> files = new ArrayList<>();

    /** A new empty file that {@link #close} deletes. */
    public Path add() {
        try {
            Path file = create();
            files.add(file);
            return file;
        } catch (IOException e) {
            throw problem(e);
        }
    }

    /** A new file that holds the rest of a stream. */
    public Path add(InputStream content) throws IOException {
        Path file = add();
        try (OutputStream out = Files.newOutputStream(file)) {
            content.transferTo(out);
        }
        return file;
    }

    public static Path create() throws IOException {
        return Files.createTempFile("solqc", ".tmp");
    }

    public static SolqcException problem(IOException cause) {
        return new Place(System.getProperty("java.io.tmpdir"), 0)
                .problem(
                        "cannot hold a temporary file (" + cause.getMessage()
                                + "). Make room there, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                        cause);
    }

    @Override
    public void close() {
        files.forEach(file -> file.toFile().delete());
    }
}
