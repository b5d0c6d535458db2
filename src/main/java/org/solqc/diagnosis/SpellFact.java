package org.solqc.diagnosis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.solqc.facts.Spell;
import org.solqc.series.Unit;

/** Days with one symptom. */
final class SpellFact extends StretchFact implements Spell {
    /** How far a unit's factor may be from the one sought, which rests on how clear the clearest day was. */
    private static final double NEAR = Math.log(1.7);

    private final String symptom;
    private final String variables;
    private final List<DayRecord> days = new ArrayList<>();
    private final List<Double> measures = new ArrayList<>();
    int lastIndex;

    SpellFact(Context context, String symptom, String variables) {
        super(context);
        this.symptom = symptom;
        this.variables = variables;
    }

    void add(DayRecord day, int index, double measure) {
        days.add(day);
        measures.add(measure);
        lastIndex = index;
    }

    @Override
    LocalDate first() {
        return days.get(0).date;
    }

    @Override
    LocalDate last() {
        return days.get(days.size() - 1).date;
    }

    @Override
    List<String> about() {
        return List.of(variables.split(" ", -1));
    }

    @Override
    public int days() {
        return days.size();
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
        return medianOf(measures.stream().mapToDouble(Double::doubleValue));
    }

    @Override
    public double highest() {
        return Collections.max(measures);
    }

    @Override
    public double closure(double fromZenith, double toZenith) {
        return ComponentSums.closure(days.stream().map(day -> day.components).toList(), fromZenith, toZenith);
    }

    @Override
    public boolean covers(Spell other) {
        // A long spell's first and last days may be too cloudy to show it.
        long margin = Math.min(days() / 4, Math.round(number("method.diagnosis.silent_days")));
        return other instanceof SpellFact spell
                && 2
                                * spell.days.stream()
                                        .filter(day -> !day.date.isBefore(first().minusDays(margin))
                                                && !day.date.isAfter(last().plusDays(margin)))
                                        .count()
                        >= spell.days();
    }

    @Override
    public String unitFor(double factor) {
        int column = context.info().indexOf(about().get(0));
        if (column < 0) {
            return "";
        }
        Unit taken = context.info().columns().get(column).unit();
        double seconds = 60 * stepMinutes();
        ToDoubleFunction<Unit> miss =
                unit -> Math.abs(Math.log(unit.toStandard(1000, seconds) / taken.toStandard(1000, seconds) / factor));
        return Arrays.stream(Unit.values())
                .filter(unit -> unit != taken
                        && unit != Unit.LANGLEY
                        && unit.quantity() == taken.quantity()
                        && !unit.toString().endsWith("/day")
                        && miss.applyAsDouble(unit) < NEAR)
                .min(Comparator.comparingDouble(miss))
                .map(Unit::toString)
                .orElse("");
    }
}
