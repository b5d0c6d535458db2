package org.solqc.engine;

import java.util.List;
import org.solqc.series.Outcome;
import org.solqc.series.Quality;

/** The outcomes and flags of a row. Rows with the same evidence share one, so it can key what is derived from it. */
public final class Verdict {
    final Evidence evidence;
    private final Quality[] qualities;
    private final String[] flags;
    private final List<String> failed;

    Verdict(Evidence evidence, Quality[] qualities, String[] flags, List<String> failed) {
        this.evidence = evidence;
        this.qualities = qualities;
        this.flags = flags;
        this.failed = failed;
    }

    /** By the variable's place in the series. */
    public Quality quality(int variable) {
        return qualities[variable];
    }

    /** In the profile's scheme, by the variable's place in the series. */
    public String flag(int variable) {
        return flags[variable];
    }

    /** By the check's place in {@link CheckPlan#checks()}. */
    public Outcome outcome(int check) {
        return switch (evidence.outcomes[check]) {
            case Evidence.UNTESTED -> Outcome.UNTESTED;
            case Evidence.PASSED -> Outcome.PASSED;
            default -> Outcome.FAILED;
        };
    }

    public List<String> failed() {
        return failed;
    }
}
