package org.solqc.engine;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.facts.Span;

/** Rows that a diagnosis rule has marked as failing a check. The rule narrows it; after that it is only read. */
public final class MarkedSpan implements Span {
    /** Null where sensors are only blamed. */
    private final @Nullable String check;

    private final List<String> variables;
    final LocalDate first;
    final LocalDate last;

    private final List<Predicate<RowFact>> limits = new ArrayList<>();
    private String note;

    /** All the rows from the station's day {@code first} to its day {@code last}. */
    public MarkedSpan(@Nullable String check, List<String> variables, LocalDate first, LocalDate last, String note) {
        this.check = check;
        this.variables = variables;
        this.first = first;
        this.last = last;
        this.note = note;
    }

    @Override
    public Span hours(double from, double to) {
        return within(from, to, RowFact::solarHour);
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
        long start = from.toEpochMilli();
        long end = to.toEpochMilli();
        limits.add(row -> row.sample.middle() >= start && row.sample.middle() < end);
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

    /** For a row of its days. */
    void applyTo(RowFact row) {
        for (int i = 0; row.subDaily() && i < limits.size(); i++) {
            if (!limits.get(i).test(row)) {
                return;
            }
        }
        if ((row.view.variables.bitsOf(variables) & row.sample.present()) == 0) {
            return;
        }
        if (check == null) {
            row.outcomes.blamed = Stream.concat(row.outcomes.blamed.stream(), variables.stream())
                    .distinct()
                    .toList();
        } else {
            row.check(check).marking(variables).note(note).require(false);
        }
    }
}
