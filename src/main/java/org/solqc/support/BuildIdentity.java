package org.solqc.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.solqc.support.text.TextFiles;

/** Tells this build of solqc from any other, also within one version, since compiled rules call into its classes. */
final class BuildIdentity {
    static final String OF_THIS_CODE = TextFiles.packaged("engine.txt")
                    .orElseThrow()
                    .strip() + ", Java "
            + Runtime.version().feature() + ", "
            + givenStamp().or(() -> codeLocation().map(BuildIdentity::stampOf)).orElse("");

    private BuildIdentity() {}

    /** The project's own build gives one, so that its tests of the classes and of the jar share their compiled rules. */
    private static Optional<String> givenStamp() {
        return Optional.ofNullable(System.getenv("SOLQC_BUILD_STAMP")).filter(stamp -> !stamp.isEmpty());
    }

    /** The jar or the folder of classes; empty inside another archive, where the time of the build must do. */
    private static Optional<Path> codeLocation() {
        CodeSource source = BuildIdentity.class.getProtectionDomain().getCodeSource();
        try {
            return source == null
                            || source.getLocation() == null
                            || !source.getLocation().getProtocol().equals("file")
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Changes whenever a file in it does, even if no Maven build did that. */
    static String stampOf(Path jarOrFolder) {
        try (Stream<Path> files = Files.isDirectory(jarOrFolder) ? Files.walk(jarOrFolder) : Stream.of(jarOrFolder)) {
            return Long.toHexString(files.map(Path::toFile)
                    .mapToLong(file -> 31 * file.lastModified() + file.length())
                    .sum());
        } catch (IOException | UncheckedIOException e) {
            return UUID.randomUUID().toString();
        }
    }
}
