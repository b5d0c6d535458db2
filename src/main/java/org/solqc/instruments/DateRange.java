package org.solqc.instruments;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.Moment;
import org.solqc.series.TimeForm;

/** The dates that {@code --from} and {@code --to} leave, both included. */
public record DateRange(LocalDate first, LocalDate last) {
    /** Each end is a date, a month or a year, or null. */
    public static DateRange of(@Nullable String from, @Nullable String to) {
        DateRange range = new DateRange(
                from == null
                        ? LocalDate.MIN
                        : TimeForm.dateOf(Moment.parse(from, ZoneOffset.UTC, new Place("--from", 0))
                                .start()),
                to == null
                        ? LocalDate.MAX
                        : TimeForm.dateOf(Moment.parse(to, ZoneOffset.UTC, new Place("--to", 0))
                                        .end()
                                - 1));
        if (range.last.isBefore(range.first)) {
            throw new SolqcException("--to", 0, "is before --from. Correct one of them.");
        }
        return range;
    }

    boolean holds(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    /** The part of a daily track within it, which must not be empty. */
    Track cut(Track track, Bench bench) {
        Track part = Track.ofDays(track.name, track.unit);
        track.rows()
                .filter(row -> holds(track.date(row)))
                .forEach(row -> part.add(track.start(row), track.value(row), track.flag(row)));
        if (part.size() == 0) {
            throw bench.problem(
                    "no day lies between --from and --to; the data runs from " + track.period() + ". Correct them.");
        }
        return part;
    }
}
