package org.solqc.input.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.support.text.Names;

/** Reads NetCDF-4, which is HDF5, one chunk of values at a time. Only the root group is read, and no link is followed. */
final class Hdf5File {
    private static final int MOST_CHUNK_BYTES = 64 << 20;
    private static final int MOST_CHUNKS = 2_000_000;

    static {
        FilterManager.addFilter(new Fletcher32());
    }

    private final Place place;

    private Hdf5File(Place place) {
        this.place = place;
    }

    static NetCdfContents read(FileChannel file, Place place) throws IOException {
        if (file.size() > Integer.MAX_VALUE) {
            throw place.problem(
                    "is larger than the limit of 2 GB for NetCDF-4. Split it by years, and name the parts.");
        }
        // Mapped as a whole, since the library would otherwise map each chunk.
        ByteBuffer bytes = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
        Hdf5File reader = new Hdf5File(place);
        return reader.guarded(() -> reader.contents(HdfFile.fromByteBuffer(bytes)));
    }

    /** The library trusts what a file says, so a damaged one can make it fail in any way. */
    private <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (SolqcException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            throw place.problem(
                    "is damaged, or is stored in chunks that are too large or too many for the memory. Rewrite it with 'nccopy -k classic', or give more memory with JAVA_OPTS=-Xmx2g.");
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            throw place.problem(
                    "is a NetCDF-4 file that is truncated or damaged, or is compressed in a way that solqc cannot read. Fetch it again, or rewrite it with 'nccopy -d1'.",
                    e);
        }
    }

    private NetCdfContents contents(HdfFile root) {
        Collection<Node> nodes = root.getChildren().values();
        if (nodes.size() > NetCdfContents.MOST_VARIABLES) {
            throw NetCdfContents.pastLimit(place, NetCdfContents.MOST_VARIABLES + " variables");
        }
        Map<Long, String> names = new HashMap<>();
        List<DatasetBase> all = nodes.stream()
                .filter(node -> !node.isLink() && node instanceof DatasetBase)
                .map(DatasetBase.class::cast)
                .sorted(Comparator.comparing(Node::getName))
                .toList();
        all.forEach(data -> names.put(data.getAddress(), data.getName()));
        List<StoredVariable> variables = new ArrayList<>();
        List<NetCdfContents.TextVariable> texts = new ArrayList<>();
        Map<String, Long> lengths = new HashMap<>();
        for (DatasetBase data : all) {
            Collection<Attribute> own = Hdf5Attributes.of(data);
            Attributes attributes = attributesOf(own);
            List<String> dimensions = dimensionsOf(data, own, names);
            List<Long> shape =
                    Arrays.stream(data.getDimensions()).asLongStream().boxed().toList();
            if (attributes.text("NAME").startsWith("This is a netCDF dimension")) {
                continue;
            }
            IntStream.range(0, shape.size())
                    .forEach(axis -> lengths.merge(dimensions.get(axis), shape.get(axis), Math::max));
            typeOf(data)
                    .ifPresent(type -> variables.add(new StoredVariable(
                            data.getName(),
                            dimensions,
                            shape,
                            type,
                            attributes,
                            new Chunks(data, type, attributes.number("_FillValue", type.unwritten)))));
            if (data.getJavaType() == String.class && !shape.isEmpty()) {
                texts.add(new NetCdfContents.TextVariable(
                        data.getName(),
                        dimensions.get(0),
                        () -> guarded(() -> Arrays.stream((Object[]) data.getData())
                                .map(text -> text instanceof String[] letters
                                        ? String.join("", letters)
                                        : String.valueOf(text))
                                .toList())));
            }
        }
        // Along a dimension that grows, each variable is only as long as it has been written.
        return new NetCdfContents(
                attributesOf(Hdf5Attributes.of(root)),
                variables.stream()
                        .map(variable -> {
                            StoredVariable whole = variable;
                            for (String dimension : variable.dimensions()) {
                                long written = variable.length(dimension);
                                long length = lengths.getOrDefault(dimension, written);
                                whole = length == written
                                        ? whole
                                        : whole.along(dimension, length, place -> place < written ? place : -1);
                            }
                            return whole;
                        })
                        .toList(),
                texts);
    }

    /** In plain HDF5 they have no names, so those of one length are taken for one. */
    private static List<String> dimensionsOf(Dataset data, Collection<Attribute> attributes, Map<Long, String> names) {
        int[] shape = data.getDimensions();
        Object[] listed = attributes.stream()
                .filter(attribute -> attribute.getName().equals("DIMENSION_LIST"))
                .map(attribute -> (Object[]) attribute.getData())
                .findFirst()
                .orElse(new Object[0]);
        boolean isDimension =
                attributes.stream().anyMatch(attribute -> attribute.getName().equals("CLASS"));
        return IntStream.range(0, shape.length)
                .mapToObj(axis -> axis < listed.length && listed[axis] instanceof long[] scales && scales.length > 0
                        ? names.getOrDefault(scales[0], "of " + shape[axis])
                        : isDimension && axis == 0 ? data.getName() : "of " + shape[axis])
                .toList();
    }

    private static Optional<NumberType> typeOf(Dataset data) {
        int bytes = data.getDataType().getSize();
        if (data.getDataType() instanceof FixedPoint whole) {
            return Arrays.stream(NumberType.values())
                    .filter(type -> type.bytes == bytes && type.name().startsWith("UNSIGNED") != whole.isSigned())
                    .findFirst();
        }
        return data.getDataType() instanceof FloatingPoint
                ? Stream.of(NumberType.FLOAT, NumberType.DOUBLE)
                        .filter(type -> type.bytes == bytes)
                        .findFirst()
                : Optional.empty();
    }

    private static Attributes attributesOf(Collection<Attribute> all) {
        Attributes attributes = new Attributes();
        for (Attribute attribute : all) {
            Object data = attribute.isEmpty() || attribute.getName().matches("(DIMENSION|REFERENCE)_LIST")
                    ? null
                    : attribute.getData();
            List<Object> items = data == null
                    ? List.of()
                    : !data.getClass().isArray()
                            ? List.of(data)
                            : IntStream.range(0, Math.min(64, Array.getLength(data)))
                                    .mapToObj(i -> Array.get(data, i))
                                    .toList();
            if (items.stream().allMatch(String.class::isInstance)) {
                attributes.put(
                        attribute.getName(), items.stream().map(String::valueOf).collect(Collectors.joining(" ")));
            } else if (items.stream().allMatch(Number.class::isInstance)) {
                attributes.put(
                        attribute.getName(),
                        items.stream()
                                .mapToDouble(item -> item instanceof Float single
                                        ? NumberType.asWritten(single)
                                        : ((Number) item).doubleValue())
                                .toArray(),
                        items.get(0) instanceof Float || items.get(0) instanceof Double);
            }
        }
        return attributes;
    }

    /** A variable's values. The library's own slices of chunked data miss chunks, so these are fetched whole. */
    private final class Chunks implements LongToDoubleFunction {
        private final DatasetBase data;
        private final NumberType type;
        private final double unwritten;
        private final int[] shape;
        private int[] chunkShape = {};

        /** The last two, since a time's two bounds may lie in one each. */
        private final Deque<Chunk> recent = new ArrayDeque<>();

        Chunks(DatasetBase data, NumberType type, double unwritten) {
            this.data = data;
            this.type = type;
            this.unwritten = unwritten;
            this.shape = data.getDimensions();
        }

        @Override
        public double applyAsDouble(long index) {
            if (recent.isEmpty()) {
                chunkShape = guarded(this::chunkShape);
            }
            long number = 0;
            long chunksBefore = 1;
            long within = 0;
            long valuesBefore = 1;
            long rest = index;
            for (int axis = shape.length - 1; axis >= 0; rest /= shape[axis--]) {
                long along = rest % shape[axis];
                number += along / chunkShape[axis] * chunksBefore;
                within += along % chunkShape[axis] * valuesBefore;
                chunksBefore *= shape[axis];
                valuesBefore *= chunkShape[axis];
            }
            ByteBuffer bytes = chunk(number, index, valuesBefore * type.bytes);
            return bytes == null ? unwritten : type.read(bytes, (int) (within * type.bytes));
        }

        private int[] chunkShape() {
            if (!(data instanceof ChunkedDataset chunked)) {
                return shape;
            }
            int[] lengths = Arrays.copyOf(chunked.getChunkDimensions(), shape.length);
            long values = Arrays.stream(lengths).asLongStream().reduce(1, Math::multiplyExact);
            if (Arrays.stream(lengths).anyMatch(length -> length <= 0)
                    || values > MOST_CHUNK_BYTES / type.bytes
                    || data.getSize() / values > MOST_CHUNKS) {
                throw place.problem(Names.quote(data.getName()) + " is past the limits of 64 MB for a chunk and "
                        + MOST_CHUNKS + " chunks. Rewrite the file with 'nccopy -k classic'.");
            }
            return lengths;
        }

        private @Nullable ByteBuffer chunk(long number, long index, long length) {
            for (Chunk chunk : recent) {
                if (chunk.number() == number) {
                    return chunk.bytes();
                }
            }
            if (recent.size() == 2 || (shape.length == 1 && !recent.isEmpty())) {
                recent.removeLast();
            }
            ByteBuffer bytes = guarded(() -> fetch(index)).orElse(null);
            if (bytes != null && bytes.limit() < length) {
                throw NetCdfContents.damaged(place, Names.quote(data.getName()) + " has a chunk that is cut short");
            }
            recent.addFirst(new Chunk(number, bytes));
            return bytes;
        }

        /** Empty where nothing was written. */
        private Optional<ByteBuffer> fetch(long index) {
            ByteOrder order = ((OrderedDataType) data.getDataType()).getByteOrder();
            if (!(data instanceof ChunkedDataset chunked)) {
                return data.isEmpty()
                        ? Optional.empty()
                        : Optional.of(data.getDataBuffer().slice().order(order));
            }
            int[] corner = new int[shape.length];
            long rest = index;
            for (int axis = shape.length - 1; axis >= 0; rest /= shape[axis--]) {
                corner[axis] = (int) (rest % shape[axis] / chunkShape[axis] * chunkShape[axis]);
            }
            try {
                return Optional.of(
                        ByteBuffer.wrap(chunked.getDecompressedChunk(corner)).order(order));
            } catch (HdfException e) {
                if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
                    return Optional.empty();
                }
                throw e;
            }
        }
    }

    private record Chunk(long number, @Nullable ByteBuffer bytes) {}
}
