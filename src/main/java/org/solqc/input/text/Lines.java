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
import org.solqc.support.text.Encoding;

/** Reads lines with any ending, counting them, and refuses one past the limit without holding it. */
public final class Lines implements AutoCloseable {
    /** CR CR LF, which a program on Windows writes when it adds the CR that the system adds too. */
    static final int LONGEST_BREAK = 3;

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
        int end = endOfLine();
        if (next == size) {
            return null;
        }
        String line = decode(buffer, next, end, charset, new Place(file, ++number));
        next = Math.min(size, afterBreak(buffer, end));
        return line;
    }

    static String decode(byte[] text, int from, int to, Charset charset, Place place) {
        String line = Encoding.decodeLine(text, from, to, charset);
        if (line.length() > Cells.LONGEST_LINE) {
            throw Cells.tooLong(place);
        }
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
        if (text[lineEnd] == '\r' && text[lineEnd + 1] == '\r' && text[lineEnd + 2] == '\n') {
            return lineEnd + LONGEST_BREAK;
        }
        return lineEnd + (text[lineEnd] == '\r' && text[lineEnd + 1] == '\n' ? 2 : 1);
    }

    /** Where the next line ends, once that line and all of its line break are in the buffer. */
    private int endOfLine() throws IOException {
        int length = 0;
        do {
            while (buffer[next + length] != '\n' && buffer[next + length] != '\r') {
                length++;
            }
        } while (next + length > size - LONGEST_BREAK && readMore());
        return next + length;
    }

    private boolean readMore() throws IOException {
        size -= next;
        if (size > Cells.MOST_BYTES) {
            throw Cells.tooLong(new Place(file, number + 1));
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

    /** The text after the last line read, with every line ending in a line feed. */
    public Reader rest() {
        return new Reader() {
            private String line = "";
            private int given;

            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                if (given == line.length()) {
                    String following = next();
                    if (following == null) {
                        return -1;
                    }
                    line = following + "\n";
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
