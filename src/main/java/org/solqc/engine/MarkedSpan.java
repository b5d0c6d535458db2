package org.solqc.engine;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.solqc.facts.Span;
import org.solqc.series.Step;

/** Rows that a diagnosis rule has marked as failing a check. The rule narrows it; after that it is only read. */
public final class MarkedSpan implements Span {
    /** In place of the check, for rows in which sensors are only blamed. */
    public static final String NO_CHECK = "";

    final String check;
    final List<String> variables;
    final LocalDate first;
    final LocalDate last;

    private final List<Predicate<RowFact>> limits = new ArrayList<>();
    private String note;

    /** All the rows from the station's day {@code first} to its day {@code last}. */
    public MarkedSpan(String check, List<String> variables, LocalDate first, LocalDate last, String note) {
        this.check = check;
        this.variables = variables;
        this.first = first;
        this.last = last;
        this.note = note;
    }

    @Override
    public Span hours(double from, double to) {
        return within(
                from,
                to,
                row -> (double) Math.floorMod(row.sample.middle() + row.plan.info.dayLeadMillis(), Step.DAY)
                        / Step.HOUR);
    }

    @Override
    public Span azimuths(double from, double to) {
        return to - from >= 360 ? this : within((from % 360 + 360) % 360, (to % 360 + 360) % 360, RowFact::azimuth);
    }

    @Override
    public Span zeniths(double from, double to) {
        return within(Math.min(from, to), Math.max(from, to), RowFact::zenith);
    }

    @Override
    public Span during(Instant from, Instant to) {
        limits.add(row -> !row.time().isBefore(from) && row.time().isBefore(to));
        return this;
    }

    @Override
    public Span values(String variable, double from, double to) {
        limits.add(row -> row.value(variable) >= from && row.value(variable) <= to);
        return this;
    }

    /** A range whose start lies beyond its end goes round the circle. */
    private Span within(double from, double to, ToDoubleFunction<RowFact> measure) {
        limits.add(row -> {
            double value = measure.applyAsDouble(row);
            return from <= to ? (value >= from && value < to) : (value >= from || value < to);
        });
        return this;
    }

    @Override
    public Span note(String text) {
        note = text;
        return this;
    }

    String note() {
        return note;
    }

    /** For a row of its days. */
    boolean holds(RowFact row) {
        return !row.subDaily() || limits.stream().allMatch(limit -> limit.test(row));
    }
}
