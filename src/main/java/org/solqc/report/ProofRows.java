package org.solqc.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.engine.CheckPlan;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Plot;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Column;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Variables;

/** The rows that show some faults, read once more from the series. */
final class ProofRows {
    private static final int MOST_POINTS = 720;

    private final CheckPlan plan;
    private final Map<Proof.OfRows, List<Sample>> rows = new HashMap<>();

    ProofRows(CheckedSeries series, List<Proof.OfRows> proofs) {
        this.plan = series.plan();
        proofs.forEach(proof -> rows.put(proof, new ArrayList<>()));
        NavigableMap<Long, List<Proof.OfRows>> waiting =
                new TreeMap<>(rows.keySet().stream().collect(Collectors.groupingBy(Proof.OfRows::from)));
        List<Proof.OfRows> open = new ArrayList<>();
        for (Iterator<Sample> samples = series.samples().iterator();
                samples.hasNext() && !(waiting.isEmpty() && open.isEmpty()); ) {
            Sample sample = samples.next();
            while (!waiting.isEmpty() && waiting.firstKey() <= sample.middle()) {
                open.addAll(waiting.pollFirstEntry().getValue());
            }
            open.removeIf(proof -> proof.to() <= sample.middle());
            open.forEach(proof -> keep(proof, sample));
        }
    }

    private void keep(Proof.OfRows proof, Sample sample) {
        List<Sample> kept = Objects.requireNonNull(rows.get(proof));
        long spacing = (proof.to() - proof.from()) / MOST_POINTS;
        if (kept.isEmpty() || sample.stamp() - kept.get(kept.size() - 1).stamp() >= Math.max(1, spacing)) {
            kept.add(sample);
        }
    }

    /** A fault of one component shows beside the others, their sum and the reference. */
    Plot plot(Proof.OfRows proof) {
        SeriesInfo info = plan.info();
        List<Sample> samples = Objects.requireNonNull(rows.get(proof));
        Function<ToDoubleFunction<Sample>, double[]> along =
                value -> samples.stream().mapToDouble(value).toArray();
        List<String> blamed =
                proof.variables().stream().filter(plan.variables()::contains).toList();
        Column first = info.columns().get(blamed.isEmpty() ? 0 : info.indexOf(blamed.get(0)));
        boolean isComponent = DayRows.COMPONENTS.contains(first.variable());
        List<String> shown = (isComponent ? DayRows.COMPONENTS : blamed)
                .stream()
                        .filter(variable -> info.indexOf(variable) >= 0
                                && info.columns()
                                        .get(info.indexOf(variable))
                                        .standardUnit()
                                        .equals(first.standardUnit()))
                        .toList();

        double[] times = along.apply(sample -> (double) sample.stamp());
        Plot plot = new Plot(
                        info.step().isSubDaily()
                                ? "Around " + info.timeForm().format(proof.faultFrom())
                                : "The days around",
                        Axis.time(info.step().isSubDaily() ? "time (UTC)" : "date"),
                        Axis.of(shown.size() > 1 ? "[" + first.standardUnit() + "]" : Section.titleOf(first)))
                .zoomable();
        for (int i = 0; i < shown.size(); i++) {
            int column = info.indexOf(shown.get(i));
            plot.add(
                    Plot.Style.LINE,
                    Plot.Colour.of(shown.get(i)),
                    shown.get(i),
                    times,
                    along.apply(sample -> sample.value(column)));
        }
        if (shown.containsAll(DayRows.COMPONENTS)
                && plan.sun() != null
                && info.step().isSubDaily()) {
            plot.add(Plot.Style.DASHES, Plot.Colour.BLACK, "dhi + dni mu", times, along.apply(this::sum));
        }
        int reference = info.references().variables().indexOf(first.variable());
        if (reference >= 0) {
            plot.add(
                    Plot.Style.DASHES,
                    Plot.Colour.GREY,
                    "reference",
                    times,
                    along.apply(sample -> Objects.requireNonNull(sample.references())
                            .paired()[reference]
                            .reference()[reference]));
        }
        int column = info.indexOf(first.variable());
        return plot.add(
                Plot.Style.POINTS,
                Plot.Colour.ORANGE,
                first.variable() + " at fault",
                times,
                along.apply(sample -> sample.middle() >= proof.faultFrom() && sample.middle() < proof.faultTo()
                        ? sample.value(column)
                        : Double.NaN));
    }

    private double sum(Sample sample) {
        return sample.value(plan.info().indexOf(Variables.DHI))
                + sample.value(plan.info().indexOf(Variables.DNI))
                        * plan.requireSun().over(sample.start(), sample.end()).mu();
    }
}
