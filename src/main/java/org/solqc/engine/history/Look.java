package org.solqc.engine.history;

/** One thing that rows can see of the rows around them. It is asked about each row in turn, by its index. */
interface Look {
    /** Whether all the rows that it needs for this one have come. */
    boolean isSettled(RowBuffer rows, long index);

    /** What the row sees, once that is settled. */
    Object at(RowBuffer rows, long index);

    /** The index of the oldest row that it may need again, after it was asked about {@code index}. */
    long oldestNeeded(long index);
}
