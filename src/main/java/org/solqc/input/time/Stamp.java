package org.solqc.input.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;

/** A time as a row gives it. One is reused for all rows of a file. */
public final class Stamp {
    static final int NO_OFFSET = Integer.MIN_VALUE;

    /** Milliseconds since the file's clock showed 1970-01-01 00:00. */
    public long local;

    int offsetSeconds = NO_OFFSET;
    TimeForm form = TimeForm.INSTANT;

    /** Whether it was written as the end of the day before, 24:00. */
    boolean closesDay;

    public void set(long newLocal, int newOffsetSeconds, TimeForm newForm) {
        local = newLocal;
        offsetSeconds = newOffsetSeconds;
        form = newForm;
        closesDay = false;
    }

    /** Sets it to a time of day, with or without an offset of its own. */
    public void set(long newLocal, @Nullable ZoneOffset offset) {
        set(newLocal, offset == null ? NO_OFFSET : offset.getTotalSeconds(), TimeForm.INSTANT);
    }

    /** Its own offset, or else the zone that is given. */
    public @Nullable ZoneId zoneOr(@Nullable ZoneId given) {
        return hasOffset() ? ZoneOffset.ofTotalSeconds(offsetSeconds) : given;
    }

    /** The instant, which may be an hour off where the clocks change; without any zone, the clock's own reading. */
    public long roughInstant(@Nullable ZoneId given) {
        ZoneId zone = zoneOr(given);
        return local - (zone == null ? 0 : Zones.offsetMillis(zone, local));
    }

    public boolean isTimeOfDay() {
        return form == TimeForm.INSTANT;
    }

    public boolean hasOffset() {
        return offsetSeconds != NO_OFFSET;
    }

    public LocalDateTime localTime() {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(local), ZoneOffset.UTC);
    }
}
