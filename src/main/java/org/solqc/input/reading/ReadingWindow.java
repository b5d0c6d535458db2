package org.solqc.input.reading;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.solqc.error.SolqcException;
import org.solqc.series.Step;

/** The time to which the reading of one series is confined, and what was seen up to its end. For one thread. */
public final class ReadingWindow {
    /** So few rows tell neither a step nor a fault. */
    private static final int TOO_FEW_ROWS = 2;

    public final long from;
    public final long until;
    private final FileSpans known;
    private long rows;
    private long lastSeen = Long.MIN_VALUE;
    private long lastBefore = Long.MIN_VALUE;
    private boolean empty;
    private FileSpans.CoveredTime ofFile = new FileSpans.CoveredTime();

    /** In epoch milliseconds. */
    public ReadingWindow(long from, long until, FileSpans known) {
        this.from = from;
        this.until = until;
        this.known = known;
    }

    /** The same time, for another series. */
    public ReadingWindow again() {
        return new ReadingWindow(from, until, known);
    }

    /** The latest stamp before its end with any value, also if that lies before its start. */
    public OptionalLong lastSeen() {
        return lastSeen == Long.MIN_VALUE ? OptionalLong.empty() : OptionalLong.of(lastSeen);
    }

    /** The same before its start. */
    public OptionalLong lastBefore() {
        return lastBefore == Long.MIN_VALUE ? OptionalLong.empty() : OptionalLong.of(lastBefore);
    }

    private void see(long stamp) {
        lastSeen = Math.max(lastSeen, stamp);
        lastBefore = stamp < from ? Math.max(lastBefore, stamp) : lastBefore;
    }

    /** Whether the files could be read, and have next to no rows in it. */
    public boolean isEmpty() {
        return empty;
    }

    /** Reads those of the files that may have rows in it. Throws if they have too few. */
    public void readEach(List<Path> files, InputOptions options, Consumer<Path> reader) {
        rows = 0;
        for (Path file : files) {
            String key = FileSpans.keyOf(file, options);
            FileSpans.CoveredTime before = known.find(key);
            if (before != null && before.last < from) {
                see(before.lastWithValues);
            } else if (before == null || before.first < until) {
                ofFile = new FileSpans.CoveredTime();
                reader.accept(file);
                known.put(key, ofFile);
            }
        }
        empty = rows <= TOO_FEW_ROWS;
        if (empty) {
            throw new SolqcException("there are no rows since " + Instant.ofEpochMilli(from) + ".");
        }
    }

    /** Notes a row, and says whether it lies within. A date does so only once its day is over. */
    boolean admits(long stamp, boolean isTimeOfDay, double[] values) {
        boolean hasValues = false;
        for (double value : values) {
            hasValues |= !Double.isNaN(value);
        }
        ofFile.add(stamp, hasValues);
        if (isTimeOfDay ? stamp >= until : stamp + Step.DAY > until) {
            return false;
        }
        if (hasValues) {
            see(stamp);
        }
        rows += stamp >= from ? 1 : 0;
        return stamp >= from;
    }
}
