package org.solqc.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.Checker;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.LivePass;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.input.ObservationRows;
import org.solqc.input.ReferenceReader;
import org.solqc.input.reference.References;
import org.solqc.profile.Profile;
import org.solqc.series.Observation;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;

/** Validates rows as they arrive, under whichever checker is in force. For one thread. */
public final class LiveRun {
    /** A row that lies further ahead than this, and than two steps, may have a wild date. The next row tells. */
    private static final long LONGEST_TRUSTED_GAP = Step.HOUR;

    private final Supplier<Checker> current;
    private final boolean waitsForLaterRows;
    private final ObservationRows rows;
    private final Optional<References> references;
    private final SeriesInfo info;
    private final LiveTotals totals;
    private UnaryOperator<Sample> join;
    private Checker checker;
    private LivePass pass;
    private DelayedRows delayed = new DelayedRows();
    private long latest = Long.MIN_VALUE;
    private @Nullable Jump jump;

    /**
     * A row far ahead of those before it, with what is needed to go on as if it had never come.
     *
     * @param heldBack whether it has yet to go to the rules
     */
    private record Jump(Sample row, long stampBefore, List<Sample> recentBefore, boolean heldBack) {}

    public LiveRun(Supplier<Checker> current, Input input, boolean waitsForLaterRows) {
        this.current = current;
        this.waitsForLaterRows = waitsForLaterRows;
        this.checker = current.get();
        Profile profile = checker.profile();
        this.rows = new ObservationRows(input, profile.wanted());
        this.references = ReferenceReader.read(
                rows.info(), input, profile.wanted(), CheckedSeries.minCoverageOf(profile), UnaryOperator.identity());
        this.info = references.map(References::info).orElse(rows.info());
        this.join = newJoin();
        this.pass = checker.startLive(info, waitsForLaterRows);
        this.totals = new LiveTotals(pass.plan());
    }

    private UnaryOperator<Sample> newJoin() {
        return references.map(all -> all.newJoin(Optional.empty())).orElse(UnaryOperator.identity());
    }

    /** Takes the next row, and returns those that it has settled. Throws if it is older than the one before. */
    public List<JudgedRow> add(Observation observation) {
        Sample sample = rows.sample(observation);
        Jump before = jump;
        boolean refutes = before != null && isFarAhead(latest, sample) && sample.stamp() >= before.stampBefore();
        if (sample.stamp() < latest && !refutes) {
            throw new SolqcException("the row at " + observation.time() + " is older than the one before it, at "
                    + Instant.ofEpochMilli(latest) + ". Give live rows in time order, or use Input.rows.");
        }
        List<JudgedRow> settled = new ArrayList<>();
        jump = null;
        if (before != null) {
            settled.addAll(refutes ? setAside(before) : confirm(before));
        }
        settled.addAll(followReload());
        Sample joined = join.apply(sample);
        boolean first = latest == Long.MIN_VALUE;
        if (first || sample.stamp() - latest > trustedGap()) {
            // Given to a pass that waits, a wild row would settle all the rows before it too soon.
            jump = new Jump(joined, latest, waitsForLaterRows ? List.of() : pass.recent(), waitsForLaterRows && !first);
        } else {
            totals.addTrusted(joined);
        }
        latest = sample.stamp();
        if (jump == null || !jump.heldBack()) {
            settled.addAll(feed(joined));
        }
        return settled;
    }

    private long trustedGap() {
        return Math.max(LONGEST_TRUSTED_GAP, 2 * info.step().millis());
    }

    private boolean isFarAhead(long stamp, Sample of) {
        return stamp - of.stamp() > trustedGap() - info.step().millis();
    }

    private List<JudgedRow> confirm(Jump real) {
        totals.addTrusted(real.row());
        return real.heldBack() ? feed(real.row()) : List.of();
    }

    private List<JudgedRow> feed(Sample sample) {
        return judge(waitsForLaterRows ? delayed.add(sample, pass.plan()) : List.of(sample));
    }

    private List<JudgedRow> judge(List<Sample> due) {
        if (waitsForLaterRows && !due.isEmpty() && DelayedRows.isWantedBy(pass.plan())) {
            pass.mark(delayed.spans(due, pass.plan(), checker));
        }
        return totals.count(
                due.stream().flatMap(sample -> pass.add(sample).stream()).toList());
    }

    /** The wild row is checked by itself, and the series goes on from the rows before it. */
    private List<JudgedRow> setAside(Jump wild) {
        List<JudgedRow> alone = new ArrayList<>();
        if (wild.heldBack()) {
            LivePass own = checker.startLive(info, true);
            alone.addAll(own.add(wild.row()));
            alone.addAll(own.end());
        } else {
            delayed.all().forEach(row -> alone.addAll(pass.add(row)));
            delayed = new DelayedRows();
            alone.addAll(pass.end());
            pass = checker.startLive(info, waitsForLaterRows);
            pass.recall(wild.recentBefore());
        }
        join = newJoin();
        latest = wild.stampBefore();
        return totals.count(alone);
    }

    private List<JudgedRow> followReload() {
        Checker newest = current.get();
        if (newest.equals(checker)) {
            return List.of();
        }
        LivePass old = pass;
        pass = newest.startLive(info, waitsForLaterRows);
        checker = newest;
        totals.carryTo(pass.plan());
        pass.recall(old.recent());
        return judge(old.waiting());
    }

    /** Says that no more rows will come, and returns those that were still waiting. */
    public List<JudgedRow> finish() {
        List<JudgedRow> settled = new ArrayList<>(jump == null ? List.of() : confirm(jump));
        jump = null;
        settled.addAll(judge(delayed.all()));
        settled.addAll(totals.count(pass.end()));
        references.ifPresent(References::close);
        return settled;
    }

    /** Of the rows that have been returned so far. */
    public ValidationResult result() {
        return totals.result(checker, pass);
    }
}
