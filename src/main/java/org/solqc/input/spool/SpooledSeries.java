package org.solqc.input.spool;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.series.Column;
import org.solqc.series.Label;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Station;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Names;

/** A series made of spooled rows. Closing it closes the spool. */
public final class SpooledSeries implements Series {
    private final Spool spool;
    private final List<SpooledPart> parts;
    private final List<Column> columns;
    private final Placement placement;
    private final SeriesInfo info;

    /** Where a series' remarks go, and what they add up to once all are made. */
    public interface Remarks {
        void assume(String text);

        void warn(String text);

        /** Throws, unless the user only asked what the input needs. */
        void need(String key, SolqcException problem);

        SeriesInfo.Provenance provenance();
    }

    /** Finds the step and extent of the rows; {@code parts} are in the order of the spool's file numbers. */
    public SpooledSeries(
            Spool spool,
            List<SpooledPart> parts,
            List<Column> columns,
            Station station,
            SeriesClock clocking,
            Remarks remarks) {
        this.spool = spool;
        this.parts = parts;
        this.columns = columns;
        this.placement = new Placement(spool, parts, station, clocking, remarks);
        Timeline timeline = placement.main();
        SeriesInfo.Extent extent = measure(remarks);
        this.info = new SeriesInfo(
                station,
                columns.stream().filter(column -> !column.text()).toList(),
                timeline.step(),
                timeline.form() == TimeForm.INSTANT ? clocking.label() : Label.START,
                timeline.form(),
                clocking.zone(),
                extent,
                remarks.provenance(),
                columns.stream().filter(Column::text).map(Column::variable).toList(),
                SeriesInfo.JoinedReferences.NONE);
    }

    /** The stamps alone tell, unless rows are joined or left out. */
    private SeriesInfo.Extent measure(Remarks remarks) {
        Timeline timeline = placement.main();
        Place place = new Place(parts.get(0).name(), 0);
        if (IntStream.range(0, parts.size()).allMatch(file -> placement.finerThan(file) == null)) {
            ExtentMeter meter = new ExtentMeter(timeline.form(), place);
            for (Stamps rows = placement.stamps(file -> true); rows.next(); ) {
                long stamp = timeline.stamp(rows.stamp());
                meter.add(stamp, timeline.start(stamp), timeline.end(stamp));
                if (timeline.hasOneLength()) {
                    long length = timeline.end(stamp) - timeline.start(stamp);
                    meter.addAdjoining(rows.skipEvery(length), length);
                }
            }
            if (!meter.hasDuplicates() || !RowJoiner.canJoin(parts)) {
                return meter.finish(remarks);
            }
        }
        ExtentMeter meter = new ExtentMeter(timeline.form(), place);
        RowJoiner rows = joined();
        rows.forEachRemaining(sample -> meter.add(sample.stamp(), sample.start(), sample.end()));
        RowJoiner.Conflict conflict = rows.firstConflict();
        if (conflict != null) {
            remarks.warn(Names.count(rows.conflicts(), "row")
                    + " could not be joined, being in conflict with another of the same stamp. The first is at "
                    + timeline.form().format(conflict.stamp()) + ", where " + conflict.description()
                    + ". Totals and history use the first of the two.");
        }
        return meter.finish(remarks);
    }

    private RowJoiner joined() {
        return new RowJoiner(new PlacedRows(placement, parts, columns, spool.texts()), parts, columns);
    }

    @Override
    public SeriesInfo info() {
        return info;
    }

    @Override
    public Iterator<Sample> iterator() {
        return joined();
    }

    @Override
    public void close() {
        spool.close();
    }
}
