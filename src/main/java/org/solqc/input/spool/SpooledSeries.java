package org.solqc.input.spool;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.series.Column;
import org.solqc.series.Label;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Station;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Names;

/** A series made of spooled rows. Closing it closes the spool. */
public final class SpooledSeries implements Series {
    private static final long LONGEST_GAP = 100 * 366 * Step.DAY;

    private final Spool spool;
    private final int[] fileRanks;
    private final Timeline timeline;
    private final SampleMaker[] makers;
    private final SeriesInfo info;

    /** Where a series' remarks go, and what they add up to once all are made. */
    public interface Remarks {
        void assume(String text);

        void warn(String text);

        /** Throws, unless the user only asked what the input needs. */
        void need(String key, SolqcException problem);

        SeriesInfo.Provenance provenance();
    }

    /**
     * The columns and name of one spooled file.
     *
     * @param rank its place among the files, earliest first
     */
    public record Part(String name, int rank, List<Column> columns) {}

    /** Finds the step and extent of the rows; {@code parts} are in the order of the spool's file numbers. */
    public SpooledSeries(
            Spool spool,
            List<Part> parts,
            List<Column> columns,
            Station station,
            SeriesClock clocking,
            Remarks remarks) {
        this.spool = spool;
        this.fileRanks = parts.stream().mapToInt(Part::rank).toArray();
        this.makers = parts.stream()
                .map(part -> new SampleMaker(part.columns(), columns, spool.texts()))
                .toArray(SampleMaker[]::new);
        Place place = new Place(parts.get(0).name(), 0);
        this.timeline = timeline(() -> spool.merge(fileRanks, false), station, clocking, remarks, place);
        SeriesInfo.Extent extent = measure(spool.merge(fileRanks, false), timeline, remarks, place);
        Label label = timeline.form() == TimeForm.INSTANT ? clocking.label() : Label.START;
        this.info = new SeriesInfo(
                station,
                columns.stream().filter(column -> !column.text()).toList(),
                timeline.step(),
                label,
                timeline.form(),
                clocking.zone(),
                extent,
                remarks.provenance(),
                columns.stream().filter(Column::text).map(Column::variable).toList(),
                SeriesInfo.JoinedReferences.NONE);
    }

    private static Timeline timeline(
            Supplier<BlockMerge> rows, Station station, SeriesClock clocking, Remarks remarks, Place place) {
        Step given = clocking.step();
        if (given != null && given.months() > 0) {
            return new CalendarTimeline(given, clocking, station.position());
        }
        StampSpacing spacing = new StampSpacing(rows.get());
        if (given != null && !spacing.isEmpty() && spacing.usual() < 0.9 * given.millis()) {
            remarks.warn("The rows are " + Step.ofMillis(spacing.usual()).words() + " apart, so intervals of "
                    + given.words() + " overlap. Check --step.");
        }
        if (clocking.isCalendar() && (given != null || !spacing.isEmpty() || clocking.form() != TimeForm.INSTANT)) {
            Step step =
                    given != null ? given : CalendarTimeline.findStep(spacing, rows.get(), clocking, remarks::assume);
            return new CalendarTimeline(step, clocking, station.position());
        }
        if (given != null) {
            return ClockTimeline.fixed(given, clocking.label());
        }
        if (spacing.isEmpty() || spacing.usual() > Step.DAY) {
            remarks.need(
                    "step",
                    place.problem(
                            "the rows are too few or too far apart to tell how long an interval each stands for. Give --step, such as --step 1min."));
            return ClockTimeline.fixed(Step.ofMillis(Step.MINUTE), clocking.label());
        }
        return ClockTimeline.found(spacing, rows, clocking.label(), remarks::assume);
    }

    private static SeriesInfo.Extent measure(BlockMerge rows, Timeline timeline, Remarks remarks, Place place) {
        TimeForm form = timeline.form();
        long count = 0;
        long first = 0;
        long previous = 0;
        long previousEnd = 0;
        long gaps = 0;
        long absent = 0;
        long duplicates = 0;
        long firstDuplicate = 0;
        while (rows.next()) {
            long stamp = timeline.stamp(rows.stamp());
            long start = timeline.start(stamp);
            long end = timeline.end(stamp);
            if (count++ == 0) {
                first = stamp;
            } else if (stamp == previous) {
                firstDuplicate = duplicates++ == 0 ? stamp : firstDuplicate;
            } else if (2 * (start - previousEnd) >= end - start) {
                gaps++;
                absent += Math.round((double) (start - previousEnd) / (end - start));
                if (stamp - previous > LONGEST_GAP) {
                    throw place.problem("no row lies between " + form.format(previous) + " and " + form.format(stamp)
                            + ", and the limit is 100 years. Correct the mistyped year.");
                }
            }
            previous = stamp;
            previousEnd = end;
        }
        if (form != TimeForm.INSTANT && duplicates > 0.7 * count) {
            remarks.need(
                    "columns.time",
                    place.problem(
                            "many rows share each date, so part of their time is in a column that was not recognised. Name it with --column time=HEADER."));
        }
        if (duplicates > 0) {
            remarks.warn(Names.count(duplicates, "row") + " with the stamp of an earlier row, first at "
                    + form.format(firstDuplicate) + ". All such duplicates are kept.");
        }
        return new SeriesInfo.Extent(count, first, previous, gaps, absent, duplicates);
    }

    @Override
    public SeriesInfo info() {
        return info;
    }

    @Override
    public Iterator<Sample> iterator() {
        BlockMerge rows = spool.merge(fileRanks, true);
        return new Iterator<>() {
            private boolean more = rows.next();

            @Override
            public boolean hasNext() {
                return more;
            }

            @Override
            public Sample next() {
                if (!more) {
                    throw new NoSuchElementException();
                }
                Block block = rows.block();
                long stamp = timeline.stamp(rows.stamp());
                Sample sample = makers[block.file].make(
                        stamp,
                        timeline.start(stamp),
                        timeline.end(stamp),
                        block.values,
                        block.flags,
                        rows.row() * block.width);
                more = rows.next();
                return sample;
            }
        };
    }

    @Override
    public void close() {
        spool.close();
    }
}
