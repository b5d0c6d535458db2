package org.solqc.input.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.FileProblems;

/** The time that each file covers, kept from run to run so that old files need not be read. Safe to share between threads. */
public final class FileSpans {
    private static final Pattern LINE =
            Pattern.compile("([-0-9a-f]{36}) (-?\\d{1,18}) (-?\\d{1,18}) (-?\\d{1,18}|none)");

    private final Map<String, CoveredTime> before = new HashMap<>();
    private final Map<String, CoveredTime> inUse = new ConcurrentSkipListMap<>();

    /** A file's first and last stamps. */
    static final class CoveredTime {
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        long lastWithValues = Long.MIN_VALUE;

        void add(long stamp, boolean hasValues) {
            first = Math.min(first, stamp);
            last = Math.max(last, stamp);
            lastWithValues = hasValues ? Math.max(lastWithValues, stamp) : lastWithValues;
        }
    }

    /** Reads what {@link #toString} gave. Whatever is missing or damaged only costs the time to read those files again. */
    public FileSpans(Path saved) {
        try (Stream<String> lines = Files.lines(saved, StandardCharsets.ISO_8859_1)) {
            lines.map(LINE::matcher).filter(Matcher::matches).forEach(line -> {
                CoveredTime stamps = new CoveredTime();
                stamps.first = Long.parseLong(line.group(2));
                stamps.last = Long.parseLong(line.group(3));
                stamps.lastWithValues = line.group(4).equals("none") ? Long.MIN_VALUE : Long.parseLong(line.group(4));
                before.put(line.group(1), stamps);
            });
        } catch (IOException | UncheckedIOException e) {
            before.clear();
        }
    }

    /** It changes with the file, and with each option that bears on its stamps. */
    static String keyOf(Path file, InputOptions options) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            List<?> facts = Arrays.asList(
                    file.toAbsolutePath().normalize(),
                    attributes.size(),
                    attributes.lastModifiedTime(),
                    options.zone,
                    options.fallback == null ? null : options.fallback.zone,
                    options.dateFormatText,
                    options.sheet,
                    options.where,
                    options.missing,
                    options.format == null ? null : options.format.name(),
                    options.columns.entrySet().stream()
                            .map(column ->
                                    column.getKey() + "=" + column.getValue().header())
                            .toList());
            return UUID.nameUUIDFromBytes(facts.toString().getBytes(UTF_8)).toString();
        } catch (IOException e) {
            throw FileProblems.unreadable(file.toString(), e);
        }
    }

    @Nullable
    CoveredTime find(String key) {
        CoveredTime stamps = before.get(key);
        if (stamps != null) {
            inUse.put(key, stamps);
        }
        return stamps;
    }

    void put(String key, CoveredTime stamps) {
        if (stamps.first <= stamps.last) {
            inUse.put(key, stamps);
        }
    }

    /** A line for each file that was asked for. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        inUse.forEach((key, stamps) -> text.append(key + " " + stamps.first + " " + stamps.last + " "
                + (stamps.lastWithValues == Long.MIN_VALUE ? "none" : stamps.lastWithValues) + "\n"));
        return text.toString();
    }
}
