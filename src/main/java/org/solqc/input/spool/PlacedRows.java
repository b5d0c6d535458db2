package org.solqc.input.spool;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Column;
import org.solqc.series.Sample;

/** Walks the spooled rows in time order as samples, each on its place. */
final class PlacedRows {
    private final Placement placement;
    private final BlockMerge rows;
    private final SampleMaker[] makers;

    /** For a file's rows where finer ones overlap them; null if those have all its variables. */
    private final @Nullable SampleMaker[] makersBesideFiner;

    private int file;

    PlacedRows(Placement placement, List<SpooledPart> parts, List<Column> columns, TextCodes texts) {
        this.placement = placement;
        this.rows = placement.rows();
        this.makers = new SampleMaker[parts.size()];
        this.makersBesideFiner = new SampleMaker[parts.size()];
        for (int i = 0; i < makers.length; i++) {
            SpooledPart part = parts.get(i);
            FinerRows finer = placement.finerThan(i);
            makers[i] = new SampleMaker(
                    part.columns(), columns, texts, column -> false, part.kind() != SpooledPart.Kind.SUPPLIED);
            if (finer != null && !part.columns().stream().allMatch(finer::has)) {
                makersBesideFiner[i] = new SampleMaker(part.columns(), columns, texts, finer::has, true);
            }
        }
    }

    /** Null after the last. */
    @Nullable
    Sample next() {
        while (rows.next()) {
            Block block = rows.block();
            file = block.file;
            Timeline timeline = placement.timelineOf(file);
            SampleMaker maker = makers[file];
            long stamp = timeline.stamp(placement.place(rows));
            FinerRows finer = placement.finerThan(file);
            if (finer != null && finer.overlap(timeline.start(stamp), timeline.end(stamp))) {
                timeline = finer.finest();
                maker = makersBesideFiner[file];
            }
            if (maker != null) {
                return maker.make(
                                stamp,
                                timeline.start(stamp),
                                timeline.end(stamp),
                                block.values,
                                block.flags,
                                rows.row() * block.width)
                        .withInputStamp(timeline.stamp(rows.stamp()));
            }
        }
        return null;
    }

    /** The file of the last sample. */
    int file() {
        return file;
    }
}
