package org.solqc.input.netcdf;

import io.jhdf.AttributeImpl;
import io.jhdf.ObjectHeader;
import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.HugeFractalHeapObjectUnfilteredRecord;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Reads the attributes of an HDF5 object. Where there are many, they lie in a "fractal heap". The library loses its way
 * in one that has long attributes, so they are looked up here, by section III.G of the format's specification.
 */
final class Hdf5Attributes {
    private static final int HEAP_HEADER_BYTES = 142;
    private static final int HUGE_OBJECT = 1;
    private static final long NO_ADDRESS = -1;

    private final HdfBackingStorage file;
    private final long hugeIndex;
    private final int width;
    private final long firstBlockBytes;
    private final long largestBlockBytes;
    private final int offsetBytes;
    private final long root;
    private final boolean rootIsTable;

    /** The places are those of a file with addresses of eight bytes, as all of NetCDF's are. */
    private Hdf5Attributes(HdfBackingStorage file, long heap) {
        this.file = file;
        ByteBuffer header = file.readBufferFromAddress(heap, HEAP_HEADER_BYTES);
        hugeIndex = header.getLong(22);
        width = header.getShort(110);
        firstBlockBytes = header.getLong(112);
        largestBlockBytes = header.getLong(120);
        offsetBytes = (header.getShort(128) + 7) / 8;
        root = header.getLong(132);
        rootIsTable = header.getShort(140) > 0;
    }

    static Collection<Attribute> of(Node node) {
        HdfBackingStorage file = node.getHdfFile().getHdfBackingStorage();
        ObjectHeader header = ObjectHeader.readObjectHeader(file, node.getAddress());
        if (file.getSizeOfOffsets() != Long.BYTES || file.getSizeOfLengths() != Long.BYTES) {
            return node.getAttributes().values();
        }
        List<AttributeMessage> messages = new ArrayList<>(header.getMessagesOfType(AttributeMessage.class));
        for (AttributeInfoMessage dense : header.getMessagesOfType(AttributeInfoMessage.class)) {
            if (dense.getFractalHeapAddress() != NO_ADDRESS) {
                Hdf5Attributes heap = new Hdf5Attributes(file, dense.getFractalHeapAddress());
                new BTreeV2<AttributeNameForIndexedAttributesRecord>(file, dense.getAttributeNameBTreeAddress())
                        .getRecords()
                        .forEach(entry -> messages.add(
                                new AttributeMessage(heap.object(entry.getHeapId()), file, entry.getFlags())));
            }
        }
        return messages.stream()
                .<Attribute>map(message -> new AttributeImpl(file, node, message))
                .toList();
    }

    private ByteBuffer object(ByteBuffer id) {
        if (id.get() >> 4 == HUGE_OBJECT) {
            long key = littleEndian(id, id.remaining());
            return new BTreeV2<HugeFractalHeapObjectUnfilteredRecord>(file, hugeIndex)
                    .getRecords().stream()
                            .filter(huge -> huge.getId() == key)
                            .map(huge ->
                                    file.readBufferFromAddress(huge.getAddress(), Math.toIntExact(huge.getLength())))
                            .findFirst()
                            .orElseThrow();
        }
        long offset = littleEndian(id, offsetBytes);
        return file.readBufferFromAddress(
                rootIsTable ? addressIn(root, offset) : root + offset, (int) littleEndian(id, id.remaining()));
    }

    /** A table's rows hold blocks that double in size from the third row on. Blocks past the largest size are tables again. */
    private long addressIn(long table, long offset) {
        long rest = offset;
        long blockBytes = firstBlockBytes;
        int row = 0;
        while (rest >= width * blockBytes && row < Long.SIZE) {
            rest -= width * blockBytes;
            blockBytes *= row++ == 0 ? 1 : 2;
        }
        long entries = table + "FHIB".length() + 1 + Long.BYTES + offsetBytes;
        long block = file.readBufferFromAddress(
                        entries + Long.BYTES * ((long) row * width + rest / blockBytes), Long.BYTES)
                .getLong();
        return blockBytes > largestBlockBytes ? addressIn(block, rest % blockBytes) : block + rest % blockBytes;
    }

    private static long littleEndian(ByteBuffer bytes, int count) {
        long number = 0;
        for (int i = 0; i < count; i++) {
            number |= Byte.toUnsignedLong(bytes.get()) << (8 * i);
        }
        return number;
    }
}
