package org.solqc.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.correct.Corrector;
import org.solqc.correct.Proposal;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.diagnosis.conclusion.Days;
import org.solqc.diagnosis.conclusion.Gauge;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Page;
import org.solqc.report.page.Plot;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Correction;
import org.solqc.series.Diagnosis;
import org.solqc.series.Step;

/** The corrections that are proposed for a report's diagnoses, each with a plot before and after. */
final class Proposals {
    private static final int MOST_LINES = 4;

    /** Those that are not on the page yet. */
    private final List<Proposal> waiting = new ArrayList<>();

    private final List<List<Correction>> offered = new ArrayList<>();

    Proposals(List<Conclusion> conclusions, CheckedSeries series) {
        if (!conclusions.isEmpty()) {
            waiting.addAll(new Corrector(series, conclusions.get(0).stretch().inquiry()).proposals());
        }
    }

    /** To be asked before any is added to the page. */
    List<Correction> all() {
        return waiting.stream().flatMap(proposal -> proposal.entries().stream()).toList();
    }

    /** By the number of their card. */
    List<List<Correction>> offered() {
        return offered;
    }

    void addTo(Page page, Diagnosis diagnosis) {
        Days days = new Days(diagnosis.start(), diagnosis.end());
        List<Proposal> own = waiting.stream()
                .filter(proposal -> isAlike(proposal.diagnosis(), diagnosis)
                        && proposal.days().sharedWith(days) > 0)
                .toList();
        waiting.removeAll(own);
        add(page, "Proposed correction", own);
    }

    /** A fault can hide another, which then has no diagnosis of its own on the page. */
    void addRestTo(Page page) {
        waiting.stream()
                .filter(proposal -> !proposal.entries().isEmpty())
                .collect(Collectors.groupingBy(
                        proposal -> proposal.diagnosis().kind()
                                + proposal.diagnosis().variables(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(group -> add(
                        page,
                        "Proposed on top of the corrections above, for "
                                + group.get(0).title(),
                        group));
    }

    private static boolean isAlike(Diagnosis one, Diagnosis other) {
        return one.kind().equals(other.kind()) && one.variables().equals(other.variables());
    }

    private void add(Page page, String label, List<Proposal> proposals) {
        List<Proposal> kept = proposals.stream()
                .filter(proposal -> !proposal.entries().isEmpty())
                .toList();
        if (kept.isEmpty()) {
            proposals.stream()
                    .map(Proposal::refusal)
                    .distinct()
                    .forEach(why -> page.text("No correction is proposed. " + why));
            return;
        }
        List<Correction> entries =
                kept.stream().flatMap(proposal -> proposal.entries().stream()).toList();
        Proposal.Measure last = kept.get(kept.size() - 1).measure().orElseThrow();
        Proposal.Measure worst = kept.stream()
                .flatMap(proposal -> proposal.measure().stream())
                .max(Comparator.comparingDouble(Proposal.Measure::missBefore))
                .orElseThrow();
        page.correction(
                offered.size(),
                label,
                entries.stream().limit(MOST_LINES).map(Correction::toString).collect(Collectors.joining("; "))
                        + (entries.size() > MOST_LINES ? "; and " + (entries.size() - MOST_LINES) + " more" : ""),
                Stream.concat(
                                Stream.of(worst.toString()),
                                kept.stream().map(Proposal::caution).distinct())
                        .collect(Collectors.joining(" "))
                        .strip());
        offered.add(entries);
        Gauge before = kept.get(0).measure().orElseThrow().before();
        double[] times = timesOf(before);
        page.plot(new Plot(
                        "Before and after",
                        Axis.time("date"),
                        ProofPlots.axisOf(
                                last.name(),
                                Stream.of(before.values(), last.after().values())))
                .zoomable()
                .add(Plot.Style.POINTS, Plot.Colour.ORANGE, "before", times, before.values())
                .add(
                        Plot.Style.POINTS,
                        Plot.Colour.BLUE,
                        "after",
                        timesOf(last.after()),
                        last.after().values())
                .add(
                        Plot.Style.DASHES,
                        Plot.Colour.BLACK,
                        "right",
                        times,
                        Arrays.stream(times).map(time -> worst.right()).toArray()));
    }

    private static double[] timesOf(Gauge gauge) {
        return Arrays.stream(gauge.days()).map(day -> day * Step.DAY).toArray();
    }
}
