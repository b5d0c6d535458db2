package org.solqc.diagnosis.conclusion;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.solqc.engine.MarkedSpan;
import org.solqc.facts.Span;

/** Several spans that a rule narrows as one. */
record SpanGroup(List<MarkedSpan> spans) implements Span {
    static final Span NONE = new SpanGroup(List.of());

    private Span each(Consumer<Span> change) {
        spans.forEach(change);
        return this;
    }

    @Override
    public Span hours(double from, double to) {
        return each(span -> span.hours(from, to));
    }

    @Override
    public Span azimuths(double from, double to) {
        return each(span -> span.azimuths(from, to));
    }

    @Override
    public Span zeniths(double from, double to) {
        return each(span -> span.zeniths(from, to));
    }

    @Override
    public Span during(Instant from, Instant to) {
        return each(span -> span.during(from, to));
    }

    @Override
    public Span values(String variable, double from, double to) {
        return each(span -> span.values(variable, from, to));
    }

    @Override
    public Span note(String text) {
        return each(span -> span.note(text));
    }
}
