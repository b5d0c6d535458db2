package org.solqc.run;

import java.util.function.Consumer;
import org.solqc.engine.JudgedRow;

/** Hears how far a long run has come. */
public interface Progress {
    Progress NONE = (done, total) -> {};

    void reached(long done, long total);

    /** A sink for rows that reports every few thousand of them. */
    default Consumer<JudgedRow> counting(long total) {
        long[] done = {0};
        return row -> {
            if (++done[0] % 8192 == 0 || done[0] == total) {
                reached(done[0], total);
            }
        };
    }
}
