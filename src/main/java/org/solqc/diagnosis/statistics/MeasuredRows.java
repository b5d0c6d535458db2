package org.solqc.diagnosis.statistics;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Label;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;

/** A series without its filled values and repeated stamps, and averaged to a step if that is longer than its own. */
final class MeasuredRows implements Series {
    private final Series series;
    private final long step;
    private final boolean averages;
    private final double leastMillis;

    /** A mean needs values for {@code minCoverage} of its interval. */
    MeasuredRows(Series series, long step, double minCoverage) {
        this.series = series;
        this.step = step;
        this.averages = step > series.info().step().millis();
        this.leastMillis = minCoverage * step;
    }

    @Override
    public SeriesInfo info() {
        SeriesInfo own = series.info();
        return averages
                ? new SeriesInfo(
                        own.station(),
                        own.columns(),
                        Step.ofMillis(step),
                        Label.START,
                        own.timeForm(),
                        own.zone(),
                        own.extent(),
                        own.provenance(),
                        List.of(),
                        own.references())
                : own;
    }

    @Override
    public Iterator<Sample> iterator() {
        return new Rows();
    }

    @Override
    public void close() {}

    private final class Rows implements Iterator<Sample> {
        private final Iterator<Sample> samples = series.iterator();
        private final int columns = series.info().columns().size();
        private @Nullable Sample waiting = samples.hasNext() ? samples.next() : null;

        @Override
        public boolean hasNext() {
            return waiting != null;
        }

        @Override
        public Sample next() {
            Sample first = take();
            if (!averages) {
                return first;
            }
            long start = first.middle() - Math.floorMod(first.middle(), step);
            double[] sums = new double[columns];
            double[] millis = new double[columns];
            add(first, sums, millis);
            while (waiting != null && waiting.middle() < start + step) {
                add(take(), sums, millis);
            }
            Arrays.setAll(sums, i -> millis[i] >= leastMillis ? sums[i] / millis[i] : Double.NaN);
            return new Sample(start, start, start + step, sums, sums, null);
        }

        private Sample take() {
            Sample taken = waiting;
            if (taken == null) {
                throw new NoSuchElementException();
            }
            do {
                waiting = samples.hasNext() ? samples.next() : null;
            } while (waiting != null && waiting.stamp() == taken.stamp());
            return taken.withoutFilled();
        }

        private void add(Sample sample, double[] sums, double[] millis) {
            double length = (double) (sample.end() - sample.start());
            for (int i = 0; i < columns; i++) {
                if (!Double.isNaN(sample.value(i))) {
                    sums[i] += length * sample.value(i);
                    millis[i] += length;
                }
            }
        }
    }
}
