package org.solqc.input.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.solqc.support.text.Encoding;

/** One text to read: a file, a member of an archive or a sheet of a workbook. It can be opened again and again. */
public record Source(String name, Opener opener, Neighbours neighbours, List<String> warnings) {
    private static final int BUFFER = 1 << 16;

    public interface Opener {
        InputStream open() throws IOException;
    }

    /** The files in the same folder or archive. */
    public interface Neighbours {
        Optional<Source> find(Pattern fileName) throws IOException;
    }

    public static Source alone(String name, Opener opener) {
        return new Source(name, opener, fileName -> Optional.empty(), List.of());
    }

    /** With more that the user is to be warned of when it is read. */
    public Source warning(List<String> more) {
        return new Source(
                name,
                opener,
                neighbours,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** The bytes, unpacked if they are gzipped. */
    public InputStream open() throws IOException {
        InputStream in = new BufferedInputStream(opener.open(), BUFFER);
        try {
            in.mark(2);
            boolean gzipped = Encoding.startsWith(in.readNBytes(2), 0x1F, 0x8B);
            in.reset();
            return gzipped ? new GZIPInputStream(in, BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    public byte[] firstBytes(int count) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        }
    }
}
