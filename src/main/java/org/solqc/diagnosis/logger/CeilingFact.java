package org.solqc.diagnosis.logger;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.diagnosis.conclusion.StretchFact;
import org.solqc.facts.Ceiling;
import org.solqc.series.TimeForm;
import org.solqc.support.Medians;

/** Days that rest on one highest value. */
public final class CeilingFact extends StretchFact implements Ceiling {

    private final List<Peak> peaks = new ArrayList<>();
    private final List<Peak> series;

    private CeilingFact(Inquiry inquiry, List<Peak> series) {
        super(inquiry);
        this.series = series;
    }

    /** Of one component's peaks, in time order. A higher peak ends every ceiling below it. */
    static List<CeilingFact> of(Inquiry inquiry, List<Peak> series) {
        double tolerance = inquiry.number("method.ceiling.tolerance");
        List<CeilingFact> all = new ArrayList<>();
        Deque<CeilingFact> open = new ArrayDeque<>();
        for (Peak peak : series) {
            while (!open.isEmpty() && peak.value() > open.getFirst().value() * (1 + tolerance)) {
                open.pop();
            }
            if (open.isEmpty() || peak.value() < open.getFirst().value() * (1 - tolerance)) {
                open.push(new CeilingFact(inquiry, series));
                all.add(open.getFirst());
            }
            open.getFirst().peaks.add(peak);
        }
        return all.stream()
                .filter(ceiling -> ceiling.peaks.stream()
                                .filter(peak -> peak.rows().count() > 1)
                                .count()
                        >= inquiry.number("method.ceiling.min_days"))
                .toList();
    }

    boolean holds(OddRows run) {
        return run.variable().equals(variable())
                && Math.abs(run.mean() / value() - 1) <= number("method.ceiling.tolerance")
                && run.end() > peaks.get(0).rows().start()
                && run.start() < peaks.get(peaks.size() - 1).rows().end();
    }

    /** Gives the start and end of each day's time on it. */
    public void forEachVisit(BiConsumer<Long, Long> visit) {
        peaks.forEach(peak -> visit.accept(peak.rows().start(), peak.rows().end()));
    }

    @Override
    protected LocalDate first() {
        return peaks.get(0).date();
    }

    @Override
    protected LocalDate last() {
        return peaks.get(peaks.size() - 1).date();
    }

    @Override
    protected List<String> about() {
        return List.of(variable());
    }

    @Override
    protected double minutesAffected() {
        return rows() * stepMinutes();
    }

    @Override
    protected Optional<Proof> proof(List<String> blamed) {
        return Optional.of(new Proof.OfPoints(
                "",
                variable() + " [W/m2]",
                List.of(new Proof.Curve(
                        "the day's highest",
                        series.stream()
                                .mapToDouble(peak -> (double) TimeForm.stampOf(peak.date()))
                                .toArray(),
                        series.stream().mapToDouble(Peak::value).toArray(),
                        new double[] {(double) TimeForm.stampOf(first()), (double) TimeForm.stampOf(last())},
                        new double[] {value(), value()}))));
    }

    @Override
    public int days() {
        return peaks.size();
    }

    @Override
    public String variable() {
        return peaks.get(0).rows().variable();
    }

    @Override
    public double value() {
        return peaks.get(0).value();
    }

    @Override
    public int rows() {
        return peaks.stream().mapToInt(peak -> peak.rows().count()).sum();
    }

    @Override
    public double sunChange() {
        return Medians.of(peaks.stream().filter(peak -> peak.rows().count() > 1).mapToDouble(Peak::sunChange));
    }
}
