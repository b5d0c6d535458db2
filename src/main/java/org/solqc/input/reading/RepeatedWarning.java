package org.solqc.input.reading;

import org.solqc.support.text.Names;

/** Counts a blemish that many lines may share, for one warning with the count and the first of them. */
public final class RepeatedWarning {
    private long count;
    private long firstLine;
    private String example = "";

    public void add(long line, String text) {
        if (count++ == 0) {
            firstLine = line;
            example = text;
        }
    }

    /** Warns, as in "3 cells of text taken as missing, first 'n/v'". */
    public void report(FileReading file, String noun, String what) {
        if (count > 0) {
            file.warn(
                    firstLine,
                    Names.count(count, noun) + " " + what + (count > 1 ? "; the first is " : ": ")
                            + Names.quote(example) + ".");
        }
    }
}
