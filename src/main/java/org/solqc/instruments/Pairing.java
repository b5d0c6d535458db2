package org.solqc.instruments;

import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.run.CheckedSeries;
import org.solqc.series.SeriesInfo;
import org.solqc.text.Names;
import org.solqc.totals.Period;
import org.solqc.totals.Totaller;

/**
 * A reference and the instruments held against it, on common intervals.
 *
 * @param grid gives the intervals and the unit
 * @param tests by name, a value for each interval
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Pairing(Track grid, String referenceName, double[] reference, Map<String, double[]> tests) {
    /** Brings all to the coarsest of their steps, or to {@code period} if that is given. */
    static Pairing of(Bench bench, String variable, List<String> names, @Nullable Period period) {
        return of(bench, variable, names, period, false);
    }

    /** As {@link #of}, with finer data totalled to days. */
    static Pairing ofDaysOrLonger(Bench bench, String variable, List<String> names) {
        return of(bench, variable, names, null, true);
    }

    private static Pairing of(
            Bench bench, String variable, List<String> names, @Nullable Period given, boolean daysAtLeast) {
        List<Bench.Source> sources =
                names.stream().map(name -> bench.source(name, variable)).toList();
        if (sources.stream()
                        .map(source -> source.files() + source.header())
                        .distinct()
                        .count()
                < sources.size()) {
            throw bench.problem(
                    "one instrument is named twice. Where files share a header, say which is meant, as in FILE:HEADER.");
        }
        List<CheckedSeries> series =
                sources.stream().map(source -> bench.open(source, variable)).toList();
        SeriesInfo coarsest = Collections.max(
                series.stream().map(CheckedSeries::info).toList(),
                Comparator.comparingLong(info -> info.step().millis()));
        boolean alike = series.stream().allMatch(each -> each.info().step().equals(coarsest.step()));
        Period period = daysAtLeast && coarsest.step().isSubDaily() ? Period.DAY : given;
        Period common = period != null || alike || coarsest.step().isSubDaily() ? period : Totaller.finest(coarsest);
        // Finer data is cut into the days of the daily file that it is held against.
        ZoneId zone = coarsest.step().isSubDaily() ? null : coarsest.zone();
        List<Track> tracks = IntStream.range(0, series.size())
                .mapToObj(i -> common == null
                        ? Tracks.own(names.get(i), series.get(i))
                        : Tracks.over(common, names.get(i), series.get(i), zone))
                .toList();
        Track grid = Collections.max(tracks, Comparator.comparingLong(track -> track.step.millis()));
        Map<String, double[]> values = new LinkedHashMap<>();
        for (Track track : tracks) {
            if (!track.unit.equals(grid.unit) && !track.step.isSubDaily()) {
                throw bench.problem("the unit of " + Names.quote((track.unit.isEmpty() ? track : grid).name)
                        + " is not known. Put it in the header, as in 'ghi [MJ/m2]'.");
            }
            values.put(track.name, track.over(grid, bench.numbers.number("totals.hour.min_coverage"), 0));
        }
        return new Pairing(grid, names.get(0), Objects.requireNonNull(values.remove(names.get(0))), values);
    }

    /** The rows in which an instrument and the reference both have a value. */
    IntStream rowsOf(double[] test) {
        return grid.rows().filter(row -> !Double.isNaN(reference[row] + test[row]));
    }
}
