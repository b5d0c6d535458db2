package org.solqc.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.support.text.Encoding;

/** Reads lines with any ending, counting them, and refuses one past the limit without holding it. */
public final class Lines implements AutoCloseable {
    private final String file;
    private final InputStream in;
    private final Charset charset;

    /** A line break is kept after the bytes that were read, so that a search for one needs no other end. */
    private byte[] buffer = new byte[1 << 17];

    private int next;
    private int size;
    private long number;

    public Lines(TextHead head) throws IOException {
        Charset own = head.encoding().charset();
        // In UTF-16 a comma or a line break is not one byte, so such text is converted first.
        boolean extendsAscii = "\n".getBytes(own).length == 1;
        this.file = head.source().name();
        this.charset = extendsAscii ? own : UTF_8;
        this.in = extendsAscii
                ? head.open()
                : ReaderInputStream.builder()
                        .setReader(new InputStreamReader(head.open(), own))
                        .setCharset(UTF_8)
                        .get();
        buffer[0] = '\n';
    }

    /** The number of the line last read, from 1. */
    public long number() {
        return number;
    }

    @Nullable
    public String next() throws IOException {
        return next(false);
    }

    private @Nullable String next(boolean withBreak) throws IOException {
        int end = endOfLine();
        if (next == size) {
            return null;
        }
        int after = Math.min(size, afterBreak(buffer, end));
        String line = Encoding.decodeLine(buffer, next, withBreak ? after : end, charset);
        if (line.length() - (withBreak ? after - end : 0) > Cells.LONGEST_LINE) {
            throw tooLong();
        }
        next = after;
        number++;
        return line;
    }

    /** The next few thousand lines. None at the end, or if the next has a quote; a parser must then take the {@link #rest}. */
    public PlainLines nextPlain(char separator) throws IOException {
        endOfLine();
        PlainLines lines = new PlainLines(Arrays.copyOfRange(buffer, next, size + 1), charset, separator, number + 1);
        next += lines.length();
        number += lines.count();
        return lines;
    }

    static int afterBreak(byte[] text, int lineEnd) {
        return lineEnd + (text[lineEnd] == '\r' && text[lineEnd + 1] == '\n' ? 2 : 1);
    }

    /** Where the next line ends, once that line and all of its line break are in the buffer. */
    private int endOfLine() throws IOException {
        int length = 0;
        do {
            while (buffer[next + length] != '\n' && buffer[next + length] != '\r') {
                length++;
            }
        } while (next + length >= size - 1 && readMore());
        return next + length;
    }

    private boolean readMore() throws IOException {
        size -= next;
        if (size > Cells.MOST_BYTES) {
            throw tooLong();
        }
        System.arraycopy(buffer, next, buffer, 0, size);
        next = 0;
        if (size > buffer.length / 2) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        int count = in.readNBytes(buffer, size, buffer.length - 1 - size);
        size += count;
        buffer[size] = '\n';
        return count > 0;
    }

    private SolqcException tooLong() {
        return Cells.tooLong(new Place(file, number + 1));
    }

    /** The text after the last line read. */
    public Reader rest() {
        return new Reader() {
            private String line = "";
            private int given;

            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                if (given == line.length()) {
                    String following = next(true);
                    if (following == null) {
                        return -1;
                    }
                    line = following;
                    given = 0;
                }
                int count = Math.min(length, line.length() - given);
                line.getChars(given, given + count, target, offset);
                given += count;
                return count;
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
