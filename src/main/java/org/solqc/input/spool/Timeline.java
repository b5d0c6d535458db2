package org.solqc.input.spool;

import org.solqc.series.Step;
import org.solqc.series.TimeForm;

/** Gives each stamp of a series its interval. */
interface Timeline {
    /** The step of most rows. */
    Step step();

    TimeForm form();

    /** The stamp that output shows for a stamp as it was read. */
    long stamp(long read);

    long start(long stamp);

    long end(long stamp);

    /** Whether all intervals are equally long, and stamps stay as they were read. */
    default boolean hasOneLength() {
        return false;
    }
}
