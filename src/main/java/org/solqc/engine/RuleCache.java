package org.solqc.engine;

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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.solqc.profile.RuleFile;
import org.solqc.support.text.TextFiles;

/** Keeps compiled rules for each user, by content and version. Whatever goes wrong with it only costs a compilation. */
final class RuleCache {
    private static final int MOST_ENTRIES = 200;
    private static final String SUFFIX = ".rules";

    private final Path folder;

    RuleCache(Path folder) {
        this.folder = folder;
    }

    static RuleCache ofUser() {
        Map<String, String> environment = System.getenv();
        String own = environment.getOrDefault("SOLQC_CACHE", "");
        String root = Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse(environment.getOrDefault("HOME", System.getProperty("user.home")) + "/.cache");
        try {
            return new RuleCache(own.isEmpty() ? Path.of(root, "solqc") : Path.of(own));
        } catch (InvalidPathException e) {
            return new RuleCache(Path.of(System.getProperty("user.home").replaceAll("[^ -~]", "_"), ".cache", "solqc"));
        }
    }

    CompiledRules get(List<RuleFile> files, Function<List<RuleFile>, CompiledRules> compiler) {
        List<String> key =
                new ArrayList<>(List.of(TextFiles.packaged("engine.txt").orElseThrow()));
        files.forEach(file -> key.add(file.text()));
        Path entry = folder.resolve(TextFiles.sha256(key) + SUFFIX);
        return read(entry).orElseGet(() -> {
            CompiledRules compiled = compiler.apply(files);
            write(entry, compiled);
            return compiled;
        });
    }

    private static Optional<CompiledRules> read(Path entry) {
        try {
            byte[] bytes = Files.readAllBytes(entry);
            int length = bytes.length - Long.BYTES;
            if (length <= 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
                return Optional.empty();
            }
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
            List<String> models = in.readUTF().lines().toList();
            Map<String, byte[]> classes = new HashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                classes.put(in.readUTF(), in.readNBytes(in.readInt()));
            }
            return Optional.of(new CompiledRules(models, classes));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Written under another name and then renamed, so that a run beside this one never sees half an entry. */
    private void write(Path entry, CompiledRules compiled) {
        Path partial = folder.resolve(UUID.randomUUID() + ".part");
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            out.writeUTF(String.join("\n", compiled.models()));
            out.writeInt(compiled.classes().size());
            for (Map.Entry<String, byte[]> type : compiled.classes().entrySet()) {
                out.writeUTF(type.getKey());
                out.writeInt(type.getValue().length);
                out.write(type.getValue());
            }
            out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
            Files.createDirectories(folder);
            Files.write(partial, bytes.toByteArray());
            Files.move(partial, entry, StandardCopyOption.ATOMIC_MOVE);
            dropOldest();
        } catch (IOException | UncheckedIOException e) {
            partial.toFile().delete();
        }
    }

    private void dropOldest() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            entries.filter(entry -> entry.toString().endsWith(SUFFIX))
                    .map(entry -> Map.entry(entry.toFile(), -entry.toFile().lastModified()))
                    .sorted(Map.Entry.comparingByValue())
                    .skip(MOST_ENTRIES)
                    .forEach(old -> old.getKey().delete());
        }
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }
}
