package org.solqc.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.solqc.error.FileProblems;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;

/** Files that last for one run. They are deleted when it is closed, and also when the program is interrupted. */
public final class TemporaryFiles implements AutoCloseable {
    /** The files of all runs. Its lock is held whenever one is made or renamed, so that shutdown misses none. */
    private static final Set<Path> UNDELETED = new HashSet<>();

    private static boolean hookAdded;
    private static boolean shuttingDown;

    private final List<Path> files = new ArrayList<>();

    /** Work on files that an interruption must not cut in two. */
    public interface FileWork {
        void run() throws IOException;
    }

    /** A new empty file in the system's folder for them. */
    public Path add() {
        try {
            synchronized (UNDELETED) {
                requireRunning();
                return remember(Files.createTempFile("solqc", ".tmp"));
            }
        } catch (IOException e) {
            throw problem(e);
        }
    }

    /** A new file that holds the rest of a stream. */
    public Path add(InputStream content) throws IOException {
        Path file = add();
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            content.transferTo(out);
        }
        return file;
    }

    /** A new empty file in the folder of {@code target}, so that it can take that name in one step. */
    public Path addBeside(Path target) throws IOException {
        synchronized (UNDELETED) {
            requireRunning();
            return remember(Files.createFile(
                    target.resolveSibling(".solqc-" + Long.toHexString(new Random().nextLong()) + ".part")));
        }
    }

    /** Opens a temporary file and, where the system allows it, takes its name away, so that not even a kill leaves it. */
    public static FileChannel openNameless(Path file) throws IOException {
        return FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Does short work either whole or, once the program is being interrupted, not at all. */
    public static void uninterrupted(FileWork work) throws IOException {
        synchronized (UNDELETED) {
            requireRunning();
            work.run();
        }
    }

    private Path remember(Path file) {
        files.add(file);
        UNDELETED.add(file);
        return file;
    }

    private static void requireRunning() throws IOException {
        if (shuttingDown) {
            throw new InterruptedIOException("the run was interrupted");
        }
        if (!hookAdded) {
            hookAdded = true;
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::deleteAll, "solqc-clean-up"));
            } catch (IllegalStateException e) {
                // The program is validating in a shutdown hook of its own, and will close its files itself.
            }
        }
    }

    private static void deleteAll() {
        synchronized (UNDELETED) {
            shuttingDown = true;
            UNDELETED.forEach(file -> file.toFile().delete());
        }
    }

    public static SolqcException problem(IOException cause) {
        return new Place(System.getProperty("java.io.tmpdir"), 0)
                .problem(
                        "cannot hold a temporary file (" + cause.getMessage()
                                + "). Make room there, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                        new FileProblems.WriteFailure(cause));
    }

    @Override
    public void close() {
        synchronized (UNDELETED) {
            files.forEach(file -> file.toFile().delete());
            files.forEach(UNDELETED::remove);
        }
    }
}
