package org.solqc.diagnosis.conclusion;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.solqc.diagnosis.days.ClosureFit;
import org.solqc.diagnosis.days.ComponentSums;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.facts.Figure;
import org.solqc.facts.Spell;
import org.solqc.series.Step;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.support.Medians;
import org.solqc.support.SteadyRuns;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/** Days or incidents with one symptom. */
public class SpellFact extends StretchFact implements Spell {

    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);
    /** A proof shows no more than this many days, or for daily data so many rows to either side. */
    private static final int DAYS_SHOWN = 3;

    private static final int ROWS_AROUND = 30;

    private final String symptom;
    private final String variables;
    private final List<DayRecord> days = new ArrayList<>();
    private final List<Double> measures = new ArrayList<>();
    /** Those of its incidents, joined where they overlap. */
    private final List<Times> times = new ArrayList<>();

    private final Set<String> sensors = new LinkedHashSet<>();

    protected SpellFact(Inquiry inquiry, String symptom, String variables) {
        super(inquiry);
        this.symptom = symptom;
        this.variables = variables;
        sensors.addAll(words(variables));
    }

    protected final void addDay(DayRecord day) {
        days.add(day);
    }

    protected final void addMeasure(double measure) {
        measures.add(measure);
    }

    void add(IncidentFact incident, double measure) {
        inquiry.days.subList(incident.place(), Math.max(incident.place(), incident.lastPlace()) + 1).stream()
                .filter(day -> days.isEmpty() || day.start > lastDay().start)
                .forEachOrdered(days::add);
        measures.add(measure);
        sensors.addAll(incident.restsOn());
        Times before = times.isEmpty() || times.get(times.size() - 1).end() < incident.start
                ? new Times(incident.start, incident.end)
                : times.remove(times.size() - 1);
        times.add(new Times(before.start(), Math.max(before.end(), incident.end)));
    }

    DayRecord lastDay() {
        return days.get(days.size() - 1);
    }

    @Override
    protected LocalDate first() {
        return days.get(0).date;
    }

    @Override
    protected LocalDate last() {
        return lastDay().date;
    }

    @Override
    protected List<LocalDate> dates() {
        return days.stream().map(day -> day.date).toList();
    }

    @Override
    protected List<String> about() {
        return words(variables);
    }

    @Override
    protected List<String> restsOn() {
        return List.copyOf(sensors);
    }

    @Override
    protected void addRows(SpanMaker maker) {
        if (times.isEmpty()) {
            super.addRows(maker);
        }
        // A slot of the clock can reach a little beyond its solar day.
        int spill = subDaily() ? 1 : 0;
        for (Times each : times) {
            maker.ofDays(
                            dateAt(each.start()).minusDays(spill),
                            dateAt(each.end() - 1).plusDays(spill))
                    .during(Instant.ofEpochMilli(each.start()), Instant.ofEpochMilli(each.end()));
        }
    }

    @Override
    protected List<Times> periods() {
        if (!times.isEmpty()) {
            return times;
        }
        List<Times> runs = new ArrayList<>();
        for (DayRecord day : days) {
            boolean goesOn = !runs.isEmpty() && runs.get(runs.size() - 1).end() >= day.start;
            runs.add(new Times(goesOn ? runs.remove(runs.size() - 1).start() : day.start, day.end));
        }
        return runs;
    }

    private LocalDate dateAt(long time) {
        return inquiry.days.get(inquiry.placeOf(time)).date;
    }

    private Times longest() {
        return times.isEmpty()
                ? new Times(days.get(0).start, days.get(0).end)
                : Collections.max(times, Comparator.comparingLong(Times::millis));
    }

    @Override
    protected Optional<Proof> proof(List<String> blamed) {
        if (times.isEmpty() && blamed.equals(DayRows.COMPONENTS)) {
            return Optional.of(closureByZenith());
        }
        Times shown = longest();
        if (!subDaily()) {
            long around = ROWS_AROUND * inquiry.info.step().millis();
            return Optional.of(new Proof.OfRows(
                    shown.start() - around, shown.start() + around, shown.start(), shown.end(), blamed));
        }
        long from = inquiry.days.get(inquiry.placeOf(shown.start())).start;
        long to = inquiry.days.get(inquiry.placeOf(shown.end() - 1)).end;
        // Only beside the day before does a copy show as one, and a whole day's fault as a change.
        long lead = 2 * shown.millis() > to - from ? Step.DAY : 0;
        return Optional.of(new Proof.OfRows(
                from - lead, Math.min(to, from - lead + DAYS_SHOWN * Step.DAY), shown.start(), shown.end(), blamed));
    }

    private Proof closureByZenith() {
        double band = ComponentSums.BAND_DEGREES;
        double[] middles = DoubleStream.iterate(band / 2, zenith -> zenith < 90, zenith -> zenith + band)
                .toArray();
        double[] ratios = Arrays.stream(middles)
                .map(zenith -> closure(zenith - band / 2, zenith + band / 2))
                .toArray();
        return new Proof.OfPoints(
                "zenith angle [deg]",
                "ghi / (dhi + dni mu)",
                List.of(new Proof.Curve("over " + Names.count(days(), "day"), middles, ratios, middles, ratios)));
    }

    @Override
    protected double minutesAffected() {
        return minutes();
    }

    @Override
    public double minutes() {
        return times.isEmpty()
                ? days.stream().mapToDouble(day -> day.minutes).sum()
                : (double) times.stream().mapToLong(Times::millis).sum() / Step.MINUTE;
    }

    @Override
    public String when() {
        if (times.isEmpty() || !subDaily()) {
            return days() == 1 ? "on " + first() : "on " + days() + " days from " + first() + " to " + last();
        }
        String from = MINUTE.format(Instant.ofEpochMilli(longest().start()));
        String to = MINUTE.format(Instant.ofEpochMilli(longest().end()));
        String longest = "from " + from + " to " + to.replace(from.substring(0, from.indexOf(' ') + 1), "") + " UTC";
        return times.size() == 1
                ? longest
                : times.size() + " times, for " + Decimals.rounded(minutes() / 60, 1) + " hours in all, and longest "
                        + longest;
    }

    @Override
    public int days() {
        return days.size();
    }

    @Override
    public int count() {
        return measures.size();
    }

    @Override
    public List<Figure> figures() {
        return List.of();
    }

    @Override
    public String symptom() {
        return symptom;
    }

    @Override
    public String variables() {
        return variables;
    }

    @Override
    public double median() {
        return Medians.of(measures.stream().mapToDouble(Double::doubleValue));
    }

    @Override
    public double highest() {
        return Collections.max(measures);
    }

    @Override
    public double lowest() {
        return Collections.min(measures);
    }

    @Override
    public List<Spell> steadyParts(double within) {
        if (!times.isEmpty()) {
            return List.of(this);
        }
        return SteadyRuns.of(measures, within, place -> true).stream()
                .<Spell>map(run -> {
                    SpellFact part = new SpellFact(inquiry, symptom, variables);
                    part.days.addAll(days.subList(run.from(), run.to()));
                    part.measures.addAll(measures.subList(run.from(), run.to()));
                    return part;
                })
                .toList();
    }

    protected final List<Double> measures() {
        return measures;
    }

    @Override
    public double share() {
        int column = inquiry.info.indexOf(about().get(0));
        return inquiry.days.stream()
                .filter(day -> column < 0 || day.values[column].count > 0)
                .mapToInt(day -> reaches(day.date) ? 1 : 0)
                .average()
                .orElse(0);
    }

    @Override
    public boolean beginsWithAFile() {
        return inquiry.info.provenance().files().stream()
                .anyMatch(file -> Math.abs(file.first() - days.get(0).start) <= 3 * Step.DAY / 2);
    }

    @Override
    public double closure(double fromZenith, double toZenith) {
        return ComponentSums.closure(days.stream().map(day -> day.components).toList(), fromZenith, toZenith);
    }

    @Override
    public double overcastClosure() {
        return ComponentSums.overcastClosure(inquiry.days.stream()
                .filter(day -> reaches(day.date))
                .map(day -> day.components)
                .toList());
    }

    @Override
    public double closureFit() {
        return ClosureFit.of(days);
    }

    @Override
    public boolean covers(Spell other) {
        return other instanceof SpellFact spell && spell.isMostly(this::reaches);
    }

    @Override
    public String unitFor(double factor) {
        return unitFor(factor, number("method.unit.factor_within"));
    }

    @Override
    public String unitFor(double factor, double within) {
        int column = inquiry.info.indexOf(about().get(0));
        if (column < 0) {
            return "";
        }
        Unit taken = inquiry.info.columns().get(column).unit();
        double seconds = 60 * stepMinutes();
        ToDoubleFunction<Unit> miss =
                unit -> Math.abs(Math.log(unit.toStandard(1000, seconds) / taken.toStandard(1000, seconds) / factor));
        return UnitSpellings.commonOf(taken.quantity()).stream()
                .filter(unit -> !unit.equals(taken) && miss.applyAsDouble(unit) < Math.log(within))
                .min(Comparator.comparingDouble(miss))
                .map(Unit::toString)
                .orElse("");
    }
}
