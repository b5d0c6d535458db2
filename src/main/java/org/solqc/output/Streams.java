package org.solqc.output;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solqc.support.TemporaryFiles;

/** Outputs that are written to and never replaced: standard output, other open descriptors, pipes and devices. */
public final class Streams {
    static final Path STANDARD_OUTPUT = Path.of("-");

    static final Path OF_PROCESS = Path.of("/dev/stdout");

    private static final Pattern DESCRIPTOR = Pattern.compile("/(?:dev|proc/\\d+(?:/task/\\d+)?)/fd/\\d+");
    private static final int MOST_LINKS = 40;
    private static final int FILE_TYPE = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    private Streams() {}

    /** Whether a path is {@code -}, or leads to this process's descriptor 1 as {@code /dev/stdout} does. */
    public static boolean isStandardOutput(@Nullable Path path) {
        if (path == null || path.equals(STANDARD_OUTPUT)) {
            return path != null;
        }
        try {
            Path end = endOfLinks(path);
            return isDescriptor(end) && end.equals(endOfLinks(Path.of("/dev/fd/1")));
        } catch (IOException e) {
            return false;
        }
    }

    /** A descriptor counts even if a file lies behind it, since the shell may have opened that for appending. */
    static boolean isStream(Path path) throws IOException {
        return Files.exists(path) && (!Files.isRegularFile(path) || isDescriptor(endOfLinks(path)));
    }

    private static boolean isDescriptor(Path path) {
        return DESCRIPTOR.matcher(path.toString()).matches();
    }

    /** Where a path leads, whether or not a file is there yet. A descriptor is not followed. */
    static Path endOfLinks(Path path) throws IOException {
        Path next = path.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = next.getParent();
            Path end = folder == null ? next : folder.toRealPath().resolve(next.getFileName());
            if (isDescriptor(end) || !Files.isSymbolicLink(end)) {
                return end;
            }
            next = end.resolveSibling(Files.readSymbolicLink(end));
        }
        throw new FileSystemException(path.toString(), null, "its links go round in a circle");
    }

    /** As below, for standard output. */
    public static OutputStream outlivingItsReader(OutputStream standardOutput) {
        return outlivingItsReader(standardOutput, OF_PROCESS);
    }

    /**
     * Drops the rest once the reader of a pipe has left, as {@code head} does. The run then still writes its other
     * outputs, and ends with the right status.
     */
    static OutputStream outlivingItsReader(OutputStream stream, Path path) {
        return new FilterOutputStream(stream) {
            private boolean readerLeft;

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                try {
                    if (!readerLeft) {
                        out.write(bytes, offset, length);
                    }
                } catch (IOException e) {
                    if (!isPipe(path, e)) {
                        throw e;
                    }
                    readerLeft = true;
                }
            }
        };
    }

    /** The system words its errors in the user's language, so the kind of file is asked where that can be done. */
    private static boolean isPipe(Path path, IOException failure) {
        try {
            int type = (Integer) Files.getAttribute(path, "unix:mode") & FILE_TYPE;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return String.valueOf(failure.getMessage()).contains("pipe");
        }
    }

    /** A stream that stays open when it is closed, and does other work instead. */
    static OutputStream lasting(OutputStream stream, TemporaryFiles.FileWork atClose) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                flush();
                atClose.run();
            }
        };
    }
}
