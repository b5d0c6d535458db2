package org.solqc.engine.history;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.solqc.profile.HistoryDefinition;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.solar.Sun;

/**
 * Takes a series' rows in time order, and gives each back with its {@link Surroundings} as soon as the rows that it looks
 * ahead to have come. Of rows with one stamp, the first counts. For one thread.
 */
public final class History {
    private static final @Nullable Object[] NOTHING = {};

    private final RowBuffer rows = new RowBuffer();
    private final Deque<Sample> waiting = new ArrayDeque<>();
    private final @Nullable Look[] looks;
    private final boolean anyLook;
    private final @Nullable Sun sun;
    private long longestLag;
    private long longestLead;
    private long index = -1;
    private long oldestForLags;
    private @Nullable Surroundings latest;

    /** A declared look on one column of the series; the column is -1 if the look is to see nothing. */
    public record Request(HistoryDefinition definition, int column) {}

    /** {@code again} gives the same rows once more, so that a very long run need not be held; live rows have none. */
    public History(List<Request> requests, SeriesInfo info, @Nullable Sun sun, Optional<Iterable<Sample>> again) {
        looks = new Look[requests.size()];
        for (int i = 0; i < looks.length; i++) {
            HistoryDefinition look = requests.get(i).definition();
            int column = requests.get(i).column();
            switch (column < 0 ? HistoryDefinition.Kind.LAG : look.kind()) {
                case WINDOW -> looks[i] = new SlidingWindow(column, look.millis(), 0);
                case CENTRED -> looks[i] = new SlidingWindow(column, look.millis(), look.millis() / 2);
                case DAY -> looks[i] = new DayWindow(column, info);
                case RUN -> looks[i] = new RunLook(column, look.tolerance(), again);
                case LEAD -> longestLead = Math.max(longestLead, look.millis());
                case LAG, STEP -> longestLag = Math.max(longestLag, column < 0 ? 0 : look.millis());
            }
        }
        this.anyLook = Arrays.stream(looks).anyMatch(Objects::nonNull);
        this.sun = anyLook ? sun : null;
    }

    public void add(Sample sample) {
        if (rows.end() == 0 || rows.last().stamp() != sample.stamp()) {
            rows.append(
                    sample,
                    sun == null
                            ? Double.NaN
                            : sun.over(sample.start(), sample.end()).toa());
        }
        waiting.addLast(sample);
    }

    /** Says that no more rows will come, which settles all that wait. */
    public void end() {
        rows.markEnded();
    }

    /** The next row; null if there is none, or if it needs rows that have not come yet. */
    public @Nullable Surroundings poll() {
        Sample sample = waiting.peekFirst();
        if (sample == null) {
            return null;
        }
        if (latest != null && latest.sample().stamp() == sample.stamp()) {
            return latest.of(waiting.removeFirst());
        }
        if (!isSettled(sample, index + 1)) {
            return null;
        }
        waiting.removeFirst();
        index++;
        long oldest = oldestForLags(sample);
        @Nullable Object[] seen = anyLook ? new Object[looks.length] : NOTHING;
        for (int i = 0; i < seen.length; i++) {
            Look look = looks[i];
            if (look != null) {
                seen[i] = look.at(rows, index);
                oldest = Math.min(oldest, look.oldestNeeded(index));
            }
        }
        rows.dropBefore(oldest);
        latest = new Surroundings(sample, rows.slice(rows.first(), rows.end()), index, seen);
        return latest;
    }

    /** The next row of a whole series, from which it takes as many as it needs; null at the end. */
    public @Nullable Surroundings next(Iterator<Sample> samples) {
        Surroundings row = poll();
        while (row == null && samples.hasNext()) {
            add(samples.next());
            row = poll();
        }
        if (row == null) {
            end();
            row = poll();
        }
        return row;
    }

    private boolean isSettled(Sample sample, long next) {
        for (Look look : looks) {
            if (look != null && !look.isSettled(rows, next)) {
                return false;
            }
        }
        return rows.reaches(sample.stamp() + longestLead);
    }

    /** The row before always stays, since a month's step cannot be told from this month's length. */
    private long oldestForLags(Sample sample) {
        long stamp = sample.stamp() - Math.max(longestLag, sample.end() - sample.start());
        while (oldestForLags < index - 1 && rows.get(oldestForLags + 1).stamp() <= stamp) {
            oldestForLags++;
        }
        return oldestForLags;
    }

    /** The rows that were given back, and that later ones can still see. */
    public List<Sample> recent() {
        return LongStream.rangeClosed(rows.first(), index).mapToObj(rows::get).toList();
    }

    /** The rows that have not been given back yet. */
    public List<Sample> waiting() {
        return List.copyOf(waiting);
    }
}
