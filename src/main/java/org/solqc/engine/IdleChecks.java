package org.solqc.engine;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.history.Surroundings;

/** Watches for checks that test no row although their variables have values. */
final class IdleChecks {
    private final RowJudge judge;
    private final CheckPlan plan;
    private final BitSet idle = new BitSet();

    /** For each idle check, the latest row that had all its variables, on which the reason is looked for. */
    private final @Nullable Surroundings[] witnesses;

    private long everPresent;

    IdleChecks(RowJudge judge) {
        this.judge = judge;
        this.plan = judge.plan;
        this.witnesses = new Surroundings[plan.checks.size()];
        for (int i = 0; i < witnesses.length; i++) {
            List<String> variables = plan.checks.get(i).variables();
            idle.set(i, !variables.isEmpty() && plan.variables().containsAll(variables));
        }
    }

    void watch(RowJudge.Job finished) {
        Verdict previous = null;
        for (int row = 0; row < finished.rows().size() && !idle.isEmpty(); row++) {
            Verdict verdict = finished.results().get(row).verdict();
            if (!verdict.equals(previous)) {
                note(verdict.evidence, finished.rows().get(row));
            }
            previous = verdict;
        }
    }

    private void note(Evidence evidence, Surroundings row) {
        everPresent |= evidence.present;
        for (int check = idle.nextSetBit(0); check >= 0; check = idle.nextSetBit(check + 1)) {
            if (evidence.outcomes[check] != Evidence.UNTESTED) {
                idle.clear(check);
                witnesses[check] = null;
            } else if ((plan.declaredMarks[check] & ~evidence.present) == 0) {
                witnesses[check] = row;
            }
        }
    }

    /** Why, by the check's id. */
    Map<String, String> reasons() {
        Map<String, String> reasons = new LinkedHashMap<>();
        idle.stream()
                .filter(check -> (plan.declaredMarks[check] & ~everPresent) == 0)
                .forEach(check -> {
                    Surroundings witness = witnesses[check];
                    reasons.put(
                            plan.checks.get(check).id(),
                            witness == null
                                    ? "its variables never have values in the same row"
                                    : UntestedReasons.ofEveryRow(judge.start(List.of(witness), 1, true)
                                            .await()
                                            .get(0)
                                            .finding(check)
                                            .reason()));
                });
        return reasons;
    }
}
