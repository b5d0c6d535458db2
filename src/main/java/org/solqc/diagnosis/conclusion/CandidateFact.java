package org.solqc.diagnosis.conclusion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solqc.facts.Candidate;

/** A conclusion in one round of choosing, and the rivals that rules have made it give way to. */
final class CandidateFact extends SeriesFact implements Candidate {
    final Conclusion conclusion;
    private final int place;
    private final List<CandidateFact> yieldsTo = new ArrayList<>();
    private final List<CandidateFact> leavesTo = new ArrayList<>();
    private final Map<CandidateFact, String> defersTo = new LinkedHashMap<>();
    private final Map<String, Boolean> coveredByKind = new HashMap<>();
    private @Nullable Boolean stands;

    CandidateFact(Inquiry inquiry, int place) {
        super(inquiry);
        this.conclusion = inquiry.conclusions.get(place);
        this.place = place;
    }

    /** It counts as fallen while its rivals are asked, so of two that yield to each other, one stands. */
    boolean stands() {
        if (stands == null) {
            stands = false;
            stands = yieldsTo.stream().noneMatch(CandidateFact::stands);
        }
        return stands;
    }

    boolean isTold() {
        return stands() && conclusion.told && leavesTo.stream().noneMatch(CandidateFact::stands);
    }

    /** The remedy that points to the longest of the rivals that it defers to. */
    Optional<String> deferredRemedy() {
        return defersTo.keySet().stream()
                .filter(CandidateFact::isTold)
                .reduce((one, other) -> one.outlasts(other) ? one : other)
                .map(defersTo::get);
    }

    @Override
    public String kind() {
        return conclusion.kind;
    }

    @Override
    public String variables() {
        return String.join(" ", conclusion.variables);
    }

    @Override
    public double fit() {
        return conclusion.fit;
    }

    @Override
    public double minutes() {
        return conclusion.minutes;
    }

    @Override
    public double figure(String name) {
        return conclusion.figures.getOrDefault(name, Double.NaN);
    }

    @Override
    public boolean explains(Candidate other) {
        CandidateFact explained = (CandidateFact) other;
        return touches(other)
                && explained.coveredByKind.computeIfAbsent(
                        kind(), kind -> explained.conclusion.stretch.isCoveredBy(kind, explained.others()));
    }

    @Override
    public boolean explainsDaysBefore(Candidate other) {
        CandidateFact explained = (CandidateFact) other;
        return explained
                .conclusion
                .stretch
                .before()
                .filter(before -> touches(before) && before.isCoveredBy(kind(), explained.others()))
                .isPresent();
    }

    @Override
    public boolean touches(Candidate other) {
        return place != ((CandidateFact) other).place && touches(((CandidateFact) other).conclusion.stretch);
    }

    private boolean touches(StretchFact stretch) {
        return conclusion.told && conclusion.bearsOn(stretch.restsOn()) && conclusion.touches(stretch);
    }

    private List<Conclusion> others() {
        return inquiry.conclusions.stream()
                .filter(each -> each.told && !each.equals(conclusion))
                .toList();
    }

    @Override
    public boolean outlasts(Candidate other) {
        return minutes() == other.minutes() ? place < ((CandidateFact) other).place : minutes() > other.minutes();
    }

    @Override
    public void yieldTo(Candidate rival) {
        yieldsTo.add((CandidateFact) rival);
    }

    @Override
    public void leaveTo(Candidate rival) {
        leavesTo.add((CandidateFact) rival);
    }

    @Override
    public void deferTo(Candidate rival, String remedy) {
        defersTo.put((CandidateFact) rival, remedy);
    }

    @Override
    public String toString() {
        return "the " + kind() + " of " + conclusion.stretch;
    }
}
