package org.solqc.output;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.solqc.error.FileProblems;
import org.solqc.error.SolqcException;

/**
 * The files that one run writes. They appear together at {@link #commit}, or not at all, and never replace an input.
 * Until then their content waits in files without a name, which even a killed run cannot leave behind.
 */
public final class Outputs implements AutoCloseable {
    private static final Path STANDARD_OUTPUT = Path.of("-");

    private final List<Path> inputs;
    private final OutputStream standardOutput;
    private final List<Path> targets = new ArrayList<>();
    private final List<Staged> staged = new ArrayList<>();
    private final List<Output> opened = new ArrayList<>();

    private record Staged(Path named, Path target, FileChannel content) {}

    public Outputs(List<Path> inputs, OutputStream standardOutput) {
        this.inputs = inputs;
        this.standardOutput = standardOutput;
    }

    /** For a library call, which has no standard output. */
    public Outputs(List<Path> inputs) {
        this(inputs, OutputStream.nullOutputStream());
    }

    public static boolean isStandardOutput(@Nullable Path path) {
        return STANDARD_OUTPUT.equals(path);
    }

    public static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw Files.isRegularFile(folder)
                    ? new SolqcException(folder.toString(), 0, "is a file. Name a folder.")
                    : FileProblems.unwritable(folder.toString(), e);
        }
    }

    /** Opens an output now, so that a wrong name is refused before the work is done. */
    public Output open(Path path) {
        try {
            Output output = new Output(isStandardOutput(path) ? "standard output" : path.toString(), streamTo(path));
            opened.add(output);
            return output;
        } catch (IOException e) {
            throw FileProblems.unwritable(path.toString(), e);
        }
    }

    public Optional<Output> openIfNamed(@Nullable Path path) {
        return Optional.ofNullable(path).map(this::open);
    }

    private OutputStream streamTo(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new SolqcException(path.toString(), 0, "is a folder. Name a file in it.");
        }
        if (isStandardOutput(path)) {
            claim(path, path);
            return unclosable(standardOutput);
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            // A device or a pipe, which must be written to and not replaced.
            return Files.newOutputStream(path, StandardOpenOption.WRITE);
        }
        Path target = Files.exists(path)
                ? path.toRealPath()
                : path.toAbsolutePath().resolveSibling("").toRealPath().resolve(path.getFileName());
        claim(path, target);
        for (Path input : inputs) {
            if (Files.exists(input) && Files.exists(target) && Files.isSameFile(input, target)) {
                throw new SolqcException(
                        path.toString(),
                        0,
                        "is an input of this run, and output never replaces an input. Choose another name.");
            }
        }
        FileChannel content = FileChannel.open(
                temporaryBeside(target),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        staged.add(new Staged(path, target, content));
        return unclosable(Channels.newOutputStream(content));
    }

    private void claim(Path named, Path target) {
        if (targets.contains(target)) {
            throw new SolqcException(named.toString(), 0, "is named for two outputs. Give each its own.");
        }
        targets.add(target);
    }

    /** Puts all files in place. Every one is complete on disk before the first takes its name. */
    public void commit() {
        opened.forEach(Output::finish);
        Map<Staged, Path> complete = new LinkedHashMap<>();
        Thread cleanUp =
                new Thread(() -> complete.values().forEach(part -> part.toFile().delete()));
        Runtime.getRuntime().addShutdownHook(cleanUp);
        try {
            staged.forEach(file -> complete.put(file, temporaryBeside(file.target())));
            complete.forEach((file, part) -> attempt(file, () -> copy(file, part)));
            complete.forEach((file, part) ->
                    attempt(file, () -> Files.move(part, file.target(), StandardCopyOption.ATOMIC_MOVE)));
        } finally {
            complete.values().forEach(part -> part.toFile().delete());
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        }
    }

    private static void copy(Staged file, Path part) throws IOException {
        try (FileChannel content = file.content();
                FileChannel out = FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (Files.exists(file.target())
                    && part.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(file.target()));
            }
            for (long done = 0; done < content.size(); ) {
                done += content.transferTo(done, content.size() - done, out);
            }
        }
    }

    private interface FileWork {
        void run() throws IOException;
    }

    private static void attempt(Staged file, FileWork work) {
        try {
            work.run();
        } catch (IOException e) {
            throw FileProblems.unwritable(file.named().toString(), e);
        }
    }

    private static Path temporaryBeside(Path target) {
        return target.resolveSibling(".solqc-" + Long.toHexString(new Random().nextLong()) + ".part");
    }

    private static OutputStream unclosable(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    @Override
    public void close() {
        staged.forEach(file -> attempt(file, file.content()::close));
    }
}
