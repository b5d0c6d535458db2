package org.solqc.record;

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
import org.solqc.support.text.Names;
import org.solqc.totals.Period;
import org.solqc.totals.Totaller;

/**
 * A reference and the instruments held against it, on common intervals.
 *
 * @param grid gives the intervals and the unit
 * @param tests by name, a value for each interval
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Pairing(InstrumentSeries grid, String referenceName, double[] reference, Map<String, double[]> tests) {
    /** Brings all to the coarsest of their steps, or to {@code period} if that is given. */
    public static Pairing of(
            InstrumentFiles instruments, String variable, List<String> names, @Nullable Period period) {
        return of(instruments, variable, names, period, false);
    }

    /** As {@link #of}, with finer data totalled to days. */
    public static Pairing ofDaysOrLonger(InstrumentFiles instruments, String variable, List<String> names) {
        return of(instruments, variable, names, null, true);
    }

    private static Pairing of(
            InstrumentFiles instruments,
            String variable,
            List<String> names,
            @Nullable Period given,
            boolean daysAtLeast) {
        List<InstrumentFiles.Instrument> sources =
                names.stream().map(name -> instruments.source(name, variable)).toList();
        if (sources.stream()
                        .map(source -> source.files() + source.header())
                        .distinct()
                        .count()
                < sources.size()) {
            throw instruments.problem(
                    "one instrument is named twice. Where files share a header, say which is meant, as in FILE:HEADER.");
        }
        List<CheckedSeries> checked = sources.stream()
                .map(source -> instruments.open(source, variable))
                .toList();
        SeriesInfo coarsest = Collections.max(
                checked.stream().map(CheckedSeries::info).toList(),
                Comparator.comparingLong(info -> info.step().millis()));
        boolean alike = checked.stream().allMatch(each -> each.info().step().equals(coarsest.step()));
        Period period = daysAtLeast && coarsest.step().isSubDaily() ? Period.DAY : given;
        Period common = period != null || alike || coarsest.step().isSubDaily() ? period : Totaller.finest(coarsest);
        // Finer data is cut into the days of the daily file that it is held against.
        ZoneId zone = coarsest.step().isSubDaily() ? null : coarsest.zone();
        List<InstrumentSeries> series = IntStream.range(0, checked.size())
                .mapToObj(i -> common == null
                        ? Resampling.own(names.get(i), checked.get(i))
                        : Resampling.over(common, names.get(i), checked.get(i), zone))
                .toList();
        InstrumentSeries grid = Collections.max(series, Comparator.comparingLong(each -> each.step.millis()));
        Map<String, double[]> values = new LinkedHashMap<>();
        for (InstrumentSeries each : series) {
            if (!each.unit.equals(grid.unit) && !each.step.isSubDaily()) {
                throw instruments.problem("the unit of " + Names.quote((each.unit.isEmpty() ? each : grid).name)
                        + " is not known. Put it in the header, as in 'ghi [MJ/m2]'.");
            }
            values.put(each.name, each.over(grid, instruments.numbers.number("totals.hour.min_coverage"), 0));
        }
        return new Pairing(grid, names.get(0), Objects.requireNonNull(values.remove(names.get(0))), values);
    }

    /** The rows in which an instrument and the reference both have a value. */
    public IntStream rowsOf(double[] test) {
        return grid.rows().filter(row -> !Double.isNaN(reference[row] + test[row]));
    }
}
