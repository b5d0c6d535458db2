package org.solqc.status;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.facts.BadRun;
import org.solqc.profile.CheckDefinition;
import org.solqc.series.Quality;
import org.solqc.series.Step;

/** Finds the runs of values that no sensor can give. The log and the diagnoses have no say in that. */
final class BadRuns {
    /** A night does not end a run. */
    private static final long LONGEST_PAUSE = 18 * Step.HOUR;

    final List<BadRunFact> all = new ArrayList<>();
    private final CheckPlan plan;
    private final int[] checks;
    private final Map<Integer, BadRunFact> open = new HashMap<>();

    BadRuns(CheckPlan plan) {
        this.plan = plan;
        this.checks = IntStream.range(0, plan.checks().size())
                .filter(i -> {
                    CheckDefinition check = plan.checks().get(i);
                    return String.valueOf(check.severity()).equals(Quality.BAD.toString())
                            && !check.spans()
                            && !check.variables().isEmpty();
                })
                .toArray();
    }

    /** Notes a value, and says whether it is such a one. */
    boolean add(JudgedRow row, int variable) {
        if (row.verdict().quality(variable) != Quality.BAD) {
            return false;
        }
        OptionalInt failed = Arrays.stream(checks)
                .filter(check -> plan.failedOn(row.verdict(), check, variable))
                .findFirst();
        failed.ifPresent(check -> {
            BadRunFact run = open.get(variable);
            if (run == null || row.sample().start() - run.end > LONGEST_PAUSE) {
                run = new BadRunFact(
                        plan.variables().get(variable),
                        plan.checks().get(check).id(),
                        row.sample().start());
                open.put(variable, run);
                all.add(run);
            }
            run.end = row.sample().end();
            run.hours += row.sample().seconds() / 3600;
        });
        return failed.isPresent();
    }

    final class BadRunFact implements BadRun {
        Optional<Showing> reported = Optional.empty();
        private final String variable;
        private final String check;
        private final long start;
        private long end;
        private double hours;

        private BadRunFact(String variable, String check, long start) {
            this.variable = variable;
            this.check = check;
            this.start = start;
        }

        boolean isExplainedBy(Showing showing) {
            return showing.from() < end
                    && showing.to() > start
                    && (showing.variables().isEmpty() || showing.variables().contains(variable))
                    && showing.to() > end - 2 * Step.DAY;
        }

        @Override
        public double number(String name) {
            return plan.numbers().number(name);
        }

        @Override
        public String variable() {
            return variable;
        }

        @Override
        public String check() {
            return check;
        }

        @Override
        public double hours() {
            return hours;
        }

        @Override
        public void report(String family, String message, String remedy) {
            reported = Optional.of(new Showing(
                    "bad_values",
                    family,
                    List.of(variable),
                    new Times(start, end),
                    message,
                    remedy,
                    Map.of(),
                    (double) (end - start),
                    null));
        }
    }
}
