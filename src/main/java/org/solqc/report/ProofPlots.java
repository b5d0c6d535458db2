package org.solqc.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.engine.CheckPlan;
import org.solqc.profile.CheckDefinition;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Page;
import org.solqc.report.page.Plot;
import org.solqc.run.CheckedSeries;
import org.solqc.run.DiagnosisText;
import org.solqc.series.Diagnosis;
import org.solqc.support.Medians;

/** Each diagnosis, with the plot that proves it. */
final class ProofPlots {
    /** Beyond so many, the page would grow too large for the little that more plots tell. */
    private static final int MOST = 60;

    private static final int MANY_POINTS = 300;

    private final CheckPlan plan;
    private final SkyMap skyMap;
    private final List<Conclusion> conclusions;
    private final List<Optional<Proof>> proofs;
    private final ProofRows rows;

    ProofPlots(List<Conclusion> conclusions, CheckedSeries series, SkyMap skyMap) {
        this.plan = series.plan();
        this.skyMap = skyMap;
        this.conclusions = conclusions;
        this.proofs = conclusions.stream().limit(MOST).map(Conclusion::proof).toList();
        this.rows = new ProofRows(
                series,
                proofs.stream()
                        .flatMap(Optional::stream)
                        .filter(Proof.OfRows.class::isInstance)
                        .map(Proof.OfRows.class::cast)
                        .toList());
    }

    void addTo(Page page, Proposals proposals) {
        if (!conclusions.isEmpty()) {
            page.section("Diagnoses")
                    .text("The likely causes of trouble, the most harmful first."
                            + (plan.checks().stream().anyMatch(CheckDefinition::spans)
                                    ? ""
                                    : " Under this profile they change no flag.")
                            + (conclusions.size() > MOST ? " The first " + MOST + " have a plot." : ""));
        }
        for (int i = 0; i < conclusions.size(); i++) {
            Diagnosis diagnosis = conclusions.get(i).diagnosis();
            if (conclusions.get(i).harmShare() == 0) {
                page.text(diagnosis.kind() + ": " + diagnosis.finding() + " " + diagnosis.remedy());
                continue;
            }
            boolean serious = conclusions.get(i).isSerious();
            page.diagnosis(
                    i,
                    serious ? "bad" : "minor",
                    (serious ? "Serious: " : "Minor: ") + diagnosis.kind() + ", " + DiagnosisText.period(diagnosis),
                    diagnosis.finding(),
                    diagnosis.evidence() + " " + diagnosis.remedy());
            if (i < MOST) {
                proofs.get(i).map(this::plot).ifPresent(page::plot);
            }
            proposals.addTo(page, diagnosis);
        }
        proposals.addRestTo(page);
    }

    private Plot plot(Proof proof) {
        if (proof instanceof Proof.OfRows ofRows) {
            return rows.plot(ofRows);
        }
        return proof instanceof Proof.OfSky ofSky ? skyMap.outlining(ofSky) : plot((Proof.OfPoints) proof);
    }

    private static Plot plot(Proof.OfPoints proof) {
        boolean againstTime = proof.xLabel().isEmpty();
        Plot plot = new Plot(
                        againstTime ? "Over time" : "Across the sky",
                        againstTime ? Axis.time("date") : Axis.of(proof.xLabel()),
                        axisOf(proof.yLabel(), proof.curves().stream().map(Proof.Curve::ys)))
                .wide();
        for (int i = 0; i < proof.curves().size(); i++) {
            Proof.Curve curve = proof.curves().get(i);
            plot.add(Plot.Style.POINTS, Plot.Colour.number(i), curve.label(), curve.xs(), curve.ys());
            if (curve.lineXs().length > 0) {
                plot.add(Plot.Style.LINE, Plot.Colour.number(i), "", curve.lineXs(), curve.lineYs());
            }
        }
        return plot;
    }

    /** A few wild points must not flatten the rest. */
    static Axis axisOf(String label, Stream<double[]> curves) {
        double[] points =
                curves.flatMapToDouble(Arrays::stream).filter(Double::isFinite).toArray();
        if (points.length < MANY_POINTS) {
            return Axis.of(label);
        }
        double low = Medians.quantile(points, 0.01);
        double high = Medians.quantile(points, 0.99);
        return high > low ? Axis.of(label, low - (high - low) / 4, high + (high - low) / 4) : Axis.of(label);
    }
}
