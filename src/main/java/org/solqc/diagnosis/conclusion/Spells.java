package org.solqc.diagnosis.conclusion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solqc.diagnosis.days.DayRecord;

/** Joins the days, and the incidents, that have one symptom. Each kind must come in time order. */
public final class Spells {
    private final Inquiry inquiry;
    private final double longestSilence;
    private final List<SpellFact> all = new ArrayList<>();
    private final Map<List<Object>, SpellFact> open = new HashMap<>();

    public Spells(Inquiry inquiry) {
        this.inquiry = inquiry;
        this.longestSilence = inquiry.number("method.diagnosis.silent_days");
    }

    public void addDay(DayRecord day, Symptom symptom) {
        List<Object> key = List.of("day", symptom.name(), symptom.variables());
        if (symptom.present()) {
            SpellFact spell = reaching(key, symptom, day);
            spell.addDay(day);
            spell.addMeasure(symptom.measure());
        } else {
            open.remove(key);
        }
    }

    public void addIncidents(List<? extends IncidentFact> incidents) {
        incidents.stream()
                .filter(incident -> !incident.symptoms().isEmpty())
                .sorted(Comparator.comparingLong(incident -> incident.start))
                .forEach(incident -> incident.symptoms()
                        .forEach(symptom -> reaching(
                                        List.of("incident", symptom.name(), symptom.variables()),
                                        symptom,
                                        inquiry.days.get(incident.place()))
                                .add(incident, symptom.measure())));
    }

    /** The open spell, or a new one if that has been silent for too long. In monthly data a month counts as a day. */
    private SpellFact reaching(List<Object> key, Symptom symptom, DayRecord day) {
        SpellFact spell = open.get(key);
        double rowDays = Math.max(1, inquiry.stepMinutes() / 1440);
        if (spell == null || Math.round(day.daysSince(spell.lastDay()) / rowDays) > longestSilence) {
            spell = new SpellFact(inquiry, symptom.name(), symptom.variables());
            all.add(spell);
            open.put(key, spell);
        }
        return spell;
    }

    public List<? extends StretchFact> all() {
        return all;
    }
}
