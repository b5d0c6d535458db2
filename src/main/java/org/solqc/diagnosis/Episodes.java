package org.solqc.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.engine.CheckPass;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.facts.CheckEpisode;
import org.solqc.series.Step;

/** Groups each check's failures into runs, and keeps the longest. */
public final class Episodes implements Consumer<JudgedRow> {
    private static final int MOST_KEPT = 100;
    private static final Comparator<Episode> WORST_FIRST = Comparator.comparingLong(Episode::count)
            .reversed()
            .thenComparingLong(Episode::start)
            .thenComparing(Episode::check);

    private final long longestPause;
    private final Map<String, OpenEpisode> open = new HashMap<>();
    private final TreeSet<Episode> worst = new TreeSet<>(WORST_FIRST);
    private final Map<String, Episode> longestByCheck = new HashMap<>();
    private final BiConsumer<Episode, Times> atEnd;
    private long total;

    /** Failures of one check from one stamp to another, both included. */
    public record Episode(String check, long start, long end, long count) {}

    private static final class OpenEpisode {
        long start;
        long end;
        long intervalStart;
        long intervalEnd;
        long count;

        Episode asEpisodeOf(String check) {
            return new Episode(check, start, end, count);
        }
    }

    public Episodes(CheckPlan plan) {
        this(plan, (episode, times) -> {});
    }

    /** Also tells of each episode as it ends, with the time that its rows cover. */
    private Episodes(CheckPlan plan, BiConsumer<Episode, Times> atEnd) {
        this.atEnd = atEnd;
        longestPause = Math.round(plan.numbers().number("method.episode.pause_minutes") * Step.MINUTE);
    }

    @Override
    public void accept(JudgedRow row) {
        List<String> failed = row.failed();
        for (int i = 0; i < failed.size(); i++) {
            OpenEpisode run = open.computeIfAbsent(failed.get(i), check -> new OpenEpisode());
            if (row.sample().start() - run.intervalEnd > longestPause) {
                close(failed.get(i), run);
            }
            run.intervalStart = run.count == 0 ? row.sample().start() : run.intervalStart;
            run.start = run.count++ == 0 ? row.sample().stamp() : run.start;
            run.end = row.sample().stamp();
            run.intervalEnd = row.sample().end();
        }
    }

    private void close(String check, OpenEpisode run) {
        if (run.count > 0) {
            total++;
            Episode episode = run.asEpisodeOf(check);
            atEnd.accept(episode, new Times(run.intervalStart, run.intervalEnd));
            worst.add(episode);
            longestByCheck.merge(check, episode, BinaryOperator.minBy(WORST_FIRST));
            if (worst.size() > MOST_KEPT) {
                worst.pollLast();
            }
        }
        run.count = 0;
    }

    /** Checks a series without the diagnoses' marks, and gives every episode as a fact for their rules. */
    static List<IncidentFact> factsOf(CheckPass pass, Inquiry inquiry) {
        List<IncidentFact> facts = new ArrayList<>();
        Map<String, String> variables = new HashMap<>();
        pass.plan()
                .checks()
                .forEach(check -> variables.put(
                        check.id(), check.variables().stream().findFirst().orElse("")));
        Episodes episodes = new Episodes(
                pass.plan(),
                (episode, times) ->
                        facts.add(new EpisodeFact(inquiry, variables.getOrDefault(episode.check, ""), episode, times)));
        pass.forEach(episodes);
        new TreeMap<>(episodes.open).forEach(episodes::close);
        return facts;
    }

    private static final class EpisodeFact extends IncidentFact implements CheckEpisode {
        private final Episode episode;

        EpisodeFact(Inquiry inquiry, String variable, Episode episode, Times times) {
            super(inquiry, variable, times.start(), times.end());
            this.episode = episode;
        }

        @Override
        public String check() {
            return episode.check;
        }

        @Override
        public int rows() {
            return (int) episode.count;
        }
    }

    private Stream<Episode> underWay() {
        return open.entrySet().stream()
                .filter(entry -> entry.getValue().count > 0)
                .map(entry -> entry.getValue().asEpisodeOf(entry.getKey()));
    }

    /** The episodes so far, which later rows leave as they are. */
    public Snapshot snapshot() {
        return new Snapshot(
                Stream.concat(worst.stream(), underWay())
                        .sorted(WORST_FIRST)
                        .limit(MOST_KEPT)
                        .toList(),
                total + underWay().count(),
                Stream.concat(longestByCheck.values().stream(), underWay())
                        .collect(Collectors.toMap(
                                Episode::check, episode -> episode, BinaryOperator.minBy(WORST_FIRST))));
    }

    /** The longest hundred, longest first, how many there are in all, and the longest of each check. */
    public record Snapshot(List<Episode> worst, long total, Map<String, Episode> longestByCheck) {}
}
