package org.solqc.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Keeps compiled rules and parsed files for each user. An entry holds its whole key, which starts with the build of solqc
 * and the version of Java, and a checksum. So whatever goes wrong with the cache only costs time.
 */
public final class UserCache {
    private static final int MOST_ENTRIES = 500;
    private static final String SUFFIX = ".rules";
    private static final Pattern ENTRY_NAME = Pattern.compile("\\p{XDigit}+-\\d+" + Pattern.quote(SUFFIX));

    private static final UserCache OF_USER =
            new UserCache(folderOf(System.getenv(), System.getProperty("user.home", "")), BuildIdentity.OF_THIS_CODE);

    private final Optional<Path> folder;
    private final String build;

    public interface EntryReader<T> {
        T read(DataInputStream in) throws IOException;
    }

    public interface EntryWriter {
        void write(DataOutputStream out) throws IOException;
    }

    public UserCache(Optional<Path> folder, String build) {
        this.folder = folder;
        this.build = build;
    }

    public static UserCache ofUser() {
        return OF_USER;
    }

    /** Empty for a user without a home folder: the working folder is no place for code that will be run. */
    static Optional<Path> folderOf(Map<String, String> environment, String userHome) {
        try {
            String own = environment.getOrDefault("SOLQC_CACHE", "");
            if (!own.isEmpty()) {
                return Optional.of(Path.of(own));
            }
            Stream<Path> named = Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                    .map(name -> Path.of(environment.getOrDefault(name, "")));
            Stream<Path> inHome = Stream.of(environment.getOrDefault("HOME", userHome))
                    .map(Path::of)
                    .filter(Files::isDirectory)
                    .map(home -> home.resolve(".cache"));
            return Stream.concat(named, inHome)
                    .filter(Path::isAbsolute)
                    .findFirst()
                    .map(root -> root.resolve("solqc"));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public <T> Optional<T> read(List<String> key, EntryReader<T> reader) {
        if (folder.isEmpty()) {
            return Optional.empty();
        }
        byte[] head = headOf(key);
        try {
            byte[] bytes = Files.readAllBytes(entryOf(head));
            int length = bytes.length - Long.BYTES;
            if (length < head.length
                    || !endsInItsChecksum(bytes)
                    || !Arrays.equals(bytes, 0, head.length, head, 0, head.length)) {
                return Optional.empty();
            }
            // So that a full cache drops what is least used. One that cannot be written to serves all the same.
            entryOf(head).toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(reader.read(
                    new DataInputStream(new ByteArrayInputStream(bytes, head.length, length - head.length))));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Written under another name and then renamed, so that a run beside this one never sees half an entry. */
    public void write(List<String> key, EntryWriter writer) {
        if (folder.isEmpty()) {
            return;
        }
        byte[] head = headOf(key);
        try (TemporaryFiles temporary = new TemporaryFiles()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            out.write(head);
            writer.write(out);
            out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
            Files.createDirectories(folder.get());
            Path partial = temporary.addBeside(entryOf(head));
            Files.write(partial, bytes.toByteArray(), StandardOpenOption.WRITE);
            Files.move(partial, entryOf(head), StandardCopyOption.ATOMIC_MOVE);
            dropOldest(folder.get());
        } catch (IOException | UncheckedIOException e) {
            // The next run compiles again.
        }
    }

    private byte[] headOf(List<String> key) {
        return (build + "\0" + String.join("\0", key) + "\0" + key.size() + "\0").getBytes(UTF_8);
    }

    private Path entryOf(byte[] head) {
        return folder.orElseThrow().resolve(Long.toHexString(checksum(head, head.length)) + "-" + head.length + SUFFIX);
    }

    /** The folder may hold the user's own files too, so an entry is known by its name and by its checksum. */
    private static void dropOldest(Path folder) throws IOException {
        List<Path> oldest;
        try (Stream<Path> files = Files.list(folder)) {
            oldest = files.filter(file ->
                            ENTRY_NAME.matcher(file.getFileName().toString()).matches())
                    .filter(Files::isRegularFile)
                    .map(entry -> Map.entry(entry, -entry.toFile().lastModified()))
                    .sorted(Map.Entry.comparingByValue())
                    .skip(MOST_ENTRIES)
                    .map(Map.Entry::getKey)
                    .toList();
        }
        for (Path entry : oldest) {
            if (endsInItsChecksum(Files.readAllBytes(entry))) {
                Files.deleteIfExists(entry);
            }
        }
    }

    private static boolean endsInItsChecksum(byte[] bytes) {
        int length = bytes.length - Long.BYTES;
        return length > 0 && ByteBuffer.wrap(bytes).getLong(length) == checksum(bytes, length);
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }
}
