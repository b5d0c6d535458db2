package org.solqc.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.solqc.diagnosis.Episodes;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.profile.CheckDefinition;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Page;
import org.solqc.report.page.Plot;
import org.solqc.run.ValidationResult;
import org.solqc.series.Column;
import org.solqc.series.Outcome;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** The worst episodes, each with a plot of the day on which it starts. */
final class EpisodePlots {
    private static final int MOST = 8;
    private static final int MOST_OF_ONE_CHECK = 3;
    private static final int ROWS_AROUND = 30;

    private final CheckPlan plan;
    private final long total;
    private final Map<Episodes.Episode, EpisodeReplay.StampRange> chosen = new LinkedHashMap<>();

    EpisodePlots(ValidationResult result) {
        plan = result.plan();
        total = result.episodes().total();
        for (Episodes.Episode episode : result.episodes().worst()) {
            // One fault fails several checks at once, and one plot of it is enough.
            boolean shown = chosen.keySet().stream()
                    .anyMatch(other -> other.start() <= episode.end()
                            && episode.start() <= other.end()
                            && !Collections.disjoint(
                                    definition(other).variables(),
                                    definition(episode).variables()));
            if (!shown
                    && chosen.size() < MOST
                    && chosen.keySet().stream()
                                    .filter(other -> other.check().equals(episode.check()))
                                    .count()
                            < MOST_OF_ONE_CHECK) {
                chosen.put(episode, spanOf(episode));
            }
        }
    }

    private CheckDefinition definition(Episodes.Episode episode) {
        return Objects.requireNonNull(plan.profile().checks().get(episode.check()));
    }

    private EpisodeReplay.StampRange spanOf(Episodes.Episode episode) {
        Step step = plan.info().step();
        if (!step.isSubDaily()) {
            return new EpisodeReplay.StampRange(
                    episode.start() - ROWS_AROUND * step.millis(), episode.start() + ROWS_AROUND * step.millis());
        }

        long midnight =
                episode.start() - Math.floorMod(episode.start() + plan.info().dayLeadMillis(), Step.DAY);
        // An episode that starts in the evening is mostly in the next day.
        long from = episode.start() - midnight > 0.7 * Step.DAY && episode.end() > midnight + Step.DAY
                ? midnight + Step.DAY / 2
                : midnight;
        return new EpisodeReplay.StampRange(from, from + Step.DAY);
    }

    Collection<EpisodeReplay.StampRange> spans() {
        return chosen.values();
    }

    void addTo(Page page, Map<EpisodeReplay.StampRange, List<JudgedRow>> rows) {
        if (!chosen.isEmpty()) {
            page.section("Episodes")
                    .text("The longest of " + Names.count(total, "run")
                            + " of failures, each where it starts. Drag across a plot to zoom in.");
        }
        chosen.forEach((episode, span) -> page.plot(plot(episode, rows.getOrDefault(span, List.of()))));
    }

    private Plot plot(Episodes.Episode episode, List<JudgedRow> rows) {
        SeriesInfo info = plan.info();
        CheckDefinition definition = definition(episode);
        int check = plan.checks().indexOf(definition);
        List<String> named = definition.variables().stream()
                .filter(plan.variables()::contains)
                .toList();
        Column first = info.columns().get(named.isEmpty() ? 0 : info.indexOf(named.get(0)));
        List<String> variables = Stream.concat(Stream.of(first.variable()), named.stream())
                .distinct()
                .filter(variable -> Variables.quantity(variable) == Variables.quantity(first.variable()))
                .toList();
        Function<ToDoubleFunction<JudgedRow>, double[]> along =
                value -> rows.stream().mapToDouble(value).toArray();
        double[] times = along.apply(row -> (double) row.sample().stamp());
        DoubleSummaryStatistics range = variables.stream()
                .flatMapToDouble(variable -> Arrays.stream(along.apply(row -> row.value(variable))))
                .filter(Double::isFinite)
                .summaryStatistics();
        double room = Math.max(1, 0.15 * (range.getMax() - range.getMin()));
        Plot plot = new Plot(
                        episode.check() + ": " + Names.count(episode.count(), "failure") + ", "
                                + info.timeForm().format(episode.start()) + " to "
                                + info.timeForm().format(episode.end()),
                        Axis.time(info.step().isSubDaily() ? "time (UTC)" : "date"),
                        Axis.of(
                                variables.size() > 1 ? "[" + first.standardUnit() + "]" : Section.titleOf(first),
                                range.getMin() - room,
                                range.getMax() + room))
                .zoomable();
        for (int i = 0; i < variables.size(); i++) {
            String variable = variables.get(i);
            plot.add(
                    Plot.Style.LINE,
                    Plot.Colour.of(variable),
                    variable,
                    times,
                    along.apply(row -> row.value(variable)));
        }
        if (variables.containsAll(List.of(Variables.GHI, Variables.DNI, Variables.DHI)) && plan.sun() != null) {
            plot.add(
                    Plot.Style.DASHES,
                    Plot.Colour.BLACK,
                    "dhi + dni mu",
                    times,
                    along.apply(row -> row.value(Variables.DHI)
                            + row.value(Variables.DNI) * row.sunlight().mu()));
        }
        // A limit on a step or a ratio is not a limit on the value, and cannot share its axis.
        if (rows.stream()
                        .allMatch(row -> Double.isNaN(row.finding(check).value())
                                || row.finding(check).value() == row.value(first.variable()))
                && definition.kind().matches("range|climate|comparison")) {
            plot.add(
                    Plot.Style.DASHES,
                    Plot.Colour.GREY,
                    "limits",
                    times,
                    along.apply(row -> row.finding(check).high()));
            plot.add(
                    Plot.Style.DASHES,
                    Plot.Colour.GREY,
                    "",
                    times,
                    along.apply(row -> row.finding(check).low()));
        }
        return plot.add(
                Plot.Style.POINTS,
                definition.isBad() ? Plot.Colour.RED : Plot.Colour.ORANGE,
                "failed",
                times,
                along.apply(row ->
                        row.verdict().outcome(check) == Outcome.FAILED ? row.value(first.variable()) : Double.NaN));
    }
}
