package org.solqc.series;

import java.util.Iterator;
import java.util.function.UnaryOperator;
import org.solqc.support.Iterators;

/** A series whose rows are changed before they are checked. Internal. */
public record AdjustedSeries(Series series, SeriesInfo info, UnaryOperator<Sample> change) implements Series {
    @Override
    public Iterator<Sample> iterator() {
        return Iterators.mapped(series.iterator(), change);
    }

    @Override
    public void close() {
        series.close();
    }
}
