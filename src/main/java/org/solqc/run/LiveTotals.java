package org.solqc.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solqc.diagnosis.DayGatherer;
import org.solqc.diagnosis.Diagnoser;
import org.solqc.diagnosis.Episodes;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.Checker;
import org.solqc.engine.FlagCounts;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.LivePass;
import org.solqc.lint.ProfileLint;
import org.solqc.series.Outcome;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;

/** What a live series has come to so far: its counts, its episodes and its days. */
final class LiveTotals {
    private final DayGatherer days;
    private final Episodes episodes;
    private FlagCounts counts;
    private long rows;
    private long first;
    private long last;

    LiveTotals(CheckPlan plan) {
        days = new DayGatherer(plan);
        episodes = new Episodes(plan);
        counts = new FlagCounts(plan);
    }

    /** Counts rows, and returns them. */
    List<JudgedRow> count(List<JudgedRow> settled) {
        for (JudgedRow row : settled) {
            counts.accept(row);
            episodes.accept(row);
            last = row.sample().stamp();
            first = rows++ == 0 ? last : Math.min(first, last);
        }
        return settled;
    }

    /** Diagnoses need rows in time order, so they get only those whose date can be trusted. */
    void addTrusted(Sample sample) {
        days.add(sample);
    }

    void carryTo(CheckPlan next) {
        counts = counts.carriedTo(next);
    }

    ValidationResult result(Checker checker, LivePass pass) {
        CheckPlan plan = checker.plan(pass.plan().info().withExtent(new SeriesInfo.Extent(rows, first, last, 0, 0, 0)));
        FlagCounts now = counts.carriedTo(plan);
        Map<String, String> idle = new LinkedHashMap<>(pass.idleChecks());
        for (int check = 0; check < plan.checks().size(); check++) {
            if (now.count(check, Outcome.PASSED) + now.count(check, Outcome.FAILED) > 0) {
                idle.remove(plan.checks().get(check).id());
            }
        }
        return new ValidationResult(
                plan,
                now,
                Stream.concat(pass.warnings().stream(), ProfileLint.inBackground(checker).get().stream())
                        .toList(),
                true,
                Diagnoser.conclude(days, checker.profile(), checker.diagnoses().get())
                        .drawn(),
                episodes.snapshot(),
                idle);
    }
}
