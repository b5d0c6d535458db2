package org.solqc.input.reading;

import java.io.IOException;
import org.solqc.input.text.TextHead;

/** A way in which station data is saved. */
public interface Format {
    String name();

    /** Whether the first lines of a file show it to be in this format. */
    boolean recognises(String firstLines);

    /** Reads the file into {@code file}, or throws {@link SolqcException}. */
    void read(TextHead head, FileReading file) throws IOException;
}
