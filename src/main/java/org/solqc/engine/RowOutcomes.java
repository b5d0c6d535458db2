package org.solqc.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the rules have made of one row so far. All views of the row share it. */
final class RowOutcomes {
    /** One of {@link Evidence}'s outcome codes for each enabled check. */
    final byte[] codes;

    /** The variables that each check marks. Rows share one array until a rule departs from it. */
    long[] marks;

    private boolean ownsMarks;

    /** The numbers behind the outcomes, in runs that keep them. */
    @Nullable
    RowTrace trace;

    /** The sensors that diagnoses have found to be off. */
    List<String> blamed = List.of();

    RowOutcomes(CheckPlan plan) {
        this.codes = new byte[plan.checks.size()];
        this.marks = plan.declaredMarks;
    }

    /** Takes over those of a row on which no more will be recorded. */
    void startFrom(RowOutcomes other) {
        System.arraycopy(other.codes, 0, codes, 0, codes.length);
        marks = other.marks;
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
        if (marked != marks[check]) {
            recordMarks(check, marked, Math.min(outcome, Evidence.FAILED), Math.min(earlier, Evidence.FAILED));
        }
    }

    private void recordMarks(int check, long marked, int rank, int earlierRank) {
        if (!ownsMarks) {
            marks = marks.clone();
            ownsMarks = true;
        }
        if (rank >= earlierRank) {
            marks[check] = rank > earlierRank ? marked : marks[check] | marked;
        }
    }
}
