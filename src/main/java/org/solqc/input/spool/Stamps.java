package org.solqc.input.spool;

/** A walk through the times of some rows, in order. */
interface Stamps {
    /** Moves to the next row, if there is one. */
    boolean next();

    long stamp();

    /** Moves on over some or all of the next rows that are each so far from the one before, and returns how many. */
    int skipEvery(long distance);
}
