package org.solqc.input.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.solqc.input.text.TextHead;

/** A way in which station data is saved. */
public interface Format {
    String name();

    /** The file that describes it, if that is a user's own. */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /** Whether the first lines of a file show it to be in this format. */
    boolean recognises(String firstLines);

    /** Reads the file into {@code file}, or throws {@link SolqcException}. */
    void read(TextHead head, FileReading file) throws IOException;
}
