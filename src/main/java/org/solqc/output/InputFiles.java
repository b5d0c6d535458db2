package org.solqc.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The files that a run reads, known again under any name or link. Safe to share between threads. */
public final class InputFiles {
    private final Map<Object, Path> byIdentity = new ConcurrentHashMap<>();

    public InputFiles(Collection<Path> files) {
        files.forEach(this::add);
    }

    void add(Path file) {
        identityOf(file).ifPresent(identity -> byIdentity.putIfAbsent(identity, file));
    }

    /** The name by which the run reads this file, if it does. */
    Optional<Path> find(Path file) {
        return identityOf(file).map(byIdentity::get);
    }

    /** Where the system numbers no files, as on Windows, the real path serves. */
    private static Optional<Object> identityOf(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return Optional.of(key != null ? key : file.toRealPath());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
