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

    /** Like the operator's log, a pass marks no variable: that no fault was recognised does not make a value good. */
    void mark(RowFact row) {
        for (int check : withoutRules) {
            List<String> variables = plan.checks.get(check).variables();
            if (variables.isEmpty() || variables.stream().anyMatch(row::has)) {
                row.outcomes.record(
                        check, Evidence.PASSED, 0, Double.NaN, Double.NaN, Double.NaN, "no diagnosis marks this row");
            }
        }
        for (MarkedSpan span : byDay.getOrDefault(plan.info.dayOf(row.sample), List.of())) {
            if (span.holds(row) && span.variables.stream().anyMatch(row::has)) {
                row.check(span.check).marking(span.variables).note(span.note()).require(false);
            }
        }
    }
}
