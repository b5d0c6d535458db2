package org.solqc.diagnosis.statistics;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.SeriesFact;
import org.solqc.diagnosis.conclusion.Symptom;
import org.solqc.engine.session.RuleMistake;
import org.solqc.facts.Figure;

/** One period of a statistic, and the symptoms that rules find in it. */
final class FigureFact extends SeriesFact implements Figure {
    final Track track;
    final LocalDate start;

    /** The day after its last. */
    final LocalDate end;

    /** The notes of its own days, without the rest of its window. */
    final List<DayNotes> own;

    final List<Symptom> symptoms = new ArrayList<>(0);
    private final NotedStatistics all;
    private final double value;
    private final int count;

    FigureFact(
            Inquiry inquiry,
            NotedStatistics all,
            Track track,
            LocalDate start,
            LocalDate end,
            List<DayNotes> own,
            List<DayNotes> taken) {
        super(inquiry);
        this.all = all;
        this.track = track;
        this.start = start;
        this.end = end;
        this.own = own;
        this.value = DayNotes.sumUp(taken, track.definition.quantile());
        this.count = DayNotes.count(taken);
    }

    /** The time of a row in the middle of its own. */
    long time() {
        return own.get(own.size() / 2).time;
    }

    @Override
    public String name() {
        return track.definition.name();
    }

    @Override
    public String variable() {
        return track.definition.variable();
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double usual(double quantile) {
        return track.usual(0, checked(quantile));
    }

    @Override
    public double usualInSeason(double quantile) {
        return track.usual(start.getMonthValue(), checked(quantile));
    }

    private static double checked(double quantile) {
        if (!(quantile >= 0 && quantile <= 1)) {
            throw new RuleMistake("there is no quantile " + quantile + ". Give one from 0 to 1, such as 0.9.");
        }
        return quantile;
    }

    @Override
    public double beside(String statistic) {
        return all.track(statistic, track.hour)
                .flatMap(other -> other.on(track.dateOf(own.get(own.size() / 2))))
                .map(FigureFact::value)
                .orElse(Double.NaN);
    }

    @Override
    public double hour() {
        return track.hour == Track.ALL_DAY ? Double.NaN : track.hour + 0.5;
    }

    @Override
    public double azimuth() {
        return track.hour == Track.ALL_DAY ? Double.NaN : all.sun().azimuth(all.trueTime(time()));
    }

    @Override
    public double elevation() {
        return track.hour == Track.ALL_DAY ? Double.NaN : all.sun().elevation(all.trueTime(time()));
    }

    @Override
    public void symptom(String name, boolean present, double measure) {
        symptoms.add(new Symptom(name, variable(), present, measure));
    }

    @Override
    public String toString() {
        return "the figure of " + name() + " from " + start;
    }
}
