package org.solqc.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solqc.engine.CheckPass;
import org.solqc.engine.Checker;
import org.solqc.engine.JudgedRow;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.Step;

/** Checks a few stretches of a series once more, this time keeping the numbers that the rules tested. */
final class EpisodeReplay {
    private static final long MOST_ROWS = 1500;

    /** Stamps, both included. */
    record Span(long from, long to) {
        boolean holds(long stamp) {
            return stamp >= from && stamp <= to;
        }
    }

    private EpisodeReplay() {}

    /** The rows of each span; of data finer than a minute, an even choice of them. */
    static Map<Span, List<JudgedRow>> of(Checker checker, Series series, List<Span> spans) {
        CheckPass checking = checker.start(series.info(), true);
        long stride = Step.DAY / series.info().step().millis() / MOST_ROWS + 1;
        long last = spans.stream().mapToLong(Span::to).max().orElseThrow();
        Span[] wanted = spans.toArray(Span[]::new);
        Map<Span, List<JudgedRow>> rows = new HashMap<>();
        spans.forEach(span -> rows.put(span, new ArrayList<>()));
        List<Sample> due = new ArrayList<>();
        long[] seen = {0};
        Runnable check = () -> {
            checking.all(due, row -> {
                if (seen[0]++ % stride == 0) {
                    rows.forEach((span, list) -> {
                        if (span.holds(row.sample().stamp())) {
                            list.add(row);
                        }
                    });
                }
            });
            due.clear();
        };
        for (Sample sample : series) {
            if (sample.stamp() > last) {
                break;
            }
            if (anyHolds(wanted, sample.stamp())) {
                due.add(sample);
            } else {
                if (!due.isEmpty()) {
                    check.run();
                }
                checking.skip(sample);
            }
        }
        check.run();
        return rows;
    }

    private static boolean anyHolds(Span[] spans, long stamp) {
        for (Span span : spans) {
            if (span.holds(stamp)) {
                return true;
            }
        }
        return false;
    }
}
