package org.solqc.engine.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.profile.HistoryDefinition;
import org.solqc.series.Sample;

/** The recent rows of a series, from which each new row gets its look back. Of rows with one stamp, the first counts. */
public final class History {
    private static final int MOST_ROWS = 500_000;

    private final @Nullable SlidingWindow[] windows;
    private final long reach;
    private final boolean anyDeclared;

    /** Only ever appended to, or replaced, because the windows of earlier rows still point into it. */
    private Sample[] recent = new Sample[1024];

    private int from;
    private int to;
    private long seriesStart = Long.MAX_VALUE;

    public History(List<HistoryDefinition> declared, ToIntFunction<String> columnOf) {
        this.windows = new SlidingWindow[declared.size()];
        long longest = 0;
        for (int i = 0; i < windows.length; i++) {
            HistoryDefinition look = declared.get(i);
            int variable = columnOf.applyAsInt(look.variable());
            if (variable >= 0) {
                longest = Math.max(longest, look.length().millis());
                windows[i] = look.kind() == HistoryDefinition.Kind.WINDOW
                        ? new SlidingWindow(variable, look.length().millis())
                        : null;
            }
        }
        this.reach = longest;
        this.anyDeclared = longest > 0;
    }

    /** Takes the next row in time order. */
    public EarlierRows next(Sample sample) {
        boolean repeated = to > from && recent[to - 1].stamp() == sample.stamp();
        if (!repeated) {
            append(sample);
        }
        WindowFact[] looks = WindowFact.NONE;
        if (anyDeclared) {
            looks = new WindowFact[windows.length];
            for (int i = 0; i < windows.length; i++) {
                SlidingWindow window = windows[i];
                looks[i] = window == null ? WindowFact.EMPTY : window.advance(recent, to, repeated, seriesStart);
            }
        }
        return new EarlierRows(recent, from, to, looks);
    }

    public List<Sample> recent() {
        return List.of(Arrays.copyOfRange(recent, from, to));
    }

    private void append(Sample sample) {
        seriesStart = Math.min(seriesStart, sample.start());
        // The row before always stays, since a month's step cannot be told from this month's length.
        long oldest = sample.stamp() - Math.max(reach, sample.end() - sample.start());
        while (to - from > 1 && recent[from].stamp() < oldest && recent[from + 1].stamp() <= oldest) {
            from++;
        }
        if (to - from > MOST_ROWS) {
            throw new SolqcException("the profile's history, or the step, reaches back over more than " + MOST_ROWS
                    + " rows, which is the limit. Shorten the longest window or lag.");
        }
        if (to == recent.length) {
            recent = Arrays.copyOfRange(recent, from, from + 2 * (to - from) + 1024);
            to -= from;
            from = 0;
        }
        recent[to++] = sample;
    }
}
