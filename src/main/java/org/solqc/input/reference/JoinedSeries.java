package org.solqc.input.reference;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;

/** A station's series whose rows carry their references. Closing it closes both. */
public record JoinedSeries(Series station, References references) implements Series {
    @Override
    public SeriesInfo info() {
        return references.info();
    }

    @Override
    public Iterator<Sample> iterator() {
        Iterator<Sample> rows = station.iterator();
        UnaryOperator<Sample> join = references.newJoin(Optional.of(station));
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return rows.hasNext();
            }

            @Override
            public Sample next() {
                return join.apply(rows.next());
            }
        };
    }

    @Override
    public void close() {
        try (station) {
            references.close();
        }
    }
}
