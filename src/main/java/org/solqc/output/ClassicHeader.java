package org.solqc.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the header of a classic NetCDF file with 64-bit offsets. Each record holds every variable that has a time, in order. */
final class ClassicHeader {
    static final int CHARACTER = 2;
    static final int INT = 4;
    static final int DOUBLE = 6;

    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;

    private final Map<String, Integer> dimensions = new LinkedHashMap<>(Map.of("time", 0));
    private final List<Described> variables = new ArrayList<>();

    /** {@code content} is null for a variable that has a time. */
    private record Described(
            String name,
            int type,
            List<String> dimensions,
            Map<String, Object> attributes,
            @Nullable ByteBuffer content) {}

    void dimension(String name, int length) {
        dimensions.put(name, length);
    }

    /** Attributes are texts, doubles, or lists of ints. */
    void series(String name, int type, Map<String, Object> attributes, String... moreDimensions) {
        variables.add(new Described(
                name,
                type,
                Stream.concat(Stream.of("time"), Stream.of(moreDimensions)).toList(),
                attributes,
                null));
    }

    void scalar(String name, double value, Map<String, Object> attributes) {
        variables.add(new Described(
                name, DOUBLE, List.of(), attributes, ByteBuffer.allocate(8).putDouble(0, value)));
    }

    void text(String name, String text, Map<String, Object> attributes) {
        byte[] bytes = text.getBytes(UTF_8);
        dimension(name + "_length", bytes.length);
        variables.add(
                new Described(name, CHARACTER, List.of(name + "_length"), attributes, ByteBuffer.wrap(padded(bytes))));
    }

    Optional<String> repeatedName() {
        Set<String> seen = new HashSet<>();
        return variables.stream()
                .map(Described::name)
                .filter(name -> !seen.add(name))
                .findFirst();
    }

    int recordBytes() {
        return variables.stream()
                .filter(variable -> variable.content() == null)
                .mapToInt(this::bytesOf)
                .sum();
    }

    /** All that comes before the first record. */
    byte[] bytes(int records, Map<String, Object> attributes) {
        try {
            return write(records, attributes, write(records, attributes, 0, false).length, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] write(int records, Map<String, Object> attributes, long headerBytes, boolean withContents)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(new byte[] {'C', 'D', 'F', 2});
        out.writeInt(records);
        out.writeInt(DIMENSIONS);
        out.writeInt(dimensions.size());
        for (Map.Entry<String, Integer> dimension : dimensions.entrySet()) {
            writeText(out, dimension.getKey());
            out.writeInt(dimension.getValue());
        }
        writeAttributes(out, attributes);
        out.writeInt(VARIABLES);
        out.writeInt(variables.size());
        long begin = headerBytes;
        for (Described variable : variables.stream()
                .sorted(Comparator.comparing(each -> each.content() == null))
                .toList()) {
            writeText(out, variable.name());
            out.writeInt(variable.dimensions().size());
            for (String dimension : variable.dimensions()) {
                out.writeInt(List.copyOf(dimensions.keySet()).indexOf(dimension));
            }
            writeAttributes(out, variable.attributes());
            out.writeInt(variable.type());
            out.writeInt(bytesOf(variable));
            out.writeLong(begin);
            begin += bytesOf(variable);
        }
        for (Described variable : variables) {
            if (withContents && variable.content() != null) {
                Channels.newChannel(out).write(variable.content().duplicate());
            }
        }
        return bytes.toByteArray();
    }

    private int bytesOf(Described variable) {
        int count = variable.dimensions().stream()
                .mapToInt(name -> Math.max(1, dimensions.getOrDefault(name, 1)))
                .reduce(1, (one, other) -> one * other);
        return variable.content() != null ? variable.content().capacity() : count * (variable.type() == DOUBLE ? 8 : 4);
    }

    private static void writeAttributes(DataOutputStream out, Map<String, Object> attributes) throws IOException {
        out.writeInt(attributes.isEmpty() ? 0 : ATTRIBUTES);
        out.writeInt(attributes.size());
        for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
            writeText(out, attribute.getKey());
            if (attribute.getValue() instanceof Double number) {
                out.writeInt(DOUBLE);
                out.writeInt(1);
                out.writeDouble(number);
            } else if (attribute.getValue() instanceof List<?> numbers) {
                out.writeInt(INT);
                out.writeInt(numbers.size());
                for (Object number : numbers) {
                    out.writeInt((Integer) number);
                }
            } else {
                out.writeInt(CHARACTER);
                writeText(out, attribute.getValue().toString());
            }
        }
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(padded(bytes));
    }

    private static byte[] padded(byte[] bytes) {
        return Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4);
    }
}
