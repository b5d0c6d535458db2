package org.solqc.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The operator's verdicts, arranged so that those on a row are found without going through all. Internal. */
public final class OperatorLog {
    public static final OperatorLog EMPTY = new OperatorLog(List.of());

    private final List<LoggedPeriod> entries;

    /** The places of the entries, by their start. This is a search tree: the middle of a range is that range's root. */
    private final int[] byStart;

    /** For each root, the latest end in its range. */
    private final long[] latestEnd;

    public OperatorLog(List<LoggedPeriod> entries) {
        this.entries = entries;
        this.byStart = IntStream.range(0, entries.size())
                .boxed()
                .sorted(Comparator.comparingLong(place -> entries.get(place).from()))
                .mapToInt(Integer::intValue)
                .toArray();
        this.latestEnd = new long[byStart.length];
        noteLatestEnd(0, byStart.length);
    }

    private long noteLatestEnd(int from, int to) {
        if (from == to) {
            return Long.MIN_VALUE;
        }
        int root = (from + to) / 2;
        latestEnd[root] = Math.max(
                entries.get(byStart[root]).to(), Math.max(noteLatestEnd(from, root), noteLatestEnd(root + 1, to)));
        return latestEnd[root];
    }

    /** All, in the order of the station file. */
    public List<LoggedPeriod> entries() {
        return entries;
    }

    /** Those that overlap a row, in the order of the station file. */
    public List<LoggedPeriod> on(Sample sample) {
        List<Integer> places = new ArrayList<>(0);
        search(sample, 0, byStart.length, places);
        return places.isEmpty()
                ? List.of()
                : places.stream().sorted().map(entries::get).toList();
    }

    private void search(Sample sample, int from, int to, List<Integer> found) {
        int root = (from + to) / 2;
        if (from == to || latestEnd[root] <= sample.start()) {
            return;
        }
        search(sample, from, root, found);
        LoggedPeriod entry = entries.get(byStart[root]);
        if (entry.from() < sample.end()) {
            if (entry.to() > sample.start()) {
                found.add(byStart[root]);
            }
            search(sample, root + 1, to, found);
        }
    }

    /** The entry that counts for a value; null if there is none. */
    public @Nullable LoggedPeriod lastOn(Sample sample, String variable) {
        return LoggedPeriod.lastAbout(variable, on(sample));
    }
}
