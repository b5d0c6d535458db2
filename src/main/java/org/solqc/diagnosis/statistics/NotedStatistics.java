package org.solqc.diagnosis.statistics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.StretchFact;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.NotePass;
import org.solqc.engine.session.RuleMistake;
import org.solqc.engine.session.RuleSet;
import org.solqc.facts.Statistic;
import org.solqc.profile.StatisticDefinition;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.Step;
import org.solqc.solar.Sun;

/** Lets row rules note their numbers, sums those up as the profile says, and puts the figures to the diagnosis rules. */
public final class NotedStatistics {
    private static final int HOURS = 24;

    private final Inquiry inquiry;
    private final CheckPlan plan;

    /** By statistic: one track, or one for each hour of the day. */
    private final Map<String, List<Track>> tracks = new LinkedHashMap<>();

    /** Rows come in time order, so the day of one is near that of the last. */
    private int place;

    /** Goes through the series once for each step that a statistic of one of its variables asks for. */
    public NotedStatistics(Inquiry inquiry, CheckPlan plan, Series series, Supplier<RuleSet> notingRules) {
        this.inquiry = inquiry;
        this.plan = plan;
        Map<Long, Map<String, List<Track>>> byStep = new LinkedHashMap<>();
        for (StatisticDefinition each : plan.profile().statistics().values()) {
            List<Track> own = (each.byHour() ? IntStream.range(0, HOURS) : IntStream.of(Track.ALL_DAY))
                    .mapToObj(hour -> new Track(inquiry, each, hour))
                    .toList();
            tracks.put(each.name(), own);
            if (plan.indexOf(each.variable()) >= 0) {
                byStep.computeIfAbsent(
                                Math.max(each.stepMillis(), plan.info().step().millis()), step -> new HashMap<>())
                        .put(each.name(), own);
            }
        }
        byStep.forEach((step, open) -> NotePass.run(
                plan.profile(),
                notingRules.get(),
                new MeasuredRows(series, step, inquiry.number("method.reference.min_coverage")),
                this::lateness,
                (name, row) -> new Entry(open.getOrDefault(known(name), List.of()), row)));
        tracks.values().forEach(own -> own.forEach(track -> track.sumUp(this)));
        tracks.forEach((name, own) -> inquiry.gauges.put(name, own.get(0)::gauge));
    }

    private String known(String statistic) {
        if (!tracks.containsKey(statistic)) {
            throw RuleMistake.unknown("statistic", statistic, tracks.keySet());
        }
        return statistic;
    }

    /** One row's way into a statistic, which has no tracks in a pass at another step than its own. */
    private final class Entry implements Statistic {
        private final List<Track> own;
        private final Sample row;

        Entry(List<Track> own, Sample row) {
            this.own = own;
            this.row = row;
        }

        @Override
        public void note(double value) {
            if (!own.isEmpty() && Double.isFinite(value)) {
                long hour = Math.floorMod(row.middle() + inquiry.info.dayLeadMillis(), Step.DAY) / Step.HOUR;
                own.get(own.size() == 1 ? 0 : (int) hour).note(placeOf(row.middle()), row.middle(), value);
            }
        }

        @Override
        public void note(boolean holds) {
            note(holds ? 1 : 0);
        }
    }

    private int placeOf(long time) {
        if (time < inquiry.days.get(place).start || time >= inquiry.days.get(place).end) {
            place = inquiry.placeOf(time);
        }
        return place;
    }

    private long lateness(long time) {
        double minutes = inquiry.days.get(placeOf(time)).clockOffset;
        return Math.round(minutes * Step.MINUTE);
    }

    long trueTime(long time) {
        return time - lateness(time);
    }

    Sun sun() {
        return plan.requireSun();
    }

    /** The track of a statistic that holds an hour. */
    Optional<Track> track(String statistic, int hour) {
        return tracks.getOrDefault(known(statistic), List.of()).stream()
                .filter(track -> track.hour == Track.ALL_DAY || track.hour == hour)
                .findFirst();
    }

    /** Asks the rules for the symptoms of all figures, and joins those into spells. */
    public List<StretchFact> spells(RuleSet rules) {
        List<StretchFact> spells = new ArrayList<>();
        tracks.values().forEach(own -> {
            List<FigureFact> figures = own.stream()
                    .flatMap(track -> track.figures.values().stream())
                    .toList();
            if (!figures.isEmpty()) {
                rules.fire(figures);
                spells.addAll(FigureSpell.of(inquiry, own, figures));
            }
        });
        return spells;
    }
}
