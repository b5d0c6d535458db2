package org.solqc.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solqc.engine.JudgedRow;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Step;

/** Checks a few stretches of a series once more, this time keeping the numbers that the rules tested. */
final class EpisodeReplay {
    private static final long MOST_ROWS = 1500;

    /** Stamps, both included. */
    record StampRange(long from, long to) {
        boolean holds(long stamp) {
            return stamp >= from && stamp <= to;
        }
    }

    private EpisodeReplay() {}

    /** The rows of each span; of data finer than a minute, an even choice of them. */
    static Map<StampRange, List<JudgedRow>> of(CheckedSeries series, List<StampRange> spans) {
        long stride = Step.DAY / series.info().step().millis() / MOST_ROWS + 1;
        StampRange[] wanted = spans.toArray(StampRange[]::new);
        Map<StampRange, List<JudgedRow>> rows = new HashMap<>();
        spans.forEach(span -> rows.put(span, new ArrayList<>()));
        long[] seen = {0};
        series.newPass(true)
                .only(
                        stamp -> anyHolds(wanted, stamp) && seen[0]++ % stride == 0,
                        spans.stream().mapToLong(StampRange::to).max().orElseThrow())
                .forEach(row -> rows.forEach((span, list) -> {
                    if (span.holds(row.sample().stamp())) {
                        list.add(row);
                    }
                }));
        return rows;
    }

    private static boolean anyHolds(StampRange[] spans, long stamp) {
        for (StampRange span : spans) {
            if (span.holds(stamp)) {
                return true;
            }
        }
        return false;
    }
}
