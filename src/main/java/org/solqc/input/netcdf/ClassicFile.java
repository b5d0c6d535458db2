package org.solqc.input.netcdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.solqc.error.FileProblems;
import org.solqc.error.Place;
import org.solqc.support.text.Names;

/** Reads the header of NetCDF's classic format, in its versions 1, 2 and 5, and then single values as they are asked for. */
final class ClassicFile {
    private static final int MOST_HEADER_BYTES = 16 << 20;
    private static final int MOST_ATTRIBUTES = 100_000;
    private static final int WINDOW_BYTES = 1 << 16;
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;
    private static final int CHARACTERS = 2;

    /** By the format's code for each, from 1. Characters take a byte each. */
    private static final List<NumberType> TYPES = List.of(
            NumberType.BYTE,
            NumberType.BYTE,
            NumberType.SHORT,
            NumberType.INT,
            NumberType.FLOAT,
            NumberType.DOUBLE,
            NumberType.UNSIGNED_BYTE,
            NumberType.UNSIGNED_SHORT,
            NumberType.UNSIGNED_INT,
            NumberType.LONG,
            NumberType.UNSIGNED_LONG);

    private final FileChannel file;
    private final Place place;
    private final ByteBuffer header;
    private final int version;
    private int attributesLeft = MOST_ATTRIBUTES;

    /**
     * A variable as the header has it.
     *
     * @param shape with 0 for the dimension that grows, one record at a time
     */
    private record Declared(
            String name, List<String> dimensions, List<Long> shape, Attributes attributes, int code, long begin) {
        boolean isByRecord() {
            return !shape.isEmpty() && shape.get(0) == 0;
        }

        NumberType type() {
            return TYPES.get(code - 1);
        }

        /** In all, or else in one record. */
        long count() {
            return shape.stream().skip(isByRecord() ? 1 : 0).reduce(1L, Math::multiplyExact);
        }

        long bytes() {
            return Math.multiplyExact(count(), type().bytes);
        }
    }

    private ClassicFile(FileChannel file, Place place) throws IOException {
        this.file = file;
        this.place = place;
        this.header = ByteBuffer.allocate((int) Math.min(file.size(), MOST_HEADER_BYTES));
        fill(header, 0);
        this.version = header.getInt() & 0xFF;
    }

    static NetCdfContents read(FileChannel file, Place place) throws IOException {
        try {
            return new ClassicFile(file, place).contents();
        } catch (BufferUnderflowException e) {
            throw file.size() > MOST_HEADER_BYTES
                    ? NetCdfContents.pastLimit(place, "16 MB for a header")
                    : NetCdfContents.damaged(place, "its header is cut short");
        } catch (ArithmeticException e) {
            throw NetCdfContents.damaged(place, "a size is impossibly large");
        }
    }

    private NetCdfContents contents() throws IOException {
        long claimedRecords = version == 5 ? header.getLong() : header.getInt();
        List<Map.Entry<String, Long>> dimensions = new ArrayList<>();
        for (long left = listLength(DIMENSIONS, NetCdfContents.MOST_VARIABLES, "dimensions"); left > 0; left--) {
            dimensions.add(Map.entry(text(count()), count()));
        }
        Attributes attributes = attributes();
        List<Declared> declared = new ArrayList<>();
        for (long left = listLength(VARIABLES, NetCdfContents.MOST_VARIABLES, "variables"); left > 0; left--) {
            declared.add(variable(dimensions));
        }
        List<Declared> byRecord = declared.stream().filter(Declared::isByRecord).toList();
        // Each variable's part of a record is padded to four bytes, unless it is the only one.
        long recordBytes = byRecord.stream()
                .mapToLong(variable -> byRecord.size() == 1 ? variable.bytes() : padded(variable.bytes()))
                .reduce(0, Math::addExact);
        // A file that is still being written says -1.
        long records = claimedRecords == -1 && recordBytes > 0
                ? (file.size() - byRecord.get(0).begin()) / recordBytes
                : claimedRecords;
        List<StoredVariable> variables = new ArrayList<>();
        List<NetCdfContents.TextVariable> texts = new ArrayList<>();
        for (Declared variable : declared) {
            long repeats = variable.isByRecord() ? records : 1;
            if (repeats < 0
                    || (repeats > 0
                            && Math.addExact(
                                            Math.addExact(
                                                    variable.begin(), Math.multiplyExact(repeats - 1, recordBytes)),
                                            variable.bytes())
                                    > file.size())) {
                throw NetCdfContents.damaged(place, Names.quote(variable.name()) + " runs past its end");
            }
            StoredVariable stored = new StoredVariable(
                    variable.name(),
                    variable.dimensions(),
                    variable.shape().stream()
                            .map(length -> length == 0 ? records : length)
                            .toList(),
                    variable.type(),
                    variable.attributes(),
                    new FilePiece(variable, recordBytes));
            if (variable.code() != CHARACTERS) {
                variables.add(stored);
            } else if (stored.shape().size() == 2) {
                texts.add(new NetCdfContents.TextVariable(
                        stored.name(), stored.dimensions().get(0), () -> textsOf(stored)));
            }
        }
        return new NetCdfContents(attributes, variables, texts);
    }

