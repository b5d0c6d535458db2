package org.solqc.input;

import java.io.IOException;

/** A way in which station data is saved. */
interface Format {
    String name();

    /** Whether the first lines of a file show it to be in this format. */
    boolean recognises(String firstLines);

    /** Reads the file into {@code file}, or throws {@link SolqcException}. */
    void read(TextHead head, FileReading file) throws IOException;
}
