package org.solqc.record;

import java.util.Iterator;
import java.util.function.UnaryOperator;
import java.util.stream.StreamSupport;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;

/** A series whose rows are changed before they are checked. */
record AdjustedSeries(Series series, UnaryOperator<Sample> change) implements Series {
    @Override
    public SeriesInfo info() {
        return series.info();
    }

    @Override
    public Iterator<Sample> iterator() {
        return StreamSupport.stream(series.spliterator(), false).map(change).iterator();
    }

    @Override
    public void close() {
        series.close();
    }
}
