package org.solqc.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Quality;
import org.solqc.series.Sample;
import org.solqc.solar.Sun;

/** All that flag rules may know of a row. Most rows share theirs with thousands of others. */
final class Evidence {
    // Outcome codes, from the weakest to the one that overrides all others.
    static final byte UNTESTED = 0;
    static final byte PASSED = 1;
    static final byte FAILED = 2;
    static final byte LOW = 3;
    static final byte HIGH = 4;

    final byte[] outcomes;
    final long[] marks;
    final long present;
    final byte @Nullable [] sourceFlags;
    final boolean polarNight;

    /** Those of the operator's log; null where it has none on this row. */
    private final @Nullable Quality @Nullable [] verdicts;

    Evidence(RowFact row) {
        Sample sample = row.sample;
        int variables = row.plan.variables().size();
        byte[] flags = sample.hasSourceFlags() ? new byte[variables] : null;
        for (int i = 0; flags != null && i < variables; i++) {
            flags[i] = sample.sourceCode(i);
        }
        Sun sun = row.plan.sun();
        outcomes = row.outcomes.codes;
        marks = row.outcomes.marks;
        present = sample.present();
        sourceFlags = flags;
        verdicts = row.logKept() ? verdictsOn(row) : null;
        polarNight = sun != null && sun.isPolarNight(sample.start(), sample.end());
    }

    private static @Nullable Quality @Nullable [] verdictsOn(RowFact row) {
        if (row.logged().isEmpty()) {
            return null;
        }
        @Nullable Quality[] all = new Quality[row.plan.variables().size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = row.verdictOn(i);
        }
        return all;
    }

    /** The variables that a check's outcome bears on, as bits. */
    long markedBy(int check) {
        return present & marks[check];
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Evidence other
                && present == other.present
                && polarNight == other.polarNight
                && Arrays.equals(outcomes, other.outcomes)
                && Arrays.equals(marks, other.marks)
                && Arrays.equals(verdicts, other.verdicts)
                && Arrays.equals(sourceFlags, other.sourceFlags);
    }

    @Override
    public int hashCode() {
        return (31 * Arrays.hashCode(outcomes) + Long.hashCode(present)) * 31
                + Arrays.hashCode(sourceFlags)
                + Arrays.hashCode(marks);
    }
}
