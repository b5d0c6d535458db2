package org.solqc.series;

/** One station's rows in time order, which can be gone through any number of times until closed. Internal. */
public interface Series extends Iterable<Sample>, AutoCloseable {
    SeriesInfo info();

    @Override
    void close();
}