    private static List<String> textsOf(StoredVariable letters) {
        long width = letters.shape().get(1);
        return LongStream.range(0, letters.shape().get(0))
                .mapToObj(row -> {
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    LongStream.range(row * width, (row + 1) * width)
                            .forEach(place -> bytes.write((int) letters.stored().applyAsDouble(place)));
                    return bytes.toString(UTF_8);
                })
                .toList();
    }

    private Declared variable(List<Map.Entry<String, Long>> dimensions) {
        String name = text(count());
        long rank = count();
        if (rank > NetCdfContents.MOST_DIMENSIONS) {
            throw NetCdfContents.pastLimit(place, NetCdfContents.MOST_DIMENSIONS + " dimensions for a variable");
        }
        List<Long> shape = new ArrayList<>();
        List<String> names = new ArrayList<>();
        while (shape.size() < rank) {
            long dimension = count();
            if (dimension >= dimensions.size()
                    || (dimensions.get((int) dimension).getValue() == 0 && !shape.isEmpty())) {
                throw NetCdfContents.damaged(place, Names.quote(name) + " has a dimension that it cannot have");
            }
            shape.add(dimensions.get((int) dimension).getValue());
            names.add(dimensions.get((int) dimension).getKey());
        }
        Attributes attributes = attributes();
        int code = typeCode();
        // Its size is given too, but cannot hold a large one.
        skip(version == 5 ? 8 : 4);
        return new Declared(
                name, names, shape, attributes, code, notNegative(version == 1 ? header.getInt() : header.getLong()));
    }

    private Attributes attributes() {
        Attributes attributes = new Attributes();
        long length = listLength(ATTRIBUTES, MOST_ATTRIBUTES, "attributes");
        attributesLeft -= (int) length;
        if (attributesLeft < 0) {
            throw NetCdfContents.pastLimit(place, MOST_ATTRIBUTES + " attributes");
        }
        for (long left = length; left > 0; left--) {
            String name = text(count());
            int code = typeCode();
            long count = count();
            if (code == CHARACTERS) {
                attributes.put(name, text(count));
            } else {
                NumberType type = TYPES.get(code - 1);
                int start = skip(Math.multiplyExact(count, type.bytes));
                attributes.put(
                        name,
                        IntStream.range(0, (int) Math.min(count, 64))
                                .mapToDouble(i -> type.read(header, start + i * type.bytes))
                                .toArray(),
                        type.isFloat());
            }
        }
        return attributes;
    }

    private long listLength(int tag, int most, String what) {
        int found = header.getInt();
        long length = count();
        if (found != tag && (found != 0 || length != 0)) {
            throw NetCdfContents.damaged(place, "its list of " + what + " is not where it belongs");
        }
        if (length > most) {
            throw NetCdfContents.pastLimit(place, most + " " + what);
        }
        return length;
    }

    private int typeCode() {
        int code = header.getInt();
        if (code < 1 || code > TYPES.size()) {
            throw NetCdfContents.damaged(place, "it has a type of value that NetCDF does not");
        }
        return code;
    }

    private long count() {
        return notNegative(version == 5 ? header.getLong() : header.getInt());
    }

    private long notNegative(long number) {
        if (number < 0) {
            throw NetCdfContents.damaged(place, "a size is negative");
        }
        return number;
    }

    private String text(long length) {
        byte[] bytes = new byte[(int) Math.min(length, header.remaining())];
        header.get(skip(length), bytes);
        return new String(bytes, UTF_8);
    }

    /** Passes so many bytes and their padding, and returns where they start. */
    private int skip(long length) {
        int start = header.position();
        if (padded(length) > header.remaining()) {
            throw new BufferUnderflowException();
        }
        header.position(start + (int) padded(length));
        return start;
    }

    private static long padded(long bytes) {
        return Math.addExact(bytes, 3) / 4 * 4;
    }

    private void fill(ByteBuffer buffer, long from) throws IOException {
        buffer.clear();
        int count = 0;
        while (buffer.hasRemaining() && count >= 0) {
            count = file.read(buffer, from + buffer.position());
        }
        buffer.flip();
    }

    /** The piece of the file that holds a variable's next values. */
    private final class FilePiece implements LongToDoubleFunction {
        private final Declared variable;
        private final NumberType type;
        private final long count;
        private final long recordBytes;
        private ByteBuffer bytes = ByteBuffer.allocate(0);
        private long start;

        FilePiece(Declared variable, long recordBytes) {
            this.variable = variable;
            this.type = variable.type();
            this.count = variable.count();
            this.recordBytes = recordBytes;
        }

        @Override
        public double applyAsDouble(long index) {
            long position = variable.begin() + index / count * recordBytes + index % count * type.bytes;
            if (position < start || position + type.bytes > start + bytes.limit()) {
                bytes = bytes.capacity() == 0 ? ByteBuffer.allocate(WINDOW_BYTES) : bytes;
                start = position;
                try {
                    fill(bytes, position);
                } catch (IOException e) {
                    throw FileProblems.unreadable(place.file(), e);
                }
            }
            return type.read(bytes, (int) (position - start));
        }
    }
}
