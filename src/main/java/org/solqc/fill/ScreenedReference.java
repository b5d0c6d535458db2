package org.solqc.fill;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.solqc.engine.Checker;
import org.solqc.run.CheckedSeries;
import org.solqc.run.Progress;
import org.solqc.series.Quality;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.support.text.Names;

/** A reference without the values that the profile finds bad, so that none of them is copied into a gap. */
final class ScreenedReference implements Series {
    private final Series series;
    private final SeriesInfo info;

    /** For each variable, the numbers of its bad rows. */
    private final BitSet[] bad;

    /** Takes the series over. */
    ScreenedReference(Series series, Checker checker) {
        this.series = series;
        this.bad = Stream.generate(BitSet::new)
                .limit(series.info().columns().size())
                .toArray(BitSet[]::new);
        int[] row = {0};
        try {
            new CheckedSeries(checker, series, Progress.NONE).forEach(judged -> {
                for (int i = 0; i < bad.length; i++) {
                    bad[i].set(row[0], judged.verdict().quality(i) == Quality.BAD);
                }
                row[0]++;
            });
        } catch (RuntimeException e) {
            series.close();
            throw e;
        }
        long count = Arrays.stream(bad).mapToLong(BitSet::cardinality).sum();
        this.info = series.info()
                .withReferences(
                        series.info().references(),
                        List.of(),
                        count == 0 ? List.of() : List.of(Names.count(count, "bad value") + " of it filled no gap."));
    }

    @Override
    public SeriesInfo info() {
        return info;
    }

    @Override
    public Iterator<Sample> iterator() {
        int[] row = {0};
        return StreamSupport.stream(series.spliterator(), false)
                .map(sample -> screened(sample, row[0]++))
                .iterator();
    }

    private Sample screened(Sample sample, int row) {
        Sample kept = sample;
        for (int i = 0; i < bad.length; i++) {
            kept = bad[i].get(row) ? kept.withValue(i, Double.NaN, Double.NaN) : kept;
        }
        return kept;
    }

    @Override
    public void close() {
        series.close();
    }
}
