package org.solqc.input.time;

import org.solqc.series.Step;

/** Some tables end each date with 00:00 where they mean 24:00. The order of the rows shows that. */
public final class ClosingMidnights {
    private long previous = Long.MIN_VALUE;
    private long distance;
    private long lastOpening = Long.MIN_VALUE;

    /** Moves a midnight to the end of its date if that is the next step, and the date had no midnight before. */
    public boolean mend(Stamp stamp) {
        boolean closes = distance > 0
                && distance < Step.DAY
                && stamp.local == previous + distance - Step.DAY
                && stamp.local % Step.DAY == 0
                && stamp.local != lastOpening;
        if (closes) {
            stamp.local += Step.DAY;
            stamp.closesDay = true;
        } else if (stamp.local % Step.DAY == 0) {
            lastOpening = stamp.local;
        }
        distance = previous == Long.MIN_VALUE ? 0 : stamp.local - previous;
        previous = stamp.local;
        return closes;
    }
}
