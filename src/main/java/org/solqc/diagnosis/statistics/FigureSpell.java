package org.solqc.diagnosis.statistics;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.solqc.diagnosis.conclusion.Days;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.diagnosis.conclusion.SpellFact;
import org.solqc.diagnosis.conclusion.Symptom;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.facts.Figure;
import org.solqc.facts.Spell;
import org.solqc.profile.StatisticDefinition;
import org.solqc.support.SteadyRuns;
import org.solqc.support.text.Names;

/** Periods of one statistic with one symptom. */
final class FigureSpell extends SpellFact {
    private final List<Track> tracks;
    private final StatisticDefinition definition;
    private final List<FigureFact> figures = new ArrayList<>();

    private FigureSpell(Inquiry inquiry, List<Track> tracks, Symptom symptom) {
        super(inquiry, symptom.name(), symptom.variables());
        this.tracks = tracks;
        this.definition = tracks.get(0).definition;
    }

    /** The spells among the figures of one statistic. A period has a symptom if any of its hours has. */
    static List<FigureSpell> of(Inquiry inquiry, List<Track> tracks, List<FigureFact> figures) {
        List<FigureSpell> spells = new ArrayList<>();
        Map<String, FigureSpell> open = new HashMap<>();
        for (FigureFact figure : figures.stream()
                .filter(each -> !each.symptoms.isEmpty())
                .sorted(Comparator.comparing(each -> each.start))
                .toList()) {
            for (Symptom symptom : figure.symptoms) {
                FigureSpell spell = open.get(symptom.name());
                if (symptom.present()) {
                    if (spell == null || !spell.reaches(figure)) {
                        spell = new FigureSpell(inquiry, tracks, symptom);
                        spells.add(spell);
                        open.put(symptom.name(), spell);
                    }
                    spell.figures.add(figure);
                    spell.addMeasure(symptom.measure());
                } else if (spell != null && !isShownIn(figure.start, symptom.name(), tracks)) {
                    open.remove(symptom.name());
                }
            }
        }
        spells.forEach(FigureSpell::takeDays);
        return spells;
    }

    private static boolean isShownIn(LocalDate period, String symptom, List<Track> tracks) {
        return tracks.stream()
                .flatMap(track -> track.on(period).stream())
                .flatMap(figure -> figure.symptoms.stream())
                .anyMatch(each -> each.present() && each.name().equals(symptom));
    }

    private FigureFact lastFigure() {
        return figures.get(figures.size() - 1);
    }

    private boolean reaches(FigureFact next) {
        LocalDate silentFrom = lastFigure().end;
        return !next.start.isAfter(
                definition.bridgeDays() > 0
                        ? silentFrom.plusDays(definition.bridgeDays())
                        : silentFrom.plus(2, next.track.unit()));
    }

    private void takeDays() {
        boolean whole = definition.byHour() || definition.per() == StatisticDefinition.Per.DAY;
        LocalDate from = whole ? figures.get(0).start : SpellEnds.first(figures.get(0));
        LocalDate to = whole ? lastFigure().end.minusDays(1) : SpellEnds.last(lastFigure());
        boolean crossed = from.isAfter(to);
        inquiry.days.stream()
                .filter(day -> !day.date.isBefore(crossed ? figures.get(0).start : from))
                .filter(day -> !day.date.isAfter(crossed ? lastFigure().end.minusDays(1) : to))
                .forEachOrdered(this::addDay);
    }

    @Override
    public int count() {
        return (int) figures.stream().map(figure -> figure.start).distinct().count();
    }

    @Override
    public List<Figure> figures() {
        return List.copyOf(figures);
    }

    @Override
    public List<Spell> steadyParts(double within) {
        IntPredicate followsOn = place -> figures.get(place - 1)
                .start
                .equals(figures.get(place).track.figures.lowerKey(figures.get(place).start));
        return SteadyRuns.of(measures(), within, followsOn).stream()
                .<Spell>map(run -> {
                    FigureSpell part =
                            new FigureSpell(inquiry, tracks, new Symptom(symptom(), variables(), true, Double.NaN));
                    part.figures.addAll(figures.subList(run.from(), run.to()));
                    measures().subList(run.from(), run.to()).forEach(part::addMeasure);
                    part.takeDays();
                    return part;
                })
                .toList();
    }

    /** Up to the days of the figures before and after its own, where periods without a figure lie between. */
    @Override
    public Days reach() {
        Track track = lastFigure().track;
        Map.Entry<LocalDate, FigureFact> before = track.figures.lowerEntry(figures.get(0).start);
        Map.Entry<LocalDate, FigureFact> after = track.figures.higherEntry(lastFigure().start);
        return new Days(
                before == null
                        ? inquiry.record().first()
                        : before.getValue().end.equals(figures.get(0).start) ? first() : before.getValue().end,
                after == null
                        ? inquiry.record().last()
                        : after.getKey().equals(lastFigure().end)
                                ? last()
                                : track.dateOf(after.getValue().own.get(0)).minusDays(1));
    }

    @Override
    public String when() {
        return "from " + first() + " to " + last() + ", going by "
                + Names.count(count(), Names.lower(definition.per().name()));
    }

    @Override
    public double minutes() {
        return definition.byHour()
                ? 60.0 * figures.stream().mapToInt(figure -> figure.own.size()).sum()
                : super.minutes();
    }

    /** By the hour, only the hours that show the symptom, on the days on which they were noted. */
    @Override
    protected void addRows(SpanMaker maker) {
        if (!definition.byHour()) {
            super.addRows(maker);
            return;
        }
        for (FigureFact figure : figures) {
            Track track = figure.track;
            maker.ofDays(track.dateOf(figure.own.get(0)), track.dateOf(figure.own.get(figure.own.size() - 1)))
                    .hours(track.hour, track.hour + 1);
        }
    }

    @Override
    protected List<Times> periods() {
        return definition.byHour() ? List.of() : super.periods();
    }

    /** Its figures beside all the others. */
    @Override
    protected Optional<Proof> proof(List<String> blamed) {
        List<FigureFact> others = tracks.stream()
                .flatMap(track -> track.figures.values().stream())
                .filter(figure -> !figures.contains(figure))
                .toList();
        return Optional.of(new Proof.OfPoints(
                definition.byHour() ? "hour of mean solar time" : "",
                definition.meaning(),
                List.of(curve("others", others), curve("at fault", figures))));
    }

    private Proof.Curve curve(String label, List<FigureFact> shown) {
        // Each hour is spread out by the season, so that its months do not hide one another.
        ToDoubleFunction<FigureFact> x = figure ->
                definition.byHour() ? figure.track.hour + 0.2 + 0.6 * figure.start.getDayOfYear() / 365 : figure.time();
        List<FigureFact> sorted =
                shown.stream().sorted(Comparator.comparingDouble(x)).toList();
        return new Proof.Curve(
                label,
                sorted.stream().mapToDouble(x).toArray(),
                sorted.stream().mapToDouble(FigureFact::value).toArray(),
                new double[0],
                new double[0]);
    }
}
