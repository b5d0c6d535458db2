package org.solqc.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.session.RuleSet;
import org.solqc.engine.session.RuleTimeout;
import org.solqc.series.Quality;
import org.solqc.series.Step;

/** Puts the rows that lack values to the rules, some thousands at a time, with the rows around them in view. */
final class RowFiller implements Consumer<JudgedRow> {
    private static final int ROWS_AT_ONCE = 4096;
    private static final int FACTS_IN_A_SESSION = 512;
    private static final int MOST_ROWS_IN_VIEW = 200_000;

    private final CheckPlan plan;
    private final FillSurvey survey;
    private final Trials trials;
    private final RuleSet rules;
    private final Consumer<MendedRow> sink;

    /** The rows that must be in view on either side: a gap, a trial's span beside it, and their ends. */
    private final long margin;

    private List<JudgedRow> rows = new ArrayList<>();

    /** The first of those rows that is not done, and the number in the series of the very first. */
    private int next;

    private long offset;

    /** Waits for the rules on the last rows, and gives those rows to the sink. */
    private Runnable handOver = () -> {};

    RowFiller(CheckPlan plan, FillSurvey survey, Trials trials, Consumer<MendedRow> sink) {
        this.plan = plan;
        this.survey = survey;
        this.trials = trials;
        this.sink = sink;
        this.rules = RuleSet.of(plan.profile().fill());
        this.margin = survey.reach()
                + RowWindow.edgeMillis(plan)
                + 2 * plan.info().step().millis();
        if (margin / plan.info().step().millis() > MOST_ROWS_IN_VIEW) {
            throw plan.info()
                    .problem("a gap of " + survey.reach() / Step.MINUTE + " minutes has more than the limit of "
                            + MOST_ROWS_IN_VIEW + " rows. Lower the parameters fill.*.max_minutes.");
        }
    }

    @Override
    public void accept(JudgedRow row) {
        rows.add(row);
        int end = next + ROWS_AT_ONCE;
        if (rows.size() > end && row.sample().start() - rows.get(end).sample().start() > margin) {
            fillUpTo(end);
            int kept = end;
            while (kept > 0
                    && rows.get(end).sample().start() - rows.get(kept).sample().start() <= margin) {
                kept--;
            }
            rows = new ArrayList<>(rows.subList(kept, rows.size()));
            offset += kept;
            next = end - kept;
        }
    }

    void finish() {
        fillUpTo(rows.size());
        handOver.run();
    }

    private void fillUpTo(int end) {
        RowWindow window = new RowWindow(plan, survey, rows);
        @Nullable GapFact[] gaps = new GapFact[end - next];
        List<GapFact> tried = trials.within(window, next, end, offset);
        List<GapFact> facts = new ArrayList<>(tried);
        for (int row = next; row < end; row++) {
            if (lacksAny(rows.get(row))) {
                GapFact gap = new GapFact(window, row, GapFact.Hidden.NOTHING);
                gaps[row - next] = gap;
                facts.add(gap);
            }
        }
        RuleTimeout firing = RuleTimeout.start(monitor -> {
            for (int from = 0; from < facts.size(); from += FACTS_IN_A_SESSION) {
                rules.fire(facts.subList(from, Math.min(facts.size(), from + FACTS_IN_A_SESSION)), monitor);
            }
        });
        // The rows before are written while the rules work on these.
        handOver.run();
        List<JudgedRow> done = List.copyOf(rows.subList(next, end));
        handOver = () -> {
            firing.await();
            tried.forEach(trials::judge);
            for (int row = 0; row < done.size(); row++) {
                sink.accept(new MendedRow(done.get(row), gaps[row], plan.info()));
            }
        };
    }

    /** A column that is empty throughout is left alone, unless it is a component that the other two may give. */
    private boolean lacksAny(JudgedRow row) {
        for (int i = 0; i < plan.variables().size(); i++) {
            if (Double.isNaN(row.usable(i))
                    && (survey.hasValues(i)
                            || survey.isShortwave(i)
                            || row.verdict().quality(i) == Quality.BAD)) {
                return true;
            }
        }
        return false;
    }
}
