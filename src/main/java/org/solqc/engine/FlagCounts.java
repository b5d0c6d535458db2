package org.solqc.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.solqc.profile.CheckDefinition;
import org.solqc.series.Outcome;
import org.solqc.series.Quality;

/** Counts outcomes and flags as rows go by. */
public final class FlagCounts implements Consumer<JudgedRow> {
    private static final int MOST_PENDING = 20_000;

    private final List<String> checks;
    private final long[][] outcomes;
    private final long[][] qualities;
    private final List<Map<String, Long>> flags = new ArrayList<>();

    /** Rows are counted by verdict, and the verdicts taken apart only at the end. */
    private final IdentityHashMap<Verdict, long[]> pending = new IdentityHashMap<>();

    public FlagCounts(CheckPlan plan) {
        checks = plan.checks().stream().map(CheckDefinition::id).toList();
        outcomes = new long[plan.checks().size()][Outcome.values().length];
        qualities = new long[plan.variables().size()][Quality.values().length];
        plan.variables()
                .forEach(variable -> flags.add(new TreeMap<>(
                        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))));
    }

    /** Counts that go on from these under another plan for the same series. A check that it lacks is forgotten. */
    public FlagCounts carriedTo(CheckPlan next) {
        settle();
        FlagCounts carried = new FlagCounts(next);
        for (int check = 0; check < checks.size(); check++) {
            int place = carried.checks.indexOf(checks.get(check));
            if (place >= 0) {
                carried.outcomes[place] = outcomes[check].clone();
            }
        }
        for (int variable = 0; variable < qualities.length; variable++) {
            carried.qualities[variable] = qualities[variable].clone();
            carried.flags.get(variable).putAll(flags.get(variable));
        }
        return carried;
    }

    @Override
    public void accept(JudgedRow row) {
        long[] count = pending.get(row.verdict());
        if (count == null) {
            if (pending.size() > MOST_PENDING) {
                settle();
            }
            count = new long[1];
            pending.put(row.verdict(), count);
        }
        count[0]++;
    }

    /** Brings the counts up to date; call it after the last row. */
    @SuppressWarnings("EnumOrdinal")
    public void settle() {
        pending.forEach((verdict, count) -> {
            for (int check = 0; check < outcomes.length; check++) {
                outcomes[check][verdict.outcome(check).ordinal()] += count[0];
            }
            for (int variable = 0; variable < qualities.length; variable++) {
                qualities[variable][verdict.quality(variable).ordinal()] += count[0];
                flags.get(variable).merge(verdict.flag(variable), count[0], Long::sum);
            }
        });
        pending.clear();
    }

    @SuppressWarnings("EnumOrdinal")
    public long count(int check, Outcome outcome) {
        return outcomes[check][outcome.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal")
    public long count(int variable, Quality quality) {
        return qualities[variable][quality.ordinal()];
    }

    /** How often a variable has each flag of the profile's scheme. */
    public Map<String, Long> flags(int variable) {
        return flags.get(variable);
    }
}
