package org.solqc.correct;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.diagnosis.conclusion.Days;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.SeriesFact;
import org.solqc.diagnosis.conclusion.StretchFact;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.diagnosis.days.Slots;
import org.solqc.engine.session.RuleMistake;
import org.solqc.facts.Fault;
import org.solqc.facts.Stretch;
import org.solqc.series.Correction;
import org.solqc.series.Diagnosis;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;

/** A diagnosis, and what the rules propose for it. */
final class FaultFact extends SeriesFact implements Fault {
    final Diagnosis diagnosis;
    final Days days;
    String gauge = "";
    double right;

    /** Why nothing is proposed; empty if no rule said so. */
    String declined = "";

    String caution = "";

    private final StretchFact stretch;
    private final List<ProposedPiece> pieces = new ArrayList<>();

    private FaultFact(Conclusion conclusion) {
        super(conclusion.stretch().inquiry());
        this.diagnosis = conclusion.diagnosis();
        this.stretch = conclusion.stretch();
        this.days = stretch.own();
    }

    /** Those that stand, in time order. */
    static List<FaultFact> of(Inquiry inquiry) {
        return inquiry.standing().stream()
                .map(FaultFact::new)
                .sorted(Comparator.comparing(fault -> fault.days.first()))
                .toList();
    }

    /** What is proposed, in time order and without overlaps. */
    List<ProposedPiece> pieces() {
        return gauge.isEmpty() || !declined.isEmpty() ? List.of() : ProposedPiece.laidOut(pieces);
    }

    boolean isAbout(FaultFact other) {
        return diagnosis.variables().isEmpty()
                || other.diagnosis.variables().isEmpty()
                || !Collections.disjoint(diagnosis.variables(), other.diagnosis.variables());
    }

    @Override
    public String kind() {
        return diagnosis.kind();
    }

    @Override
    public String variables() {
        return String.join(" ", diagnosis.variables());
    }

    @Override
    public double figure(String name) {
        return diagnosis.figures().getOrDefault(name, Double.NaN);
    }

    @Override
    public Stretch stretch() {
        return stretch;
    }

    @Override
    public double daysFrom(Fault other) {
        return (double) Math.max(0, 1 - days.sharedWith(((FaultFact) other).days));
    }

    @Override
    public boolean isCorrectedFor(String kind, Stretch on) {
        Days own = ((StretchFact) on).own();
        // Without the outer days, which a neighbour's correction may touch on another clock.
        Correction.Dates within = new Correction.Dates(
                TimeForm.stampOf(own.first().plusDays(2)),
                TimeForm.stampOf(own.last().minusDays(1)),
                "",
                "");
        return inquiry.info.station().ledger().stream()
                .anyMatch(entry ->
                        entry.reason().startsWith(kind) && entry.dates().overlap(within));
    }

    @Override
    public void scale(Stretch on, double first, double last) {
        if (Math.min(first, last) <= 0 || diagnosis.variables().isEmpty()) {
            throw new RuleMistake("a factor must be above zero, and its fault must name variables. Mend the rule.");
        }
        propose(ProposedPiece.Operation.SCALE, (StretchFact) on, first, last);
    }

    @Override
    public void add(Stretch on, double offset) {
        if (diagnosis.variables().isEmpty()) {
            throw new RuleMistake("an offset needs a fault that names variables. Mend the rule.");
        }
        propose(ProposedPiece.Operation.ADD, (StretchFact) on, offset, offset);
    }

    @Override
    public void shift(Stretch on, double first, double last) {
        propose(ProposedPiece.Operation.SHIFT, (StretchFact) on, first, last);
    }

    private void propose(ProposedPiece.Operation action, StretchFact on, double first, double last) {
        if (!Double.isFinite(first + last)) {
            decline("Its size cannot be measured.");
            return;
        }
        Days own = on.own();
        boolean scales = action == ProposedPiece.Operation.SCALE;
        Days reach = new Days(
                furthest(own.first(), on.reach().first(), scales ? first : 1),
                furthest(own.last(), on.reach().last(), scales ? last : 1));
        pieces.add(new ProposedPiece(action, own, reach, first, last));
    }

    /** How far towards a limit a correction holds: not across a gap, in which anything may have been mended, nor into days that it makes too bright. */
    private LocalDate furthest(LocalDate from, LocalDate limit, double factor) {
        int direction = limit.compareTo(from) > 0 ? 1 : -1;
        Days between = direction > 0 ? new Days(from, limit) : new Days(limit, from);
        int column = diagnosis.variables().isEmpty()
                ? -1
                : inquiry.info.indexOf(diagnosis.variables().get(0));
        List<DayRecord> passed = new ArrayList<>(inquiry.days.stream()
                .filter(day -> between.hold(day.date)
                        && !day.date.equals(from)
                        && (column < 0 || day.values[column].count > 0))
                .toList());
        passed.sort(Comparator.comparingLong(day -> direction * day.date.toEpochDay()));
        LocalDate reached = from;
        for (DayRecord day : passed) {
            if (Math.abs(day.date.toEpochDay() - reached.toEpochDay()) > number("method.correction.max_gap_days")
                    || Math.abs(day.date.toEpochDay() - from.toEpochDay()) > number("method.correction.max_reach_days")
                    || (factor > 1
                            && variables().equals(Variables.GHI)
                            && factor * clearness(day.slots) > number("method.correction.max_clearness"))) {
                return reached;
            }
            reached = day.date;
        }
        return reached;
    }

    /** The share of the light above the atmosphere that reached the ground; NaN unless most of the day was measured. */
    private static double clearness(Slots slots) {
        double ghi = 0;
        double measured = 0;
        double all = 0;
        for (int slot = 0; slot < slots.count; slot++) {
            double toa = slots.mu(slot) > 0 ? slots.mu(slot) * slots.i0() : 0;
            all += toa;
            if (toa > 0 && !Double.isNaN(slots.value(DayRows.GHI, slot))) {
                ghi += slots.value(DayRows.GHI, slot);
                measured += toa;
            }
        }
        return 2 * measured > all ? ghi / measured : Double.NaN;
    }

    @Override
    public void judgeBy(String name, double value) {
        if (!inquiry.gauges.containsKey(name)) {
            throw RuleMistake.unknown("gauge", name, inquiry.gauges.keySet());
        }
        gauge = name;
        right = value;
    }

    @Override
    public void caution(String text) {
        caution = (caution + " " + text).strip();
    }

    @Override
    public void decline(String reason) {
        declined = declined.isEmpty() ? reason : declined;
    }

    @Override
    public String toString() {
        return "the " + kind() + " of " + stretch;
    }
}
