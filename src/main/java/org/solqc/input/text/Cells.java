package org.solqc.input.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;

/** The trimmed cells of one line. One is reused for all lines of a file, so that a row makes no strings. */
public final class Cells {
    public static final int LONGEST_LINE = 1_000_000;
    static final int MOST_COLUMNS = 20_000;

    /** The separator that stands for any run of spaces and tabs. */
    public static final char SPACES = ' ';

    /** Old software ends a file with this. */
    static final char DOS_END = 0x1A;

    private final String file;
    private char[] chars;
    private int[] bounds;
    private int count;
    private int filled;
    private long line;

    public Cells(String file) {
        this.file = file;
        this.chars = new char[256];
        this.bounds = new int[33];
    }

    private Cells(Cells other) {
        file = other.file;
        chars = Arrays.copyOf(other.chars, other.bounds[other.count]);
        bounds = Arrays.copyOf(other.bounds, other.count + 1);
        count = other.count;
        filled = other.filled;
        line = other.line;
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
        int start = bounds[count];
        if (count + 1 == bounds.length || start + to - from > chars.length) {
            grow(start + to - from);
        }
        System.arraycopy(text, from, chars, start, to - from);
        bounds[++count] = start + to - from;
        if (to > from) {
            filled = count;
        }
    }

    /**
     * Takes the cells of the line that starts at {@code from}, and returns where it ends. It gives up and returns -1 at a
     * quote, and {@code limit} if the line does not end before that.
     */
    int takePlainLine(char[] text, int from, int limit, char separator) {
        if (chars.length < limit - from) {
            chars = new char[text.length];
        }
        char[] own = chars;
        int size = 0;
        int cellStart = 0;
        for (int at = from; at < limit; at++) {
            char c = text[at];
            if (c > '"' && c < 127 && c != separator) {
                own[size++] = c;
            } else if (c == separator || c == '\n' || c == '\r') {
                size = endCell(size);
                cellStart = size;
                if (c != separator) {
                    return at;
                }
                own = chars;
            } else if (c == '"') {
                return -1;
            } else if (size > cellStart || !isPadding(c)) {
                own[size++] = c;
            }
        }
        return limit;
    }

    private int endCell(int size) {
        int end = size;
        while (end > bounds[count] && isPadding(chars[end - 1])) {
            end--;
        }
        if (count + 1 == bounds.length) {
            grow(end);
        }
        filled = end > bounds[count] ? count + 1 : filled;
        bounds[++count] = end;
        return end;
    }

    private void grow(int neededChars) {
        if (neededChars > LONGEST_LINE) {
            throw tooLong(place());
        }
        if (count >= MOST_COLUMNS) {
            throw place().problem("this line has more than the limit of " + MOST_COLUMNS
                    + " columns. Check that the file is a table with one row for each time.");
        }
        chars = Arrays.copyOf(chars, Math.min(LONGEST_LINE, Math.max(chars.length, 2 * neededChars)));
        bounds = Arrays.copyOf(bounds, Math.min(MOST_COLUMNS + 1, Math.max(bounds.length, 2 * count + 2)));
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
        return new Cells(this);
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

    public char[] chars() {
        return chars;
    }

    /** Where a cell starts in {@link #chars}; a cell past the last is empty. */
    public int start(int column) {
        return column < count ? bounds[column] : 0;
    }

    public int end(int column) {
        return column < count ? bounds[column + 1] : 0;
    }

    public String text(int column) {
        return new String(chars, start(column), end(column) - start(column));
    }

    public List<String> texts() {
        return IntStream.range(0, filled).mapToObj(this::text).toList();
    }
}
