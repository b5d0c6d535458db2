package org.solqc.status;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.SeriesFact;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.facts.Sighting;
import org.solqc.facts.Stretch;
import org.solqc.series.Diagnosis;

/** A diagnosis, and what the rules make of it. */
final class SightingFact extends SeriesFact implements Sighting {
    private final Conclusion conclusion;
    private final Diagnosis diagnosis;
    private boolean ignored;
    private String family;
    private Showing.@Nullable WatchedLevel level;

    SightingFact(Inquiry inquiry, Conclusion conclusion) {
        super(inquiry);
        this.conclusion = conclusion;
        this.diagnosis = conclusion.diagnosis();
        this.family = diagnosis.kind();
    }

    Stream<Showing> showings() {
        List<Times> all = ignored ? List.of() : conclusion.showings();
        double weight = harm()
                * all.stream().mapToDouble(times -> (double) times.millis()).sum();
        return all.stream()
                .map(times -> new Showing(
                        kind(),
                        family,
                        diagnosis.variables(),
                        times,
                        diagnosis.finding(),
                        diagnosis.remedy(),
                        diagnosis.figures(),
                        weight,
                        level));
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
    public double harm() {
        return conclusion.harmShare();
    }

    @Override
    public Stretch stretch() {
        return conclusion.stretch();
    }

    @Override
    public void ignore() {
        ignored = true;
    }

    @Override
    public void family(String name) {
        family = name;
    }

    @Override
    public void watch(String gauge, double right, double wrong) {
        if (Double.isFinite(right + wrong) && right != wrong) {
            level = new Showing.WatchedLevel(gauge, right, wrong);
        }
    }
}
