package org.solqc.correct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.engine.session.RuleSet;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Correction;

/**
 * Asks the rules for corrections, and tries them. A fault can hide another, so it goes on in rounds until one keeps
 * nothing. That is also why a run on its own result adds none.
 */
public final class Corrector {
    private static final int MOST_ROUNDS = 8;

    private final CheckedSeries series;
    private final RuleSet rules;
    private final List<Proposal> kept = new ArrayList<>();

    /** Of the latest round. */
    private final List<Proposal> refused = new ArrayList<>();

    private Inquiry latest;

    /** Starts from the diagnoses that the series has as it is. */
    public Corrector(CheckedSeries series, Inquiry diagnosed) {
        this.series = series;
        this.rules = RuleSet.of(series.profile().correctionRules());
        this.latest = diagnosed;
        int rounds = 0;
        while (rounds < MOST_ROUNDS && keepsMore()) {
            rounds++;
        }
    }

    /** Those that are kept, in the order in which they were found, and then the faults that got none. */
    public List<Proposal> proposals() {
        return Stream.concat(kept.stream(), refused.stream()).toList();
    }

    public List<Correction> entries() {
        return kept.stream().flatMap(proposal -> proposal.entries().stream()).toList();
    }

    /** The kinds that the corrected data is still diagnosed with. */
    public List<String> remainingKinds() {
        return FaultFact.of(latest).stream().map(FaultFact::kind).distinct().toList();
    }

    private boolean keepsMore() {
        List<FaultFact> faults = FaultFact.of(latest);
        rules.fire(Stream.concat(latest.stretches.stream(), faults.stream()).toList());
        faults.forEach(this::declineSecondShift);
        refused.clear();
        faults.stream()
                .filter(fault -> !fault.declined.isEmpty())
                .forEach(fault -> refused.add(
                        new Proposal(fault.diagnosis, fault.days, List.of(), fault.declined, "", Optional.empty())));
        // The clock comes first, since all else is measured by it.
        List<FaultFact> waiting = new ArrayList<>(faults.stream()
                .filter(fault -> !entriesOf(fault).isEmpty())
                .sorted(Comparator.comparing(fault -> !fault.variables().isEmpty()))
                .toList());
        int before = kept.size();
        while (!waiting.isEmpty() && kept.size() == before) {
            List<FaultFact> batch = independentOf(waiting);
            waiting.removeAll(batch);
            tryOut(batch, faults);
        }
        return kept.size() > before;
    }

    private List<Correction> entriesOf(FaultFact fault) {
        String reason = fault.kind() + ": " + fault.diagnosis.finding();
        return fault.pieces().stream()
                .flatMap(piece -> piece.entries(series.info(), fault.diagnosis.variables(), reason).stream())
                .toList();
    }

    private void declineSecondShift(FaultFact fault) {
        List<Correction> shifts =
                entriesOf(fault).stream().filter(Correction::shifts).toList();
        Stream.concat(series.info().station().ledger().stream(), entries().stream())
                .filter(old -> old.shifts()
                        && shifts.stream().anyMatch(shift -> shift.dates().overlap(old.dates())))
                .findFirst()
                .ifPresent(old -> fault.decline("These days have a shift already (" + old.dates()
                        + "), and cannot have two. Change that one by hand."));
    }

    /** As many as can be tried at once, since no two of them change the same values. */
    private List<FaultFact> independentOf(List<FaultFact> waiting) {
        Map<FaultFact, List<Correction>> batch = new LinkedHashMap<>();
        for (FaultFact fault : waiting) {
            List<Correction> own = entriesOf(fault);
            if (batch.keySet().stream()
                    .filter(fault::isAbout)
                    .flatMap(other -> batch.getOrDefault(other, List.of()).stream())
                    .noneMatch(
                            entry -> own.stream().anyMatch(mine -> mine.dates().overlap(entry.dates())))) {
                batch.put(fault, own);
            }
        }
        return List.copyOf(batch.keySet());
    }

    private void tryOut(List<FaultFact> batch, List<FaultFact> faults) {
        Inquiry after = series.diagnoseWith(Stream.concat(
                                entries().stream(), batch.stream().flatMap(fault -> entriesOf(fault).stream()))
                        .toList())
                .inquiry();
        List<TrialFact> trials =
                batch.stream().map(fault -> new TrialFact(fault, faults, after)).toList();
        rules.fire(trials);
        int keptBefore = kept.size();
        for (int i = 0; i < trials.size(); i++) {
            Proposal proposal = trials.get(i).result(entriesOf(batch.get(i)));
            (proposal.entries().isEmpty() ? refused : kept).add(proposal);
        }
        if (kept.size() > keptBefore) {
            latest = kept.size() - keptBefore == batch.size()
                    ? after
                    : series.diagnoseWith(entries()).inquiry();
        }
    }
}
