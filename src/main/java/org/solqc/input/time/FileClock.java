package org.solqc.input.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;

/** Turns one file's stamps into instants, and notes what they have in common. */
public final class FileClock {
    private static final long EARLIEST = TimeForm.stampOf(LocalDate.of(1600, 1, 1));
    private static final long LATEST = TimeForm.stampOf(LocalDate.of(2200, 1, 1));

    private final String file;
    private final @Nullable ZoneId zone;
    private final @Nullable ZoneOffset fixedOffset;
    private int ownOffset = Stamp.NO_OFFSET;
    private long previous = Long.MIN_VALUE;
    private boolean descending;
    private long firstClosedDay = Long.MAX_VALUE;
    private boolean opensDays;

    public TimeForm finestForm = TimeForm.YEAR;
    public boolean onlyMidnights = true;
    public long earliest = Long.MAX_VALUE;

    /** The first line with a time of day and no zone, or 0. */
    public long zonelessLine;

    /** Whether any stamp has no offset of its own. */
    public boolean usesZone;

    /** Whether a stamp's own offset differs from the zone that was given. */
    public boolean contradicted;

    public FileClock(String file, @Nullable ZoneId zone) {
        this.file = file;
        this.zone = zone;
        this.fixedOffset = zone != null && zone.normalized() instanceof ZoneOffset offset ? offset : null;
    }

    /** The zone of the stamps' own offsets, else the one given. */
    @Nullable
    public ZoneId zone() {
        return ownOffset != Stamp.NO_OFFSET && (zone == null || contradicted)
                ? ZoneOffset.ofTotalSeconds(ownOffset)
                : zone;
    }

    /** Whether each day's rows run up to 24:00 and none has 00:00, as when hours are counted from 1 to 24. */
    public boolean countsUpTo24() {
        return !opensDays && firstClosedDay != Long.MAX_VALUE && firstClosedDay > earliest;
    }

    public long instant(Stamp stamp, long line) {
        if (stamp.local < EARLIEST || stamp.local >= LATEST) {
            throw new SolqcException(
                    file,
                    line,
                    "the time " + stamp.localTime()
                            + " lies outside the years 1600 to 2199. Correct it, or give --date-format.");
        }
        if (stamp.form.compareTo(finestForm) < 0) {
            finestForm = stamp.form;
        }
        onlyMidnights = onlyMidnights && stamp.local % Step.DAY == 0;
        long instant = stamp.local - 1000L * offsetOf(stamp, line);
        descending = instant == previous ? descending : instant < previous;
        previous = instant;
        earliest = Math.min(earliest, instant);
        if (stamp.closesDay) {
            firstClosedDay = Math.min(firstClosedDay, instant);
        } else if (!opensDays) {
            opensDays = stamp.local % Step.DAY == 0;
        }
        return instant;
    }

    private int offsetOf(Stamp stamp, long line) {
        if (stamp.hasOffset()) {
            if (stamp.offsetSeconds != ownOffset) {
                ownOffset = stamp.offsetSeconds;
                contradicted |=
                        zone != null && Zones.offsetMillis(zone, stamp.local - 1000L * ownOffset) != 1000L * ownOffset;
            }
            return ownOffset;
        }
        usesZone = true;
        if (fixedOffset != null) {
            return fixedOffset.getTotalSeconds();
        }
        if (zone != null) {
            return offsetIn(zone, stamp, line);
        }
        if (zonelessLine == 0 && stamp.form == TimeForm.INSTANT) {
            zonelessLine = line;
        }
        return ownOffset == Stamp.NO_OFFSET ? 0 : ownOffset;
    }

    private int offsetIn(ZoneId named, Stamp stamp, long line) {
        LocalDateTime local = stamp.localTime();
        ZoneOffsetTransition change = named.getRules().getTransition(local);
        if (change == null) {
            return named.getRules().getOffset(local).getTotalSeconds();
        }
        int before = change.getOffsetBefore().getTotalSeconds();
        int after = change.getOffsetAfter().getTotalSeconds();
        if (change.isGap()) {
            if (local.equals(change.getDateTimeBefore())) {
                return before;
            }
            throw new SolqcException(
                    file,
                    line,
                    local + " does not exist in " + named
                            + ": clocks skipped that hour. If the logger ignores daylight saving, give a fixed offset: --tz "
                            + Zones.name(change.getOffsetBefore()) + ".");
        }
        // The repeated hour: the order of the rows tells its first passing from its second.
        if (descending) {
            return stamp.local - 1000L * after < previous ? after : before;
        }
        return stamp.local - 1000L * before > previous ? before : after;
    }
}
