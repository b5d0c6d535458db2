package org.solqc.input.text;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;

/** Reads lines with any ending, counting them, and refuses one past the limit without holding it. */
public final class Lines implements AutoCloseable {
    private final String file;
    private final Reader in;
    private final char[] buffer = new char[1 << 14];
    private int next;
    private int size;
    private long number;

    public Lines(TextHead head) throws IOException {
        this.file = head.source().name();
        this.in = head.open();
    }

    /** The number of the line last read, from 1. */
    public long number() {
        return number;
    }

    @Nullable
    public String next() throws IOException {
        if (!fill()) {
            return null;
        }
        number++;
        StringBuilder line = new StringBuilder(96);
        while (fill()) {
            int start = next;
            while (next < size && buffer[next] != '\n' && buffer[next] != '\r') {
                next++;
            }
            line.append(buffer, start, next - start);
            if (line.length() > Cells.LONGEST_LINE) {
                throw Cells.tooLong(new Place(file, number));
            }
            if (next < size) {
                if (buffer[next++] == '\r' && fill() && buffer[next] == '\n') {
                    next++;
                }
                break;
            }
        }
        return line.toString();
    }

    /**
     * Takes the next line apart, which is much quicker than a parser of CSV. False, with nothing read, if that line has a
     * quote, is very long or has no end; a parser must then take the {@link #rest}.
     */
    public boolean nextPlain(Cells cells, char separator) throws IOException {
        while (true) {
            cells.startLine(number + 1);
            // The last character is kept back, since it may be half of a line's end.
            int limit = Math.max(next, size - 1);
            int end = cells.takePlainLine(buffer, next, limit, separator);
            if (end >= 0 && end < limit) {
                next = end + (buffer[end] == '\r' && buffer[end + 1] == '\n' ? 2 : 1);
                number++;
                return true;
            }
            if (end < 0 || !readMore()) {
                return false;
            }
        }
    }

    private boolean readMore() throws IOException {
        System.arraycopy(buffer, next, buffer, 0, size - next);
        size -= next;
        next = 0;
        int count = size == buffer.length ? 0 : in.read(buffer, size, buffer.length - size);
        size += Math.max(0, count);
        return count > 0;
    }

    /** The text after the last line read. */
    public Reader rest() {
        return new Reader() {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                if (next == size) {
                    return in.read(target, offset, length);
                }
                int count = Math.min(length, size - next);
                System.arraycopy(buffer, next, target, offset, count);
                next += count;
                return count;
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    private boolean fill() throws IOException {
        if (next == size) {
            next = 0;
            size = Math.max(0, in.read(buffer));
        }
        return next < size;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
