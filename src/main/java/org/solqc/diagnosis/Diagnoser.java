package org.solqc.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.MarkedSpan;
import org.solqc.engine.ParameterTable;
import org.solqc.engine.session.RuleSet;
import org.solqc.profile.Profile;
import org.solqc.series.Diagnosis;
import org.solqc.series.Series;

/** Puts the days of a series to the rules, joins their symptoms into spells, and puts those to the rules again. */
public final class Diagnoser {
    private static final int DAYS_IN_A_BATCH = 64;

    private Diagnoser() {}

    /** What the diagnosis rules found, and the rows that they marked. */
    public record Conclusions(List<Diagnosis> diagnoses, List<MarkedSpan> spans) {}

    /** Goes through a series for its diagnoses alone. They rest on values as measured, so no check is needed first. */
    public static Conclusions survey(Series series, CheckPlan plan, RuleSet rules) {
        DayGatherer days = new DayGatherer(plan);
        series.forEach(days::add);
        return conclude(days, plan.profile(), rules);
    }

    /** It may be asked again when more rows have been gathered. */
    public static Conclusions conclude(DayGatherer gathered, Profile profile, RuleSet rules) {
        SeriesFact.Context context = new SeriesFact.Context(
                gathered.info, profile, ParameterTable.of(profile), new ArrayList<>(), new ArrayList<>());
        List<StretchFact> stretches = new ArrayList<>(clockSpans(gathered, context));
        stretches.addAll(spells(gathered.days, context, rules));
        rules.fire(stretches);
        List<Diagnosis> diagnoses = context.found().stream()
                .sorted(Comparator.comparing(Diagnosis::start)
                        .thenComparing(Diagnosis::kind)
                        .thenComparing(Diagnosis::finding))
                .toList();
        return new Conclusions(diagnoses, context.spans());
    }

    /** Also tells each day how far its clock is off; a day between two spans gets the worse. */
    private static List<ClockSpanFact> clockSpans(DayGatherer gathered, SeriesFact.Context context) {
        if (gathered.daylight == null) {
            return List.of();
        }

        List<ClockSpanFact> spans = ClockSpanFact.of(context, gathered.daylight.estimates());
        int next = 0;
        for (DayRecord day : spans.isEmpty() ? List.<DayRecord>of() : gathered.days) {
            while (next < spans.size() - 1 && day.date.isAfter(spans.get(next).last())) {
                next++;
            }
            boolean between = next > 0 && !day.date.isAfter(spans.get(next).first());
            day.clockError = Math.max(
                    Math.abs(spans.get(next).minutes()),
                    between ? Math.abs(spans.get(next - 1).minutes()) : 0);
        }
        return spans;
    }

    private static List<SpellFact> spells(List<DayRecord> days, SeriesFact.Context context, RuleSet rules) {
        double longestSilence = context.numbers().number("method.diagnosis.silent_days");
        List<SpellFact> spells = new ArrayList<>();
        Map<String, SpellFact> open = new HashMap<>();
        for (int from = 0; from < days.size(); from += DAYS_IN_A_BATCH) {
            List<DayFacts> batch = days.subList(from, Math.min(days.size(), from + DAYS_IN_A_BATCH)).stream()
                    .map(day -> new DayFacts(day, context))
                    .toList();
            rules.fire(batch.stream().flatMap(day -> day.facts().stream()).toList());
            for (int index = from; index < from + batch.size(); index++) {
                for (DayFacts.Symptom symptom : batch.get(index - from).symptoms) {
                    String key = symptom.name() + ":" + symptom.variables();
                    SpellFact spell = open.remove(key);
                    if (symptom.present()) {
                        if (spell == null || index - spell.lastIndex - 1 > longestSilence) {
                            spell = new SpellFact(context, symptom.name(), symptom.variables());
                            spells.add(spell);
                        }
                        spell.add(days.get(index), index, symptom.measure());
                        open.put(key, spell);
                    }
                }
            }
        }
        return spells;
    }
}
