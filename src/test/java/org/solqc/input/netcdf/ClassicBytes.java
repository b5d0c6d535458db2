package org.solqc.input.netcdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes small classic NetCDF files, in which every variable is a float or a short with a value for each record. */
final class ClassicBytes {
    private final int version;
    private final List<Entry> variables = new ArrayList<>();
    private Map<String, Object> attributes = Map.of();

    @SuppressWarnings("ArrayRecordComponent")
    private record Entry(String name, boolean packed, int width, Map<String, Object> attributes, double[] values) {}

    ClassicBytes(int version) {
        this.version = version;
    }

    ClassicBytes attributes(Map<String, Object> ofFile) {
        attributes = ofFile;
        return this;
    }

    /** With twice as many values as the first variable, it has a second dimension of two. */
    ClassicBytes floats(String name, Map<String, Object> own, double... values) {
        variables.add(new Entry(
                name,
                false,
                variables.isEmpty() ? 1 : values.length / variables.get(0).values().length,
                own,
                values));
        return this;
    }

    ClassicBytes shorts(String name, Map<String, Object> own, double... values) {
        variables.add(new Entry(name, true, 1, own, values));
        return this;
    }

    byte[] bytes() {
        ByteBuffer file = header(header(0).position());
        for (int record = 0; record < variables.get(0).values().length; record++) {
            for (Entry variable : variables) {
                for (int i = 0; i < variable.width(); i++) {
                    double value = variable.values()[variable.width() * record + i];
                    file = variable.packed()
                            ? file.putShort((short) value).putShort((short) 0)
                            : file.putFloat((float) value);
                }
            }
        }
        byte[] bytes = new byte[file.position()];
        file.get(0, bytes);
        return bytes;
    }

    private ByteBuffer header(int dataStart) {
        ByteBuffer file = ByteBuffer.allocate(1 << 14).put(new byte[] {'C', 'D', 'F', (byte) version});
        count(file, variables.get(0).values().length);
        count(file.putInt(10), 2);
        count(text(file, "time"), 0);
        count(text(file, "two"), 2);
        attributes(file, attributes);
        count(file.putInt(11), variables.size());
        int begin = dataStart;
        for (Entry variable : variables) {
            count(text(file, variable.name()), variable.width());
            IntStream.range(0, variable.width()).forEach(dimension -> count(file, dimension));
            attributes(file, variable.attributes());
            count(file.putInt(variable.packed() ? 3 : 5), 4 * variable.width());
            (version == 1 ? file : file.putInt(0)).putInt(begin);
            begin += 4 * variable.width();
        }
        return file;
    }

    private void attributes(ByteBuffer file, Map<String, Object> all) {
        count(file.putInt(all.isEmpty() ? 0 : 12), all.size());
        new TreeMap<>(all).forEach((name, value) -> {
            text(file, name);
            if (value instanceof String words) {
                text(file.putInt(2), words);
            } else {
                List<?> numbers = value instanceof List<?> list ? list : List.of(value);
                count(file.putInt(6), numbers.size());
                numbers.forEach(number -> file.putDouble(((Number) number).doubleValue()));
            }
        });
    }

    private ByteBuffer text(ByteBuffer file, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        count(file, bytes.length);
        return file.put(Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4));
    }

    private void count(ByteBuffer file, int number) {
        (version == 5 ? file.putInt(0) : file).putInt(number);
    }
}
