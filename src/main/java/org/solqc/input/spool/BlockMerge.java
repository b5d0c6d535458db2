package org.solqc.input.spool;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;

/** Walks sorted blocks in time order. A block is loaded only when its first stamp is due, so memory follows overlap. */
final class BlockMerge implements Stamps {
    private final Deque<Spool.Shelved> waiting;
    private final PriorityQueue<Cursor> started = new PriorityQueue<>();
    private final int[] fileRanks;
    private final Function<Spool.Shelved, Block> loader;
    private Cursor current = new Cursor(new Block(0, 0, false, 0), 0);

    /** The current block can be followed without a look at the others while its stamps stay below this. */
    private long aloneUntil = Long.MIN_VALUE;

    private static final class Cursor implements Comparable<Cursor> {
        final Block block;
        final long rank;
        int row;

        Cursor(Block block, long rank) {
            this.block = block;
            this.rank = rank;
        }

        long stamp() {
            return block.stamps[row];
        }

        @Override
        public int compareTo(Cursor other) {
            return stamp() != other.stamp() ? Long.compare(stamp(), other.stamp()) : Long.compare(rank, other.rank);
        }
    }

    BlockMerge(List<Spool.Shelved> blocks, int[] fileRanks, Function<Spool.Shelved, Block> loader) {
        List<Spool.Shelved> sorted = new ArrayList<>(blocks);
        sorted.sort(Comparator.comparingLong(Spool.Shelved::first));
        this.waiting = new ArrayDeque<>(sorted);
        this.fileRanks = fileRanks;
        this.loader = loader;
    }

    @Override
    public boolean next() {
        return (++current.row < current.block.size && current.stamp() < aloneUntil) || switchBlock();
    }

    @Override
    public int skipEvery(long distance) {
        long[] stamps = current.block.stamps;
        int last = current.block.size - 1;
        int row = current.row;
        while (row < last && stamps[row + 1] - stamps[row] == distance && stamps[row + 1] < aloneUntil) {
            row++;
        }
        int skipped = row - current.row;
        current.row = row;
        return skipped;
    }

    private boolean switchBlock() {
        if (current.row < current.block.size) {
            started.add(current);
        }
        while (!waiting.isEmpty() && waiting.getFirst().first() <= earliestStarted()) {
            Spool.Shelved due = waiting.removeFirst();
            started.add(new Cursor(loader.apply(due), ((long) fileRanks[due.file()] << 32) + due.number()));
        }
        if (started.isEmpty()) {
            return false;
        }
        current = started.remove();
        aloneUntil = Math.min(
                earliestStarted(),
                waiting.isEmpty() ? Long.MAX_VALUE : waiting.getFirst().first());
        return true;
    }

    private long earliestStarted() {
        return started.isEmpty() ? Long.MAX_VALUE : started.element().stamp();
    }

    @Override
    public long stamp() {
        return current.stamp();
    }

    Block block() {
        return current.block;
    }

    int row() {
        return current.row;
    }
}
