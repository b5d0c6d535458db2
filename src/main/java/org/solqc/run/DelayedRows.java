package org.solqc.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.solqc.diagnosis.DayGatherer;
import org.solqc.diagnosis.Diagnoser;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.Checker;
import org.solqc.engine.MarkedSpan;
import org.solqc.facts.Numbers;
import org.solqc.series.Sample;
import org.solqc.series.Step;

/** Holds live rows back for up to a day, so that the diagnoses can see what follows them. */
final class DelayedRows {
    /** Coarse rows are diagnosed on at least so many. */
    private static final int FEWEST_ROWS = 60;

    private final Deque<Sample> recent = new ArrayDeque<>();
    private final Deque<Sample> waiting = new ArrayDeque<>();

    static boolean isWantedBy(CheckPlan plan) {
        return plan.numbers().number("method.live.wait_hours") > 0;
    }

    /** Takes a row, and returns those that are due. Under a profile that wants no wait, that is all. */
    List<Sample> add(Sample sample, CheckPlan plan) {
        waiting.add(sample);
        if (!isWantedBy(plan)) {
            return all();
        }
        Numbers numbers = plan.numbers();
        recent.add(sample);
        while (recent.size() > FEWEST_ROWS
                && sample.end() - recent.getFirst().start() > numbers.number("method.live.days") * Step.DAY) {
            recent.removeFirst();
        }
        double wait = numbers.number("method.live.wait_hours") * Step.HOUR;
        List<Sample> due = new ArrayList<>();
        // A diagnosis is costly, so rows are let go in batches.
        if (sample.end() - waiting.getFirst().end() >= wait + numbers.number("method.live.every_hours") * Step.HOUR) {
            while (!waiting.isEmpty() && sample.end() - waiting.getFirst().end() >= wait) {
                due.add(waiting.removeFirst());
            }
        }
        return due;
    }

    /** Lets go of all that wait. */
    List<Sample> all() {
        List<Sample> all = List.copyOf(waiting);
        waiting.clear();
        return all;
    }

    /** What the diagnoses mark, going by the last days and by the rows that are due, which a gap may have left behind. */
    List<MarkedSpan> spans(List<Sample> due, CheckPlan plan, Checker checker) {
        DayGatherer days = new DayGatherer(plan);
        due.stream()
                .filter(sample ->
                        recent.isEmpty() || sample.stamp() < recent.getFirst().stamp())
                .forEach(days::add);
        recent.forEach(days::add);
        return Diagnoser.conclude(days, checker.profile(), checker.diagnoses().get())
                .spans();
    }
}
