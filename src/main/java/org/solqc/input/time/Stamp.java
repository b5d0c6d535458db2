package org.solqc.input.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.solqc.series.TimeForm;

/** A time as a row gives it. One is reused for all rows of a file. */
public final class Stamp {
    static final int NO_OFFSET = Integer.MIN_VALUE;

    /** Milliseconds since the file's clock showed 1970-01-01 00:00. */
    public long local;

    int offsetSeconds = NO_OFFSET;
    TimeForm form = TimeForm.INSTANT;

    public void set(long newLocal, int newOffsetSeconds, TimeForm newForm) {
        local = newLocal;
        offsetSeconds = newOffsetSeconds;
        form = newForm;
    }

    boolean hasOffset() {
        return offsetSeconds != NO_OFFSET;
    }

    public LocalDateTime localTime() {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(local), ZoneOffset.UTC);
    }
}
