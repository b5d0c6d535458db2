package org.solqc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Gives rows the outcomes that diagnosis rules have decided on. Safe to share between threads. */
final class SpanMarker {
    private final CheckPlan plan;
    private final Map<Long, List<MarkedSpan>> byDay = new HashMap<>();

    /** The checks that only diagnoses give outcomes to. */
    private final int[] withoutRules;

    SpanMarker(CheckPlan plan, List<MarkedSpan> spans) {
        this.plan = plan;
        for (MarkedSpan span : spans) {
            LongStream.rangeClosed(span.first.toEpochDay(), span.last.toEpochDay())
                    .forEach(day ->
                            byDay.computeIfAbsent(day, key -> new ArrayList<>()).add(span));
        }
        this.withoutRules = IntStream.range(0, plan.checks.size())
                .filter(i -> plan.profile.isOnlyMarked(plan.checks.get(i)))
                .toArray();
    }

    /** Marks some rows that follow each other. */
    void mark(List<RowFact> rows) {
        RowOutcomes passes = new RowOutcomes(plan);
        long passedFor = 0;
        long day = Long.MIN_VALUE;
        List<MarkedSpan> ofDay = List.of();
        for (RowFact row : rows) {
            long present = row.sample.present();
            if (row.outcomes.trace != null) {
                pass(present, row.outcomes);
            } else {
                if (present != passedFor || day == Long.MIN_VALUE) {
                    passes = new RowOutcomes(plan);
                    passedFor = present;
                    pass(present, passes);
                }
                row.outcomes.startFrom(passes);
            }
            if (plan.info.dayOf(row.sample) != day) {
                day = plan.info.dayOf(row.sample);
                ofDay = byDay.getOrDefault(day, List.of());
            }
            for (int i = 0; i < ofDay.size(); i++) {
                ofDay.get(i).applyTo(row);
            }
        }
    }

    /** Like the operator's log, a pass marks no variable: that no fault was recognised does not make a value good. */
    private void pass(long present, RowOutcomes outcomes) {
        for (int check : withoutRules) {
            if (plan.checks.get(check).variables().isEmpty() || (present & plan.declaredMarks[check]) != 0) {
                outcomes.record(
                        check, Evidence.PASSED, 0, Double.NaN, Double.NaN, Double.NaN, "no diagnosis marks this row");
            }
        }
    }
}
