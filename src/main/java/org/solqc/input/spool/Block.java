package org.solqc.input.spool;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;

/** Up to a few thousand rows of one file, sorted by stamp once sealed. */
final class Block {
    static final int ROWS = 4096;

    final int file;
    final int width;
    int size;
    long[] stamps;
    double[] values;

    /** Empty where the source has no flags. */
    byte[] flags;

    Block(int file, int width, boolean flagged, int capacity) {
        this.file = file;
        this.width = width;
        this.stamps = new long[capacity];
        this.values = new double[capacity * width];
        this.flags = new byte[flagged ? capacity * width : 0];
    }

    void add(long stamp, double[] rowValues, byte[] rowFlags) {
        stamps[size] = stamp;
        System.arraycopy(rowValues, 0, values, size * width, width);
        if (flags.length > 0) {
            System.arraycopy(rowFlags, 0, flags, size * width, width);
        }
        size++;
    }

    /** This block without spare room, in order of stamp; rows of one stamp keep their order. */
    Block sealed() {
        boolean sorted = true;
        for (int i = 1; i < size; i++) {
            sorted &= stamps[i - 1] <= stamps[i];
        }
        if (sorted && size == stamps.length) {
            return this;
        }
        Integer[] order = new Integer[size];
        for (int i = 0; i < size; i++) {
            order[i] = i;
        }
        Arrays.sort(order, Comparator.comparingLong(row -> stamps[row]));
        Block copy = new Block(file, width, flags.length > 0, size);
        for (int from : order) {
            copy.stamps[copy.size] = stamps[from];
            System.arraycopy(values, from * width, copy.values, copy.size * width, width);
            if (flags.length > 0) {
                System.arraycopy(flags, from * width, copy.flags, copy.size * width, width);
            }
            copy.size++;
        }
        return copy;
    }

    int bytes() {
        return Long.BYTES * stamps.length + Double.BYTES * values.length + flags.length;
    }

    void writeTo(ByteBuffer buffer) {
        buffer.asLongBuffer().put(stamps);
        buffer.position(Long.BYTES * stamps.length).asDoubleBuffer().put(values);
        buffer.position(bytes() - flags.length).put(flags).flip();
    }

    void readFrom(ByteBuffer buffer) {
        size = stamps.length;
        buffer.position(0).asLongBuffer().get(stamps);
        buffer.position(Long.BYTES * stamps.length).asDoubleBuffer().get(values);
        buffer.position(bytes() - flags.length).get(flags);
    }
}
