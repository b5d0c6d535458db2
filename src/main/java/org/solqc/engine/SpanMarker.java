package org.solqc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Gives rows the outcomes that diagnosis rules have decided on. Safe to share between threads. */
final class SpanMarker {
    private final CheckPlan plan;
    private final Map<Long, List<MarkedSpan>> byDay = new HashMap<>();

    /** The checks that only diagnoses give outcomes to. */
    private final int[] withoutRules;

    private final boolean[] isOnAnyVariable;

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
        this.isOnAnyVariable = new boolean[withoutRules.length];
        for (int i = 0; i < withoutRules.length; i++) {
            isOnAnyVariable[i] = plan.checks.get(withoutRules[i]).variables().isEmpty();
        }
    }

    /** Like the operator's log, a pass marks no variable: that no fault was recognised does not make a value good. */
    void mark(RowFact row) {
        long present = 0;
        for (int column = 0; column < plan.variables().size(); column++) {
            present |= Double.isNaN(row.sample.value(column)) ? 0 : 1L << column;
        }
        for (int i = 0; i < withoutRules.length; i++) {
            int check = withoutRules[i];
            if (isOnAnyVariable[i] || (present & plan.declaredMarks[check]) != 0) {
                row.outcomes.record(
                        check, Evidence.PASSED, 0, Double.NaN, Double.NaN, Double.NaN, "no diagnosis marks this row");
            }
        }
        for (MarkedSpan span : byDay.getOrDefault(plan.info.dayOf(row.sample), List.of())) {
            if (span.holds(row) && span.variables.stream().anyMatch(row::has)) {
                if (span.check.equals(MarkedSpan.NO_CHECK)) {
                    row.outcomes.blamed = Stream.concat(row.outcomes.blamed.stream(), span.variables.stream())
                            .distinct()
                            .toList();
                } else {
                    row.check(span.check)
                            .marking(span.variables)
                            .note(span.note())
                            .require(false);
                }
            }
        }
    }
}
