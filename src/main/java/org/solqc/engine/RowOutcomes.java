package org.solqc.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the rules have made of one row so far. All views of the row share it. */
final class RowOutcomes {
    /** One of {@link Evidence}'s outcome codes for each enabled check. */
    final byte[] codes;

    /** The variables that each check marks, once a rule has departed from the declared ones. */
    long @Nullable [] marks;

    /** The numbers behind the outcomes, in runs that keep them. */
    @Nullable
    RowTrace trace;

    /** The sensors that diagnoses have found to be off. */
    List<String> blamed = List.of();

    private final long[] declaredMarks;

    RowOutcomes(CheckPlan plan) {
        this.codes = new byte[plan.checks.size()];
        this.declaredMarks = plan.declaredMarks;
    }

    /** The worst outcome stands, so that the order in which rules fire does not matter. */
    void record(int check, byte outcome, long marked, double value, double low, double high, String note) {
        if (trace != null && trace.isBlind(check)) {
            return;
        }
        byte earlier = codes[check];
        if (outcome >= earlier) {
            codes[check] = outcome;
            if (trace != null) {
                trace.record(check, outcome, value, low, high, note);
            }
        }
        if (marked != declaredMarks[check] || marks != null) {
            recordMarks(check, marked, Math.min(outcome, Evidence.FAILED), Math.min(earlier, Evidence.FAILED));
        }
    }

    private void recordMarks(int check, long marked, int rank, int earlierRank) {
        if (marks == null) {
            marks = declaredMarks.clone();
        }
        if (rank >= earlierRank) {
            marks[check] = rank > earlierRank ? marked : marks[check] | marked;
        }
    }
}
