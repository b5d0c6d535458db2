package org.solqc.input.spool;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.series.Column;
import org.solqc.series.Quantity;

/** The times and variables that the finer files of a series hold. There, a coarser file would count them twice. */
final class FinerRows {
    private final NavigableMap<Long, Long> endsByStart = new TreeMap<>();
    private final Set<String> variables = new HashSet<>();
    private final Timeline finest;
    private final String example;

    /** Adds the rows of some files to those of still finer ones. */
    FinerRows(@Nullable FinerRows finer, List<SpooledPart> parts, Stamps rows, Timeline timeline) {
        this.finest = finer == null ? timeline : finer.finest;
        this.example = parts.get(0).shortName();
        if (finer != null) {
            endsByStart.putAll(finer.endsByStart);
            variables.addAll(finer.variables);
        }
        parts.forEach(part -> part.columns().forEach(column -> variables.add(column.variable())));
        while (rows.next()) {
            long start = timeline.start(rows.stamp());
            long end = timeline.end(rows.stamp());
            if (finer == null || !finer.overlap(start, end)) {
                Map.Entry<Long, Long> before = endsByStart.floorEntry(start);
                endsByStart.merge(
                        before != null && before.getValue() >= start ? before.getKey() : start, end, Math::max);
            }
        }
    }

    boolean overlap(long start, long end) {
        Map.Entry<Long, Long> last = endsByStart.lowerEntry(end);
        return last != null && last.getValue() > start;
    }

    Timeline finest() {
        return finest;
    }

    boolean has(Column column) {
        return variables.contains(column.variable());
    }

    /** Warns of what a coarser file gives up. Its other variables join the finer rows, which radiation cannot. */
    void report(SpooledPart coarse, Stamps rows, Timeline timeline, SpooledSeries.Remarks remarks) {
        long count = 0;
        while (rows.next()) {
            count += overlap(timeline.start(rows.stamp()), timeline.end(rows.stamp())) ? 1 : 0;
        }
        if (count == 0) {
            return;
        }
        String overlaps = "its rows of " + timeline.step().words() + " overlap the finer ones of " + example;
        for (Column column : coarse.columns()) {
            if (!has(column)
                    && (column.unit().quantity() == Quantity.IRRADIANCE
                            || column.unit().quantity() == Quantity.DURATION)) {
                remarks.need(
                        "columns." + column.variable(),
                        new Place(coarse.name(), 0)
                                .problem(overlaps + ", which has no " + column.variable()
                                        + ". One series cannot have two steps at once: run each file on its own, or drop that with --column "
                                        + column.variable() + "="));
            }
        }
        List<String> shared = coarse.columns().stream()
                .filter(this::has)
                .map(Column::variable)
                .toList();
        remarks.warn(new Place(coarse.shortName(), 0)
                .remark(count + " of " + overlaps + "."
                        + (shared.isEmpty()
                                ? ""
                                : " Where they overlap, its " + String.join(", ", shared)
                                        + " was left out, so that nothing counts twice.")
                        + (shared.size() == coarse.columns().size()
                                ? ""
                                : " Its other values were put on the finer rows of their stamps.")));
    }
}
