package org.solqc.input.reference;

import java.util.Iterator;
import java.util.Optional;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.support.Iterators;

/** A station's series whose rows carry their references. Closing it closes both. */
public record JoinedSeries(Series station, References references) implements Series {
    @Override
    public SeriesInfo info() {
        return references.info();
    }

    @Override
    public Iterator<Sample> iterator() {
        return Iterators.mapped(station.iterator(), references.newJoin(Optional.of(station)));
    }

    @Override
    public void close() {
        try (station) {
            references.close();
        }
    }
}
