package org.solqc.input.reference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.solqc.series.PairedValues;
import org.solqc.series.ReferenceValues;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;

/** Gives a station's rows, in time order, the values of its references. */
final class ReferenceJoin implements UnaryOperator<Sample> {
    private final SeriesInfo info;
    private final List<Series> references;
    private final boolean byDate;
    private final double minCoverage;
    private final List<IntervalMeans> atRow;

    /** Of the references whose rows are longer than the station's, the longest first. */
    private final List<Grid> grids;

    /** {@code station} is for its means over a coarser reference's intervals; live rows have none. */
    ReferenceJoin(
            SeriesInfo info, Optional<Series> station, List<Series> references, boolean byDate, double minCoverage) {
        this.info = info;
        this.references = references;
        this.byDate = byDate;
        this.minCoverage = minCoverage;
        this.atRow = references.stream().map(this::meansOf).toList();
        this.grids = station.stream()
                .flatMap(own -> references.stream()
                        .filter(series ->
                                series.info().step().millis() > info.step().millis())
                        .sorted(Comparator.comparingLong(
                                series -> -series.info().step().millis()))
                        .map(series -> new Grid(series, own)))
                .toList();
    }

    private IntervalMeans meansOf(Series reference) {
        return new IntervalMeans(reference, info.references().variables(), byDate, minCoverage, true);
    }

    @Override
    public Sample apply(Sample sample) {
        IntervalMeans.Interval interval = IntervalMeans.Interval.of(sample, byDate);
        double[] reference = medians(atRow, interval);
        double[] own = new double[info.columns().size()];
        Arrays.setAll(own, sample::value);
        PairedValues ofRow = new PairedValues(sample.start(), sample.seconds() / 60, own, reference);
        PairedValues[] paired = new PairedValues[reference.length];
        Arrays.setAll(paired, variable -> {
            for (Grid grid : grids) {
                if (grid.hasValueAt(interval.start() + interval.length() / 2, variable)) {
                    return grid.paired();
                }
            }
            return ofRow;
        });
        return sample.withReferences(new ReferenceValues(reference, paired));
    }

    private double[] medians(List<IntervalMeans> means, IntervalMeans.Interval interval) {
        if (means.size() == 1) {
            return means.get(0).over(interval);
        }
        double[] medians = new double[info.references().variables().size()];
        double[] known = new double[means.size()];
        for (int variable = 0; variable < medians.length; variable++) {
            int count = 0;
            for (IntervalMeans reference : means) {
                known[count] = reference.over(interval)[variable];
                count += Double.isNaN(known[count]) ? 0 : 1;
            }
            Arrays.sort(known, 0, count);
            medians[variable] = count == 0 ? Double.NaN : (known[(count - 1) / 2] + known[count / 2]) / 2;
        }
        return medians;
    }

    /** Walks the intervals of one coarser reference, and pairs the station with all references over each. */
    private final class Grid {
        private final Iterator<Sample> rows;
        private final IntervalMeans values;
        private final Series station;
        private IntervalMeans.Interval current = new IntervalMeans.Interval(Long.MIN_VALUE, Long.MIN_VALUE);
        private @Nullable PairedValues pair;

        // Opened when first needed, since of several references with one step mostly the first serves.
        private @Nullable IntervalMeans ofStation;
        private List<IntervalMeans> ofAll = List.of();

        Grid(Series reference, Series station) {
            this.rows = reference.iterator();
            this.values = meansOf(reference);
            this.station = station;
        }

        boolean hasValueAt(long time, int variable) {
            while (current.end() <= time && rows.hasNext()) {
                current = IntervalMeans.Interval.of(rows.next(), byDate);
                pair = null;
            }
            return time >= current.start() && time < current.end() && !Double.isNaN(values.over(current)[variable]);
        }

        PairedValues paired() {
            if (ofStation == null) {
                ofStation = new IntervalMeans(station, info.variables(), byDate, minCoverage, false);
                ofAll = references.stream().map(ReferenceJoin.this::meansOf).toList();
            }
            if (pair == null) {
                pair = new PairedValues(
                        current.start(),
                        (double) current.length() / Step.MINUTE,
                        ofStation.over(current),
                        medians(ofAll, current));
            }
            return pair;
        }
    }
}
