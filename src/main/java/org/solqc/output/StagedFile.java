package org.solqc.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.solqc.support.TemporaryFiles;
import org.solqc.support.Threads;

/** A file whose content waits without a name, and is copied beside its target when it is finished. */
final class StagedFile {
    private final TemporaryFiles temporary;
    final Path named;
    final Path target;
    final FileChannel content;
    private @Nullable Path part;
    private @Nullable FutureTask<?> copying;

    StagedFile(Path named, Path target, TemporaryFiles temporary) throws IOException {
        this.temporary = temporary;
        this.named = named;
        this.target = target;
        this.content = TemporaryFiles.openNameless(temporary.addBeside(target));
    }

    /** On another thread, so that a large file is copied while the run draws its conclusions. */
    void startCopy() throws IOException {
        Path copy = temporary.addBeside(target);
        part = copy;
        copying = new FutureTask<>(() -> copyTo(copy));
        Threads.named("solqc-output").newThread(copying).start();
    }

    private Path copyTo(Path copy) throws IOException {
        try (content;
                FileChannel out = FileChannel.open(copy, StandardOpenOption.WRITE)) {
            if (Files.exists(target) && Outputs.hasPermissions(copy)) {
                Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(target));
            }
            for (long done = 0; done < content.size(); ) {
                done += content.transferTo(done, content.size() - done, out);
            }
        }
        return copy;
    }

    void awaitCopy() throws IOException {
        try {
            Objects.requireNonNull(copying).get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was interrupted");
        }
    }

    void takeName() throws IOException {
        Files.move(Objects.requireNonNull(part), target, StandardCopyOption.ATOMIC_MOVE);
    }
}
