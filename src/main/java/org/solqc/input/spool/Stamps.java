package org.solqc.input.spool;

/** A walk through the times of some rows, in order. */
interface Stamps {
    /** Moves to the next row, if there is one. */
    boolean next();

    long stamp();
}
