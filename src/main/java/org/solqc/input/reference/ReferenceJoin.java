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
                        .map(series -> new Grid(references.indexOf(series), own)))
                .toList();
    }

    private IntervalMeans meansOf(Series reference) {
        return new IntervalMeans(reference, info.references().variables(), byDate, minCoverage, true);
    }

    @Override
    public Sample apply(Sample sample) {
        IntervalMeans.Interval interval = IntervalMeans.Interval.of(sample, byDate);
        double[][] each = eachOver(atRow, interval);
        double[] reference = medians(each);
        double[] own = new double[info.columns().size()];
        Arrays.setAll(own, sample::unlessFilled);
        PairedValues ofRow = new PairedValues(sample.start(), sample.seconds() / 60, own, reference, each);
        long middle = interval.start() + interval.length() / 2;
        PairedValues[] paired = new PairedValues[reference.length];
        Arrays.setAll(paired, variable -> {
            for (Grid grid : grids) {
                if (grid.holds(middle) && grid.hasValue(variable)) {
                    return grid.paired();
                }
            }
            return ofRow;
        });
        ReferenceValues.Single[] singles = new ReferenceValues.Single[each.length];
        Arrays.setAll(singles, place -> new ReferenceValues.Single(ofRow.start(), ofRow.minutes(), each[place]));
        for (Grid grid : grids) {
            if (grid.holds(middle)) {
                singles[grid.place] = grid.single();
            }
        }
        return sample.withReferences(new ReferenceValues(reference, paired, singles));
    }

    private static double[][] eachOver(List<IntervalMeans> means, IntervalMeans.Interval interval) {
        double[][] each = new double[means.size()][];
        Arrays.setAll(each, place -> means.get(place).over(interval));
        return each;
    }

    private double[] medians(double[][] each) {
        if (each.length == 1) {
            return each[0];
        }
        double[] medians = new double[info.references().variables().size()];
        double[] known = new double[each.length];
        for (int variable = 0; variable < medians.length; variable++) {
            int count = 0;
            for (double[] reference : each) {
                known[count] = reference[variable];
                count += Double.isNaN(known[count]) ? 0 : 1;
            }
            Arrays.sort(known, 0, count);
            medians[variable] = count == 0 ? Double.NaN : (known[(count - 1) / 2] + known[count / 2]) / 2;
        }
        return medians;
    }

    /** Walks the intervals of one coarser reference, and pairs the station with all references over each. */
    private final class Grid {
        final int place;
        private final Iterator<Sample> rows;
        private final IntervalMeans values;
        private final Series station;
        private IntervalMeans.Interval current = new IntervalMeans.Interval(Long.MIN_VALUE, Long.MIN_VALUE);
        private @Nullable PairedValues pair;

        // Opened when first needed, since of several references with one step mostly the first serves.
        private @Nullable IntervalMeans ofStation;
        private List<IntervalMeans> ofAll = List.of();

        Grid(int place, Series station) {
            this.place = place;
            this.rows = references.get(place).iterator();
            this.values = meansOf(references.get(place));
            this.station = station;
        }

        /** Moves on to the interval that holds a time, if there is one. */
        boolean holds(long time) {
            while (current.end() <= time && rows.hasNext()) {
                current = IntervalMeans.Interval.of(rows.next(), byDate);
                pair = null;
            }
            return time >= current.start() && time < current.end();
        }

        boolean hasValue(int variable) {
            return !Double.isNaN(values.over(current)[variable]);
        }

        ReferenceValues.Single single() {
            return new ReferenceValues.Single(current.start(), minutes(), values.over(current));
        }

        private double minutes() {
            return (double) current.length() / Step.MINUTE;
        }

        PairedValues paired() {
            if (ofStation == null) {
                ofStation = new IntervalMeans(station, info.variables(), byDate, minCoverage, false);
                ofAll = references.stream().map(ReferenceJoin.this::meansOf).toList();
            }
            if (pair == null) {
                double[][] each = eachOver(ofAll, current);
                pair = new PairedValues(current.start(), minutes(), ofStation.over(current), medians(each), each);
            }
            return pair;
        }
    }
}
