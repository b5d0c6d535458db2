package org.solqc.profile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.solqc.error.FileProblems;
import org.solqc.support.text.TextFiles;

/** Where profiles, rule files and examples can lie. */
public sealed interface FileStore {
    /** The file on disk; empty if there is none. */
    default Optional<Path> onDisk(Path path) {
        return Optional.empty();
    }

    /** The text of a file that is not on disk; empty if there is none. */
    default Optional<String> read(String path) {
        return Optional.empty();
    }

    record Disk() implements FileStore {
        @Override
        public Optional<Path> onDisk(Path path) {
            return Optional.of(path);
        }
    }

    /** The jar; or a checkout, whose launcher sets {@code solqc.home}, so that edits need no build. */
    record BuiltIn() implements FileStore {
        @Override
        public Optional<Path> onDisk(Path path) {
            return Optional.ofNullable(System.getProperty("solqc.home"))
                    .map(home -> Path.of(home).resolve(path));
        }

        @Override
        public Optional<String> read(String path) {
            return TextFiles.packaged("builtin/" + path);
        }
    }

    record ClassPath(ClassLoader loader) implements FileStore {
        @Override
        public Optional<String> read(String path) {
            try (InputStream in = loader.getResourceAsStream(path)) {
                return in == null ? Optional.empty() : Optional.of(TextFiles.read(in, path));
            } catch (IOException e) {
                throw FileProblems.unreadable(path, e);
            }
        }
    }

    /** Texts that a program gave, by name. */
    record GivenTexts(Map<String, String> byName) implements FileStore {
        @Override
        public Optional<String> read(String path) {
            return Optional.ofNullable(byName.get(path)).map(text -> text.replace("\r\n", "\n"));
        }
    }
}
