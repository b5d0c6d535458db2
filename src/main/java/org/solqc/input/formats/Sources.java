package org.solqc.input.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.text.Source;
import org.solqc.support.TemporaryFiles;
import org.solqc.support.text.Encoding;
import org.solqc.support.text.Names;

/** Unpacks what the user named into texts to read. */
public final class Sources implements AutoCloseable {
    private static final int MOST_MEMBERS = 100_000;
    private static final long MOST_UNPACKED = 2L << 30;
    private static final Pattern NOT_DATA = Pattern.compile(
            "(?i)(.*/)?(\\..*|metadaten_.*|readme.*|licen[cs]e.*|.*\\.(html?|pdf|md|xml|json|ya?ml|png|jpe?g))");

    private final TemporaryFiles temporary = new TemporaryFiles();
    private final List<ZipFile> archives = new ArrayList<>();
    private final Map<List<Object>, List<Source>> opened = new HashMap<>();
    private final Map<Path, Path> rereadable = new HashMap<>();

    /** The sources that are files as they stand, with no need to unpack them. */
    private final IdentityHashMap<Source, Path> onDisk = new IdentityHashMap<>();

    /** The texts of a file. The options are told of any file that is then looked up beside it. */
    public List<Source> of(Path file, InputOptions options) throws IOException {
        List<Object> key = List.of(file, Optional.ofNullable(options.sheet));
        List<Source> sources = opened.get(key);
        if (sources == null) {
            sources = unpack(open(file, Objects.requireNonNullElse(options.onSideFile, found -> {})), options.sheet, 0);
            opened.put(key, sources);
        }
        return sources;
    }

    /** A source as a file, for the formats that are not read from start to end. */
    public Path asFile(Source source) throws IOException {
        Path file = onDisk.get(source);
        if (file == null) {
            file = temporary.add();
            try (InputStream in = source.open();
                    FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
                if (out.transferFrom(Channels.newChannel(in), 0, MOST_UNPACKED) == MOST_UNPACKED) {
                    throw new SolqcException(
                            source.name(),
                            0,
                            "unpacks to more than the limit of 2 GB. Unpack it, and name the result.");
                }
            }
            onDisk.put(source, file);
        }
        return file;
    }

    private Source open(Path named, Consumer<Path> onSideFile) throws IOException {
        String name = nameOf(named);
        if (Files.isDirectory(named)) {
            throw new SolqcException(name, 0, "is a folder. Name the files in it, such as " + name + "/*.csv.");
        }
        Path file = rereadable.containsKey(named) ? rereadable.get(named) : rereadable(named);
        rereadable.put(named, file);
        Source source = new Source(
                name,
                () -> Files.newInputStream(file),
                fileName -> findBeside(named, fileName).map(found -> {
                    onSideFile.accept(found);
                    return Source.alone(found.toString(), () -> Files.newInputStream(found));
                }),
                List.of());
        try (InputStream in = source.opener().open()) {
            if (!Encoding.startsWith(in.readNBytes(2), 0x1F, 0x8B)) {
                onDisk.put(source, file);
            }
        }
        return source;
    }

    private List<Source> unpack(Source source, @Nullable String sheet, int depth) throws IOException {
        if (!isZip(source)) {
            return List.of(source);
        }
        Path file = asFile(source);
        ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        archives.add(archive);
        if (archive.getEntry("xl/workbook.xml") != null) {
            return Workbook.sheetsAsText(source.name(), file, archive, sheet, temporary);
        }
        if (depth > 0) {
            throw new SolqcException(
                    source.name(), 0, "is an archive within an archive. Unpack the outer one, and name its files.");
        }
        List<Source> all = new ArrayList<>();
        for (Source member : members(source.name(), archive)) {
            all.addAll(unpack(member, sheet, depth + 1));
        }
        return all;
    }

    public static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    public static String nameOf(Path file) {
        return isStandardInput(file) ? "standard input" : file.toString();
    }

    /** A pipe can be read only once, and a file is read twice when its dates are ambiguous. */
    private Path rereadable(Path named) throws IOException {
        if (isStandardInput(named)) {
            return temporary.add(System.in);
        }
        if (Files.isRegularFile(named)) {
            return named;
        }
        try (InputStream pipe = Files.newInputStream(named)) {
            return temporary.add(pipe);
        }
    }

    private static boolean isZip(Source source) throws IOException {
        byte[] start = source.firstBytes(4);
        return Encoding.startsWith(start, 'P', 'K', 3, 4) || Encoding.startsWith(start, 'P', 'K', 5, 6);
    }

    private static List<Source> members(String name, ZipFile archive) {
        if (archive.size() > MOST_MEMBERS) {
            throw new SolqcException(
                    name,
                    0,
                    "holds more than " + MOST_MEMBERS
                            + " files, which is the limit. Unpack it and name the files you need.");
        }
        Source.Neighbours neighbours = fileName -> archive.stream()
                .filter(entry -> fileName.matcher(entry.getName().replaceFirst(".*/", ""))
                        .matches())
                .findFirst()
                .map(entry -> Source.alone(entry.getName(), () -> checked(archive, entry)));
        List<Source> members = archive.stream()
                .filter(entry -> !entry.isDirectory()
                        && !NOT_DATA.matcher(entry.getName()).matches())
                .map(entry -> new Source(
                        name + "!" + Names.printable(entry.getName()),
                        () -> checked(archive, entry),
                        neighbours,
                        List.of()))
                .toList();
        if (members.isEmpty()) {
            throw new SolqcException(name, 0, "holds no data file. Check that it is the right archive.");
        }
        return members;
    }

    /** {@link ZipFile} does not compare checksums, so a damaged member could read as other numbers. */
    private static InputStream checked(ZipFile archive, ZipEntry entry) throws IOException {
        return new CheckedInputStream(archive.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return count;
            }
        };
    }

    private static Optional<Path> findBeside(Path file, Pattern fileName) throws IOException {
        try (Stream<Path> neighbours = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            return neighbours
                    .filter(other ->
                            fileName.matcher(other.getFileName().toString()).matches())
                    .sorted()
                    .findFirst();
        }
    }

    @Override
    public void close() {
        try (temporary) {
            for (ZipFile archive : archives) {
                archive.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
