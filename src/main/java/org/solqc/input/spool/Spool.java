package org.solqc.input.spool;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.solqc.support.TemporaryFiles;

/**
 * The rows of a series between reading and checking. Reading everything first means that bad input is refused before
 * any output exists, and that order and step are known; past a fixed budget the rows wait in a temporary file.
 */
public final class Spool implements AutoCloseable {
    private final List<Shelved> blocks = new ArrayList<>();
    private final TextCodes texts = new TextCodes();
    private long memoryLeft;
    private @Nullable Block open;
    private final TemporaryFiles temporary = new TemporaryFiles();
    private @Nullable FileChannel disk;
    private long diskSize;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    /** A sealed block: in memory, or else on disk at {@code offset}. */
    record Shelved(
            int number,
            int file,
            int width,
            boolean flagged,
            int size,
            long first,
            long last,
            @Nullable Block inMemory,
            long offset) {}

    /** For a station's own rows. */
    public Spool() {
        this(Math.min(40L << 20, Runtime.getRuntime().maxMemory() / 6));
    }

    /** A run may have many references, so each keeps little in memory. */
    public static Spool forReference() {
        return new Spool(4L << 20);
    }

    public TextCodes texts() {
        return texts;
    }

    Spool(long memoryBudget) {
        this.memoryLeft = memoryBudget;
    }

    /** Adds a copy of a row. All rows of a file have as many values, and as many flags or none. */
    public void add(int file, long stamp, double[] values, byte[] flags) {
        Block block = open;
        if (block == null || block.file != file || block.size == Block.ROWS) {
            seal();
            block = new Block(file, values.length, flags.length > 0, Block.ROWS);
            open = block;
        }
        block.add(stamp, values, flags);
    }

    /** The rows of some files in time order; of rows with one stamp, those of the file with the lower rank come first. */
    BlockMerge merge(IntPredicate files, int[] fileRanks, boolean withValues) {
        seal();
        return new BlockMerge(
                blocks.stream().filter(block -> files.test(block.file())).toList(),
                fileRanks,
                shelved -> load(shelved, withValues));
    }

    /** For each file, its first stamp as the least and its last as the most. */
    Map<Integer, LongSummaryStatistics> spans() {
        seal();
        Map<Integer, LongSummaryStatistics> spans = new TreeMap<>();
        for (Shelved block : blocks) {
            LongSummaryStatistics span = spans.computeIfAbsent(block.file(), file -> new LongSummaryStatistics());
            span.accept(block.first());
            span.accept(block.last());
        }
        return spans;
    }

    private void seal() {
        if (open == null) {
            return;
        }
        Block block = open.sealed();
        open = null;
        memoryLeft -= block.bytes();
        boolean fits = memoryLeft >= 0;
        blocks.add(new Shelved(
                blocks.size(),
                block.file,
                block.width,
                block.flags.length > 0,
                block.size,
                block.stamps[0],
                block.stamps[block.size - 1],
                fits ? block : null,
                diskSize));
        if (!fits) {
            block.writeTo(bufferFor(block));
            try {
                while (buffer.hasRemaining()) {
                    diskSize += disk().write(buffer, diskSize);
                }
            } catch (IOException e) {
                throw TemporaryFiles.problem(e);
            }
        }
    }

    private synchronized Block load(Shelved shelved, boolean withValues) {
        if (shelved.inMemory() != null) {
            return shelved.inMemory();
        }
        Block block = new Block(shelved.file(), withValues ? shelved.width() : 0, shelved.flagged(), shelved.size());
        ByteBuffer bytes = bufferFor(block);
        try {
            while (bytes.hasRemaining()) {
                if (disk().read(bytes, shelved.offset() + bytes.position()) < 0) {
                    throw new EOFException("it was cut short");
                }
            }
        } catch (IOException e) {
            throw TemporaryFiles.problem(e);
        }
        block.readFrom(bytes);
        return block;
    }

    private ByteBuffer bufferFor(Block block) {
        if (buffer.capacity() < block.bytes()) {
            buffer = ByteBuffer.allocateDirect(block.bytes()).order(ByteOrder.nativeOrder());
        }
        return buffer.clear().limit(block.bytes());
    }

    private FileChannel disk() throws IOException {
        if (disk == null) {
            disk = TemporaryFiles.openNameless(temporary.add());
        }
        return disk;
    }

    @Override
    public void close() {
        blocks.clear();
        try (temporary) {
            if (disk != null) {
                disk.close();
            }
        } catch (IOException e) {
            throw TemporaryFiles.problem(e);
        }
    }
}
