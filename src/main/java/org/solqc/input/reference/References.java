package org.solqc.input.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.solqc.series.ReferenceValues;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;

/** The references of one series, read and ready to be joined to its rows. Closing it closes them. */
public final class References implements AutoCloseable {
    private final List<Series> all;
    private final SeriesInfo info;
    private final double minCoverage;
    private final boolean byDate;

    /** The reference with the longest step, if that is longer than the station's. */
    private final Optional<Series> coarsest;

    /** A reference that has been read. */
    public record Named(String name, Series series) {}

    /** Takes the references over. {@code minCoverage} is the share of an interval that must have values. */
    public References(SeriesInfo station, List<Named> references, double minCoverage, List<String> earlierWarnings) {
        this.all = references.stream().map(Named::series).toList();
        this.minCoverage = minCoverage;
        this.byDate = station.timeForm() != TimeForm.INSTANT
                && all.stream().allMatch(series -> series.info().timeForm() != TimeForm.INSTANT);
        this.coarsest = all.stream()
                .filter(series -> series.info().step().millis() > station.step().millis())
                .max(Comparator.comparingLong(series -> series.info().step().millis()));
        List<String> assumptions = new ArrayList<>();
        List<String> warnings = new ArrayList<>(earlierWarnings);
        for (Named reference : references) {
            SeriesInfo.Provenance source = reference.series().info().provenance();
            source.assumptions().forEach(text -> assumptions.add(remark(reference.name(), text)));
            source.warnings().forEach(text -> warnings.add(remark(reference.name(), text)));
            mismatch(station, reference).ifPresent(warnings::add);
        }
        this.info = station.withReferences(
                new SeriesInfo.JoinedReferences(
                        references.stream().map(References::describe).toList(),
                        all.stream()
                                .flatMap(series -> series.info().variables().stream())
                                .distinct()
                                .toList(),
                        coarsest.map(series -> series.info().step()).orElse(station.step())),
                assumptions,
                warnings);
    }

    /** Something said of a reference. The options that it names are the station's, so it says where a reference's go. */
    public static String remark(String name, String text) {
        String plain = text.replaceFirst(" If not, give --[\\w-]+\\.$", "");
        return "Reference " + name + ": " + plain
                + (plain.contains(" --")
                        ? " A reference takes such options as keys of its entry under 'references' in a station file."
                        : "");
    }

    private static String describe(Named reference) {
        SeriesInfo own = reference.series().info();
        return reference.name() + ": " + String.join(", ", own.variables()) + "; "
                + own.step().words() + ", " + own.period();
    }

    private static Optional<String> mismatch(SeriesInfo station, Named reference) {
        SeriesInfo own = reference.series().info();
        long step = Math.max(own.step().millis(), station.step().millis());
        boolean apart = own.extent().first() >= station.extent().last() + step
                || own.extent().last() <= station.extent().first() - step;
        if (station.extent().rows() > 0 && apart) {
            return Optional.of(remark(
                    reference.name(),
                    "it runs from " + own.period() + ", and so does not overlap the station's " + station.period()
                            + ". Nothing was compared with it."));
        }
        if (Collections.disjoint(own.variables(), station.variables())) {
            return Optional.of(remark(
                    reference.name(),
                    "it has " + String.join(", ", own.variables()) + ", and none of the station's variables."));
        }
        return Optional.empty();
    }

    /** The station's, with what is known of the references. */
    public SeriesInfo info() {
        return info;
    }

    /**
     * Gives rows, in time order, their references. {@code station} is their series, for its means over a coarser
     * reference's intervals; live rows have none.
     */
    public UnaryOperator<Sample> newJoin(Optional<Series> station) {

        List<IntervalMeans> atRow = meansOfAll();
        Optional<CoarsePairs> pairs = coarsest.map(grid -> new CoarsePairs(
                grid.iterator(),
                station.map(own -> new IntervalMeans(own, info.variables(), byDate, minCoverage, false)),
                meansOfAll()));
        return sample -> {
            IntervalMeans.Interval interval = IntervalMeans.Interval.of(sample, byDate);
            double[] reference = medians(atRow, interval);
            if (pairs.isPresent()) {
                return sample.withReferences(pairs.get().around(interval, reference));
            }
            double[] own = new double[info.columns().size()];
            Arrays.setAll(own, sample::value);
            return sample.withReferences(new ReferenceValues(reference, sample.seconds() / 60, own, reference));
        };
    }

    private List<IntervalMeans> meansOfAll() {
        return all.stream()
                .map(series -> new IntervalMeans(series, info.references().variables(), byDate, minCoverage, true))
                .toList();
    }

    private double[] medians(List<IntervalMeans> references, IntervalMeans.Interval interval) {
        if (references.size() == 1) {
            return references.get(0).over(interval);
        }
        double[] medians = new double[info.references().variables().size()];
        double[] known = new double[references.size()];
        for (int variable = 0; variable < medians.length; variable++) {
            int count = 0;
            for (IntervalMeans reference : references) {
                known[count] = reference.over(interval)[variable];
                count += Double.isNaN(known[count]) ? 0 : 1;
            }
            Arrays.sort(known, 0, count);
            medians[variable] = count == 0 ? Double.NaN : (known[(count - 1) / 2] + known[count / 2]) / 2;
        }
        return medians;
    }

    /** Walks the intervals of the coarsest reference, and pairs the station with all references over each. */
    private final class CoarsePairs {
        private final Iterator<Sample> grid;
        private final Optional<IntervalMeans> station;
        private final List<IntervalMeans> references;
        private final double[] unknown =
                new double[info.references().variables().size() + info.columns().size()];
        private IntervalMeans.Interval current = new IntervalMeans.Interval(Long.MIN_VALUE, Long.MIN_VALUE);

        CoarsePairs(Iterator<Sample> grid, Optional<IntervalMeans> station, List<IntervalMeans> references) {
            this.grid = grid;
            this.station = station;
            this.references = references;
            Arrays.fill(unknown, Double.NaN);
        }

        ReferenceValues around(IntervalMeans.Interval row, double[] atRow) {
            long middle = row.start() + row.length() / 2;
            while (current.end() <= middle && grid.hasNext()) {
                current = IntervalMeans.Interval.of(grid.next(), byDate);
            }
            if (station.isEmpty() || middle < current.start() || middle >= current.end()) {
                return new ReferenceValues(atRow, Double.NaN, unknown, unknown);
            }
            return new ReferenceValues(
                    atRow,
                    (double) current.length() / Step.MINUTE,
                    station.get().over(current),
                    medians(references, current));
        }
    }

    @Override
    public void close() {
        all.forEach(Series::close);
    }
}
