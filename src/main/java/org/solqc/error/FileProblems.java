package org.solqc.error;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** Words I/O failures for users. Internal. */
public final class FileProblems {
    private FileProblems() {}

    public static SolqcException unreadable(String file, IOException cause) {
        Place place = new Place(file, 0);
        if (cause instanceof NoSuchFileException) {
            return place.problem("there is no such file. Check its name and folder.", cause);
        }
        if (cause instanceof EOFException || cause instanceof ZipException) {
            return place.problem("the archive is truncated or damaged. Copy or download it again.", cause);
        }
        return place.problem("cannot be read (" + reason(cause) + "). Check that it is a file you may read.", cause);
    }

    public static SolqcException unwritable(String file, IOException cause) {
        return new Place(file, 0)
                .problem(
                        "cannot be written (" + reason(cause)
                                + "). Check that its folder exists, may be written to and has room.",
                        new WriteFailure(cause));
    }

    /** Whether its cause is a {@link WriteFailure}, so that it is no fault of the input. */
    public static boolean isUnwritable(Throwable problem) {
        return problem.getCause() instanceof WriteFailure;
    }

    public static final class WriteFailure extends IOException {
        private static final long serialVersionUID = 1L;

        public WriteFailure(IOException cause) {
            super(cause);
        }
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such folder";
        }
        if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        return String.valueOf(cause.getMessage());
    }
}
