package org.solqc.input.text;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;

/** Some lines without a quote, with their cells found. That is much quicker than a parser of CSV. */
public final class PlainLines {
    private final byte[] text;
    private final Charset charset;
    private final char separator;
    private final long firstNumber;

    /** The start and the end of each cell in turn. */
    private int[] bounds;

    private int boundCount;

    /** Where each line's bounds start, and where the last one's end. */
    private int[] lineStarts = new int[1024];

    /** The lines that are kept as one cell, to be split as strings: those beyond ASCII, or very long. */
    private final BitSet unsplit = new BitSet();

    private int count;
    private int length;

    /**
     * Takes the first line, and the later ones that are known to be whole, up to the first with a quote.
     *
     * @param text with a line feed after it, so that a search for the end of a line needs no other limit
     */
    PlainLines(byte[] text, Charset charset, char separator, long firstNumber) {
        this.text = text;
        this.charset = charset;
        this.separator = separator;
        this.firstNumber = firstNumber;
        this.bounds = new int[text.length / 2 + 2];
        int size = text.length - 1;
        while (length < size) {
            int end = split(length);
            // The last bytes may be only a part of a line break.
            if (end < 0 || (count > 0 && end > size - Lines.LONGEST_BREAK)) {
                break;
            }
            if (++count == lineStarts.length) {
                lineStarts = Arrays.copyOf(lineStarts, 2 * count);
            }
            lineStarts[count] = boundCount;
            length = Math.min(size, Lines.afterBreak(text, end));
        }
    }

    /** Returns where the line ends, or -1 at a quote. */
    private int split(int from) {
        byte[] bytes = text;
        int start = from;
        boolean padded = false;
        boolean ascii = true;
        for (int at = from; ; at++) {
            byte next = bytes[at];
            while (next > '"' && next != separator) {
                next = bytes[++at];
            }
            if (next == separator || next == '\n' || next == '\r') {
                if (padded) {
                    addTrimmed(start, at);
                } else {
                    add(start, at);
                }
                if (next != separator) {
                    if (!ascii || at - from > Cells.LONGEST_LINE) {
                        keepUnsplit(from, at);
                    }
                    return at;
                }
                start = at + 1;
                padded = false;
            } else if (next == '"') {
                return -1;
            } else {
                padded = true;
                ascii &= next >= 0;
            }
        }
    }

    private void addTrimmed(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && Cells.isPadding((char) text[start])) {
            start++;
        }
        while (end > start && Cells.isPadding((char) text[end - 1])) {
            end--;
        }
        add(start, end);
    }

    private void add(int start, int end) {
        if (boundCount + 2 > bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[boundCount] = start;
        bounds[boundCount + 1] = end;
        boundCount += 2;
    }

    private void keepUnsplit(int from, int to) {
        unsplit.set(count);
        boundCount = lineStarts[count];
        add(from, to);
    }

    public int count() {
        return count;
    }

    /** The bytes that the lines take, with their breaks. */
    int length() {
        return length;
    }

    /** Puts one line, counted from 0, into the cells. */
    public void show(int line, Cells cells) {
        int from = lineStarts[line];
        cells.startLine(firstNumber + line);
        if (unsplit.get(line)) {
            cells.split(
                    Lines.decode(text, bounds[from], bounds[from + 1], charset, cells.place()),
                    separator,
                    firstNumber + line);
        } else {
            cells.point(text, bounds, from, (lineStarts[line + 1] - from) / 2);
        }
    }
}
