package org.solqc.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;

/** The trimmed cells of one line, in UTF-8. One is reused for all lines of a file, so that a row makes no strings. */
public final class Cells {
    public static final int LONGEST_LINE = 1_000_000;

    /** UTF-8 takes up to three bytes for one of Java's characters. */
    static final int MOST_BYTES = 3 * LONGEST_LINE;

    static final int MOST_COLUMNS = 20_000;

    /** The separator that stands for any run of spaces and tabs. */
    public static final char SPACES = ' ';

    /** Old software ends a file with this. */
    static final char DOS_END = 0x1A;

    private static final char LAST_ASCII = 127;

    private final String file;
    private byte[] own;

    /** The bytes that the cells lie in: {@link #own}, or the text of some {@link PlainLines}. */
    private byte[] bytes;

    /** The start and the end of each cell in turn. */
    private int[] bounds;

    private int count;
    private int filled;
    private long line;

    public Cells(String file) {
        this.file = file;
        this.own = new byte[256];
        this.bytes = own;
        this.bounds = new int[64];
    }

    /** A row that is on no line of a file. */
    public static Cells of(List<String> texts) {
        Cells cells = new Cells("");
        texts.forEach(cells::add);
        return cells;
    }

    public static SolqcException tooLong(Place place) {
        return place.problem("this line is longer than the limit of " + LONGEST_LINE
                + " characters. Check that the file is a table, and that no quote is left open.");
    }

    public void startLine(long number) {
        line = number;
        bytes = own;
        count = 0;
        filled = 0;
    }

    public void add(char[] text, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(text[from])) {
            from++;
        }
        while (to > from && isPadding(text[to - 1])) {
            to--;
        }
        int start = makeRoom(to - from);
        for (int at = from; at < to; at++) {
            if (text[at] > LAST_ASCII) {
                byte[] cell = new String(text, from, to - from).getBytes(UTF_8);
                addBytes(cell, 0, cell.length);
                return;
            }
            own[start + at - from] = (byte) text[at];
        }
        addCell(start, start + to - from);
    }

    /** Adds a copy of one of another line's cells. */
    public void add(Cells other, int column) {
        addBytes(other.bytes, other.start(column), other.end(column) - other.start(column));
    }

    private void addBytes(byte[] text, int offset, int length) {
        int start = makeRoom(length);
        System.arraycopy(text, offset, own, start, length);
        addCell(start, start + length);
    }

    /** Returns where the next cell starts. */
    private int makeRoom(int length) {
        int start = count == 0 ? 0 : end(count - 1);
        if (start + length > own.length) {
            if (start + length > MOST_BYTES) {
                throw tooLong(place());
            }
            own = Arrays.copyOf(own, Math.min(MOST_BYTES, 2 * (start + length)));
            bytes = own;
        }
        return start;
    }

    /** Takes the cells of a line where they lie in a text: so many starts and ends, from a place in {@code found} on. */
    void point(byte[] text, int[] found, int from, int cells) {
        while (bounds.length < 2 * cells) {
            widen();
        }
        System.arraycopy(found, from, bounds, 0, 2 * cells);
        bytes = text;
        count = cells;
        filled = cells;
        while (filled > 0 && start(filled - 1) == end(filled - 1)) {
            filled--;
        }
    }

    private void addCell(int start, int end) {
        if (2 * count == bounds.length) {
            widen();
        }
        bounds[2 * count] = start;
        bounds[2 * count++ + 1] = end;
        filled = end > start ? count : filled;
    }

    private void widen() {
        if (bounds.length == 2 * MOST_COLUMNS) {
            throw place().problem("this line has more than the limit of " + MOST_COLUMNS
                    + " columns. Check that the file is a table with one row for each time.");
        }
        bounds = Arrays.copyOf(bounds, 2 * Math.min(MOST_COLUMNS, bounds.length));
    }

    static boolean isPadding(char c) {
        return c <= ' ' || (c >= '\u00A0' && (c == '\u00A0' || c == '\uFEFF' || c == '\u200B' || c == '\u202F'));
    }

    /** Takes the cells of a line apart; quotes keep separators inside a cell. */
    public void split(String text, char separator, long number) {
        startLine(number);
        char[] cell = new char[text.length()];
        int length = 0;
        boolean quoted = false;
        boolean begun = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' && quoted && i + 1 < text.length() && text.charAt(i + 1) == '"') {
                cell[length++] = text.charAt(++i);
            } else if (c == '"' && (quoted || !begun)) {
                quoted = !quoted;
                begun = true;
            } else if (quoted || (separator == SPACES ? !isPadding(c) : c != separator)) {
                cell[length++] = c;
                begun |= !isPadding(c);
            } else if (begun || separator != SPACES) {
                add(cell, 0, length);
                length = 0;
                begun = false;
            }
        }
        if (begun || separator != SPACES) {
            add(cell, 0, length);
        }
    }

    /** The same line, which stays as it is when this goes on to the next. */
    public Cells snapshot() {
        Cells copy = new Cells(file);
        copy.startLine(line);
        IntStream.range(0, count).forEach(column -> copy.add(this, column));
        return copy;
    }

    public void add(String text) {
        add(text.toCharArray(), 0, text.length());
    }

    /** Makes one cell of two neighbours, with a space between them. */
    public void join(int first) {
        List<String> texts = new ArrayList<>(texts());
        texts.set(first, texts.get(first) + " " + texts.remove(first + 1));
        startLine(line);
        texts.forEach(this::add);
    }

    public long line() {
        return line;
    }

    public Place place() {
        return new Place(file, line);
    }

    public int count() {
        return count;
    }

    /** The count without the empty cells at the end. */
    public int filled() {
        return filled;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Where a cell starts in {@link #bytes}; a cell past the last is empty. */
    public int start(int column) {
        return column < count ? bounds[2 * column] : 0;
    }

    public int end(int column) {
        return column < count ? bounds[2 * column + 1] : 0;
    }

    public String text(int column) {
        return new String(bytes, start(column), end(column) - start(column), UTF_8);
    }

    public List<String> texts() {
        return IntStream.range(0, filled).mapToObj(this::text).toList();
    }
}
