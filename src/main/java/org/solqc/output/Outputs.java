package org.solqc.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solqc.error.FileProblems;
import org.solqc.error.SolqcException;
import org.solqc.support.TemporaryFiles;

/**
 * The files that one run writes. They appear together at {@link #commit}, or not at all, and never replace an input or
 * a write-protected file. Until then their content waits in files without a name, which even a killed run cannot leave
 * behind.
 */
public final class Outputs implements AutoCloseable {
    private final InputFiles inputs;
    private final OutputStream standardOutput;
    private final TemporaryFiles temporary = new TemporaryFiles();
    private final Set<Path> targets = new HashSet<>();
    private final List<StagedFile> staged = new ArrayList<>();
    private final List<Output> opened = new ArrayList<>();

    public Outputs(List<Path> inputs, OutputStream standardOutput) {
        this(new InputFiles(inputs), standardOutput);
    }

    private Outputs(InputFiles inputs, OutputStream standardOutput) {
        this.inputs = inputs;
        this.standardOutput = standardOutput;
    }

    /** For a library call, where only a path such as /dev/stdout leads to standard output. */
    public Outputs(List<Path> inputs) {
        this(new InputFiles(inputs));
    }

    /** For one of many sets of outputs that must spare the same inputs. */
    public Outputs(InputFiles inputs) {
        this(inputs, new FileOutputStream(FileDescriptor.out));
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

    /** Adds an input that was not known at the start. Throws if an output that is open would replace it. */
    public void protect(Path input) {
        inputs.add(input);
        staged.forEach(file -> requireNoInput(file.named));
    }

    /** Opens an output now, so that a wrong name is refused before the work is done. */
    public Output open(Path path) {
        try {
            Output output =
                    new Output(Streams.isStandardOutput(path) ? "standard output" : path.toString(), streamTo(path));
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
        if (Streams.isStandardOutput(path)) {
            claim(path, Streams.STANDARD_OUTPUT);
            if (Files.isRegularFile(Streams.OF_PROCESS)) {
                inputs.find(Streams.OF_PROCESS).ifPresent(this::requireNoInput);
            }
            return Streams.lasting(Streams.outlivingItsReader(standardOutput), () -> {});
        }
        if (Files.isDirectory(path)) {
            throw new SolqcException(path.toString(), 0, "is a folder. Name a file in it.");
        }
        if (Files.isRegularFile(path)) {
            requireNoInput(path);
        }
        if (Streams.isStream(path)) {
            return Streams.outlivingItsReader(Files.newOutputStream(path, StandardOpenOption.APPEND), path);
        }
        Path target = Streams.endOfLinks(path);
        claim(path, target);
        if (Files.exists(target) && isWriteProtected(target)) {
            throw new SolqcException(
                    path.toString(),
                    0,
                    "is write-protected, so it was left as it is. Choose another name, or allow writing to it.");
        }
        StagedFile file = new StagedFile(path, target, temporary);
        staged.add(file);
        return Streams.lasting(Channels.newOutputStream(file.content), file::startCopy);
    }

    private void claim(Path named, Path target) {
        if (!targets.add(target)) {
            throw new SolqcException(named.toString(), 0, "is named for two outputs. Give each its own.");
        }
    }

    private void requireNoInput(Path file) {
        if (inputs.find(file).isPresent()) {
            throw new SolqcException(
                    file.toString(),
                    0,
                    "is an input of this run, and output never replaces an input. Choose another name.");
        }
    }

    /** The superuser may write to anything, so the permissions themselves are asked too. */
    private static boolean isWriteProtected(Path file) throws IOException {
        return !Files.isWritable(file)
                || (hasPermissions(file)
                        && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                                .contains("w"));
    }

    static boolean hasPermissions(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** Puts all files in place. Every one is complete on disk before the first takes its name. */
    public void commit() {
        commit(() -> {});
    }

    /** The same, with a last step once all are complete on disk. If that fails, none takes its name. */
    public void commit(Runnable lastStep) {
        opened.forEach(Output::finish);
        staged.forEach(file -> attempt(file, file::awaitCopy));
        if (!staged.isEmpty()) {
            attempt(
                    staged.get(0),
                    () -> TemporaryFiles.uninterrupted(() -> {
                        lastStep.run();
                        staged.forEach(file -> attempt(file, file::takeName));
                    }));
        }
    }

    private static void attempt(StagedFile file, TemporaryFiles.FileWork work) {
        try {
            work.run();
        } catch (IOException e) {
            throw FileProblems.unwritable(file.named.toString(), e);
        }
    }

    @Override
    public void close() {
        try (temporary) {
            staged.forEach(file -> attempt(file, file.content::close));
        }
    }
}
