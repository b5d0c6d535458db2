package org.solqc.correct;

import java.util.List;
import java.util.Optional;
import org.solqc.diagnosis.conclusion.Days;
import org.solqc.diagnosis.conclusion.Gauge;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.SeriesFact;
import org.solqc.facts.Trial;
import org.solqc.series.Correction;

/** A fault's corrections, with the diagnoses that the data has before and after them. */
final class TrialFact extends SeriesFact implements Trial {
    private final FaultFact fault;
    private final List<Days> corrected;
    private final List<FaultFact> faultsBefore;
    private final List<FaultFact> faultsAfter;
    private final Gauge gaugeBefore;
    private final Gauge gaugeAfter;
    private boolean kept;
    private String rejected = "";

    TrialFact(FaultFact fault, List<FaultFact> faultsBefore, Inquiry after) {
        super(after);
        this.fault = fault;
        this.corrected = fault.pieces().stream().map(ProposedPiece::reach).toList();
        this.faultsBefore = faultsBefore;
        this.faultsAfter = FaultFact.of(after).stream().filter(fault::isAbout).toList();
        this.gaugeBefore = fault.inquiry()
                .gauges
                .getOrDefault(fault.gauge, () -> Gauge.NONE)
                .get();
        this.gaugeAfter =
                after.gauges.getOrDefault(fault.gauge, () -> Gauge.NONE).get();
    }

    Proposal result(List<Correction> entries) {
        String refusal = rejected.isEmpty() && !kept ? "No rule kept it." : rejected;
        return new Proposal(
                fault.diagnosis,
                fault.days,
                refusal.isEmpty() ? entries : List.of(),
                refusal,
                refusal.isEmpty() ? fault.caution : "",
                Optional.of(
                        new Proposal.Measure(fault.gauge, fault.right, before(), after(), gaugeBefore, gaugeAfter)));
    }

    @Override
    public String kind() {
        return fault.kind();
    }

    @Override
    public double before() {
        return gaugeBefore.miss(fault.right, corrected);
    }

    @Override
    public double after() {
        return gaugeAfter.miss(fault.right, corrected);
    }

    @Override
    public boolean remains() {
        return 2
                        * faultsAfter.stream()
                                .filter(other -> other.kind().equals(kind()))
                                .mapToLong(other -> Math.max(0, other.days.sharedWith(fault.days)))
                                .sum()
                > fault.days.count();
    }

    @Override
    public String brings(String kinds) {
        return faultsAfter.stream()
                .filter(found -> words(kinds).contains(found.kind())
                        && corrected.stream().anyMatch(days -> days.sharedWith(found.days) >= 0))
                .filter(found -> faultsBefore.stream()
                        .noneMatch(old -> old.kind().equals(found.kind())
                                && old.isAbout(found)
                                && old.days.sharedWith(found.days) > 0))
                .map(FaultFact::kind)
                .findFirst()
                .orElse("");
    }

    @Override
    public void keep() {
        kept = true;
    }

    @Override
    public void reject(String reason) {
        rejected = rejected.isEmpty() ? reason : rejected;
    }

    @Override
    public String toString() {
        return "the trial for " + fault;
    }
}
