package org.solqc.fill;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.solqc.input.spool.Precedence;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;

/** A series with a row of missing values wherever one was absent, and without the rows that repeat a stamp. */
final class CompleteSeries implements Series {
    private static final long MOST_ABSENT = 50_000_000;

    /** The share of a step that must be free. Less than that is a clock that was set, and no absent row. */
    private static final double ROOM_FOR_A_ROW = 0.9;

    private final Series series;
    private final SeriesInfo info;
    private final ZoneId dayZone;

    /** Takes the series over. */
    CompleteSeries(Series series) {
        this.series = series;
        SeriesInfo given = series.info();
        this.dayZone = Zones.ofDays(given.zone(), given.station().position());
        SeriesInfo.Extent extent = given.extent();
        if (extent.absentRows() > MOST_ABSENT) {
            series.close();
            throw given.problem(
                    extent.absentRows() + " rows are absent between its first and its last, and the limit is "
                            + MOST_ABSENT + ". Correct any mistyped year, or fill each period on its own.");
        }
        long rows = extent.rows();
        if (extent.gaps() > 0 || extent.duplicates() > 0) {
            rows = StreamSupport.stream(spliterator(), false)
                    .mapToLong(sample -> 1)
                    .sum();
        }
        this.info = given.withExtent(new SeriesInfo.Extent(rows, extent.first(), extent.last(), 0, 0, 0));
    }

    /** As it was read. */
    SeriesInfo.Extent extentRead() {
        return series.info().extent();
    }

    @Override
    public SeriesInfo info() {
        return info;
    }

    @Override
    public Iterator<Sample> iterator() {
        Iterator<Sample> rows = series.iterator();
        return new Iterator<>() {
            private @Nullable Sample previous;
            private @Nullable Sample ahead = rows.next();

            @Override
            public boolean hasNext() {
                return ahead != null;
            }

            @Override
            public Sample next() {
                Sample next = Optional.ofNullable(ahead).orElseThrow();
                if (previous != null
                        && next.start() - previous.end()
                                >= ROOM_FOR_A_ROW * (double) (previous.end() - previous.start())) {
                    previous = absentAfter(previous);
                    return previous;
                }
                for (ahead = rows.hasNext() ? rows.next() : null;
                        ahead != null && ahead.stamp() == next.stamp();
                        ahead = rows.hasNext() ? rows.next() : null) {
                    next = completedBy(next, ahead);
                }
                previous = next;
                return next;
            }
        };
    }

    private Sample completedBy(Sample first, Sample repeat) {
        int variables = series.info().columns().size();
        Sample both = Precedence.settle(List.of(first, repeat), variables).get(0);
        for (int i = 0; i < variables; i++) {
            if (Double.isNaN(first.value(i)) && !Double.isNaN(repeat.value(i))) {
                both = both.withValueOf(repeat, i);
            }
        }
        return both;
    }

    private Sample absentAfter(Sample row) {
        SeriesInfo given = series.info();
        double[] missing = new double[given.columns().size()];
        Arrays.fill(missing, Double.NaN);
        long stamp = row.stamp() + row.end() - row.start();
        long end = 2 * row.end() - row.start();
        if (given.timeForm() != TimeForm.INSTANT) {
            UnaryOperator<LocalDate> after = date -> given.step().months() > 0
                    ? date.plusMonths(given.step().months())
                    : date.plusDays(given.step().millis() / Step.DAY);
            LocalDate date = after.apply(TimeForm.dateOf(row.stamp()));
            stamp = TimeForm.stampOf(date);
            end = after.apply(date).atStartOfDay(dayZone).toInstant().toEpochMilli();
        }
        return new Sample(stamp, row.end(), end, missing, missing, null)
                .withTexts(Collections.nCopies(given.textVariables().size(), ""));
    }

    @Override
    public void close() {
        series.close();
    }
}
