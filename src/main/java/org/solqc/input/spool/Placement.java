package org.solqc.input.spool;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.series.Station;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;

/** Knows the place in time and the interval of every spooled row, also where files overlap at different steps. */
final class Placement {
    private final Spool spool;
    private final List<SpooledPart> parts;
    private final SeriesClock clocking;
    private final SpooledSeries.Remarks remarks;
    private final int[] ranks;
    private final StampGrid[] grids;
    private final Timeline[] timelines;

    /** For each file, the rows of finer files that it must give way to. */
    private final @Nullable FinerRows[] finer;

    private final Timeline main;

    Placement(
            Spool spool,
            List<SpooledPart> parts,
            Station station,
            SeriesClock clocking,
            SpooledSeries.Remarks remarks) {
        this.spool = spool;
        this.parts = parts;
        this.clocking = clocking;
        this.remarks = remarks;
        this.ranks = parts.stream().mapToInt(SpooledPart::rank).toArray();
        this.grids = new StampGrid[parts.size()];
        this.timelines = new Timeline[parts.size()];
        this.finer = new FinerRows[parts.size()];
        Arrays.fill(grids, StampGrid.NONE);
        boolean byClock = !clocking.isCalendar();
        boolean overlap = byClock && parts.get(0).kind() != SpooledPart.Kind.SUPPLIED && filesOverlap();
        NavigableMap<Long, BitSet> filesByStep = overlap ? placeEachFile() : new TreeMap<>();
        if (filesByStep.size() > 1 && clocking.step() == null) {
            main = layerByStep(filesByStep);
            return;
        }
        StampSpacing spacing = new StampSpacing(stamps(file -> true));
        long burst = burstOf(0, spacing);
        if (byClock && !overlap && !clocking.exactStamps() && (burst > 0 || !spacing.isOnGrid())) {
            Arrays.fill(grids, StampGrid.of(spacing, () -> stamps(file -> true), clocking.step(), burst));
            spacing = new StampSpacing(stamps(file -> true));
        }
        main = timeline(spacing, station);
        Arrays.fill(timelines, main);
    }

    /** The timeline of most rows. */
    Timeline main() {
        return main;
    }

    Timeline timelineOf(int file) {
        return timelines[file];
    }

    @Nullable
    FinerRows finerThan(int file) {
        return finer[file];
    }

    BlockMerge rows() {
        return spool.merge(file -> true, ranks, true);
    }

    /** The stamp of the current row, on its place. */
    long place(BlockMerge rows) {
        return grids[rows.block().file].place(rows.stamp());
    }

    private boolean movesStamps(BlockMerge rows) {
        return !grids[rows.block().file].equals(StampGrid.NONE);
    }

    Stamps stamps(IntPredicate files) {
        BlockMerge rows = spool.merge(files, ranks, false);
        return new Stamps() {
            @Override
            public boolean next() {
                return rows.next();
            }

            @Override
            public long stamp() {
                return place(rows);
            }

            @Override
            public int skipEvery(long distance) {
                return movesStamps(rows) ? 0 : rows.skipEvery(distance);
            }
        };
    }

    /** A logger that writes a row for each variable may stamp each a moment after the last. */
    private long burstOf(int file, StampSpacing spacing) {
        return parts.get(file).kind() == SpooledPart.Kind.SCATTERED ? spacing.burst() : 0;
    }

    private boolean filesOverlap() {
        long reached = Long.MIN_VALUE;
        for (LongSummaryStatistics span : spool.spans().values().stream()
                .sorted(Comparator.comparingLong(LongSummaryStatistics::getMin))
                .toList()) {
            if (span.getMin() < reached) {
                return true;
            }
            reached = Math.max(reached, span.getMax());
        }
        return false;
    }

    /** Gives each file a grid of its own, and sorts the files by step. Those too short to have one count as the finest. */
    private NavigableMap<Long, BitSet> placeEachFile() {
        NavigableMap<Long, BitSet> filesByStep = new TreeMap<>();
        BitSet unsteady = new BitSet();
        for (int each = 0; each < parts.size(); each++) {
            int file = each;
            Supplier<Stamps> rows = () -> stamps(other -> other == file);
            StampSpacing asRead = new StampSpacing(rows.get());
            grids[file] = clocking.exactStamps()
                    ? StampGrid.NONE
                    : StampGrid.of(asRead, rows, clocking.step(), burstOf(file, asRead));
            StampSpacing spacing = new StampSpacing(rows.get());
            (spacing.isSteady() && spacing.usual() <= Step.DAY
                            ? filesByStep.computeIfAbsent(spacing.usual(), step -> new BitSet())
                            : unsteady)
                    .set(file);
        }
        if (!filesByStep.isEmpty()) {
            filesByStep.firstEntry().getValue().or(unsteady);
        }
        return filesByStep;
    }

    /** Each step gets a timeline, and covers its times for the coarser ones. */
    private Timeline layerByStep(NavigableMap<Long, BitSet> filesByStep) {
        NavigableMap<Long, Timeline> byRows = new TreeMap<>();
        FinerRows covered = null;
        for (BitSet files : filesByStep.values()) {
            Supplier<Stamps> rows = () -> stamps(files::get);
            StampSpacing spacing = new StampSpacing(rows.get());
            Timeline timeline = ClockTimeline.found(spacing, rows, clocking.label(), remarks);
            byRows.putIfAbsent(spacing.total(), timeline);
            for (int file : files.stream().toArray()) {
                timelines[file] = timeline;
                finer[file] = covered;
                if (covered != null) {
                    covered.report(parts.get(file), stamps(other -> other == file), timeline, remarks);
                }
            }
            covered = new FinerRows(covered, files.stream().mapToObj(parts::get).toList(), rows.get(), timeline);
        }
        return byRows.lastEntry().getValue();
    }

    private Timeline timeline(StampSpacing spacing, Station station) {
        Step given = clocking.step();
        if (given != null && given.months() > 0) {
            return new CalendarTimeline(given, clocking, station.position());
        }
        if (given != null && !spacing.isEmpty() && spacing.usual() < 0.9 * given.millis()) {
            remarks.warn("The rows are " + Step.ofMillis(spacing.usual()).words() + " apart, so intervals of "
                    + given.words() + " overlap. Check --step.");
        }
        if (clocking.isCalendar() && (given != null || !spacing.isEmpty() || clocking.form() != TimeForm.INSTANT)) {
            Step step = given != null
                    ? given
                    : CalendarTimeline.findStep(spacing, stamps(file -> true), clocking, remarks::assume);
            return new CalendarTimeline(step, clocking, station.position());
        }
        if (given != null) {
            return ClockTimeline.fixed(given, clocking.label());
        }
        if (spacing.isEmpty() || spacing.usual() > Step.DAY) {
            remarks.need(
                    "step",
                    new Place(parts.get(0).name(), 0)
                            .problem(
                                    "the rows are too few or too far apart to tell how long an interval each stands for. Give that with --step, in a form such as 1min or 1h."));
            return ClockTimeline.fixed(Step.ofMillis(Step.MINUTE), clocking.label());
        }
        return ClockTimeline.found(spacing, () -> stamps(file -> true), clocking.label(), remarks);
    }
}
