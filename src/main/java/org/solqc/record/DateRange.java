package org.solqc.record;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.time.TypedTime;
import org.solqc.series.TimeForm;

/** The dates that {@code --from} and {@code --to} leave, both included. */
public record DateRange(LocalDate first, LocalDate last) {
    /** Each end is a date, a month or a year, or null. */
    public static DateRange of(@Nullable String from, @Nullable String to) {
        DateRange range = new DateRange(
                from == null
                        ? LocalDate.MIN
                        : TimeForm.dateOf(TypedTime.parse(from, ZoneOffset.UTC, new Place("--from", 0))
                                .start()),
                to == null
                        ? LocalDate.MAX
                        : TimeForm.dateOf(TypedTime.parse(to, ZoneOffset.UTC, new Place("--to", 0))
                                        .end()
                                - 1));
        if (range.last.isBefore(range.first)) {
            throw new SolqcException("--to", 0, "is before --from. Correct one of them.");
        }
        return range;
    }

    public boolean holds(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    /** The part of a daily series within it, which must not be empty. */
    public InstrumentSeries cut(InstrumentSeries series, InstrumentFiles instruments) {
        InstrumentSeries part = InstrumentSeries.ofDays(series.name, series.unit);
        series.rows().filter(row -> holds(series.date(row))).forEach(row -> part.add(series, row));
        if (part.size() == 0) {
            throw instruments.problem(
                    "no day lies between --from and --to; the data runs from " + series.period() + ". Correct them.");
        }
        return part;
    }
}
