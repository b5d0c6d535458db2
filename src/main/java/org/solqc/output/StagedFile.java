package org.solqc.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.Future;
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
    private @Nullable Future<Path> copying;

    StagedFile(Path named, Path target, TemporaryFiles temporary) throws IOException {
        this.temporary = temporary;
        this.named = named;
        this.target = target;
        this.content = TemporaryFiles.openNameless(temporary.addBeside(target));
    }

    /** On another thread, so that a large file is copied while the run draws its conclusions. */
    void startCopy() throws IOException {
        Path copy = temporary.addBeside(target);
        copying = Threads.onOneQueue("solqc-output", 1).submit(() -> copyTo(copy));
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
        part = Threads.awaitFileWork(Objects.requireNonNull(copying));
    }

    void takeName() throws IOException {
        Files.move(Objects.requireNonNull(part), target, StandardCopyOption.ATOMIC_MOVE);
    }
}
