package org.solqc.engine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.solqc.engine.history.History;
import org.solqc.engine.history.Surroundings;
import org.solqc.engine.session.RuleSet;
import org.solqc.engine.session.RuleTimeout;
import org.solqc.facts.Statistic;
import org.solqc.profile.Profile;
import org.solqc.series.Sample;
import org.solqc.series.Series;

/** Puts a series to the row rules of the diagnoses, which note numbers and give no outcomes. */
public final class NotePass {
    private NotePass() {}

    /** Where the numbers go. It is called in time order, by one thread at a time. */
    public interface Notes {
        Statistic of(String name, Sample row);
    }

    /**
     * Goes through the series once.
     *
     * @param lateness by how many milliseconds the stamps are late at a time; the sun is placed at the true time
     */
    public static void run(Profile profile, RuleSet rules, Series series, LongUnaryOperator lateness, Notes notes) {
        CheckPlan plan = new CheckPlan(profile.forNotes(), series.info(), rules);
        DatasetFact dataset = new DatasetFact(plan);
        History history = plan.newHistory(true, Optional.of(series));
        Iterator<Sample> samples = series.iterator();
        RuleTimeout.start(monitor -> {
                    List<RowFact> batch = new ArrayList<>();
                    for (Surroundings around = history.next(samples); around != null; around = history.next(samples)) {
                        Sample sample = around.sample();
                        RowFact row = new RowFact(plan, around, sample.movedBy(-lateness.applyAsLong(sample.middle())));
                        row.notes = notes;
                        batch.add(row);
                        if (batch.size() == RowJudge.BATCH) {
                            rules.fireOnEach(batch, dataset, monitor);
                            batch.clear();
                        }
                    }
                    rules.fireOnEach(batch, dataset, monitor);
                })
                .await();
    }
}
