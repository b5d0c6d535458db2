package org.solqc.record;

import java.util.Iterator;
import java.util.stream.StreamSupport;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;

/** A series of one variable, multiplied by a factor before it is checked. */
record ScaledSeries(Series series, double factor) implements Series {
    @Override
    public SeriesInfo info() {
        return series.info();
    }

    @Override
    public Iterator<Sample> iterator() {
        return StreamSupport.stream(series.spliterator(), false)
                .map(sample -> new Sample(
                        sample.stamp(),
                        sample.start(),
                        sample.end(),
                        new double[] {factor * sample.given(0)},
                        new double[] {factor * sample.value(0)},
                        new byte[] {sample.sourceFlag(0)}))
                .iterator();
    }

    @Override
    public void close() {
        series.close();
    }
}
