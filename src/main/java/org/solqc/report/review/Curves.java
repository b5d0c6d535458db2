package org.solqc.report.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.output.Json;
import org.solqc.report.page.Plot;
import org.solqc.series.Column;
import org.solqc.series.ReferenceValues;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Unit;
import org.solqc.support.text.Names;

/** The lines that the review draws, and a row's value on each. */
final class Curves {
    private final CheckPlan plan;
    private final List<Curve> all = new ArrayList<>();

    /**
     * One line.
     *
     * @param role measured, reference, clear sky, or mu, from which the page works out the sum of the components
     * @param decimals below zero for as many as the values have
     */
    record Curve(String role, Column column, int decimals, ToDoubleFunction<JudgedRow> value) {}

    Curves(CheckPlan plan) {
        this.plan = plan;
        SeriesInfo info = plan.info();
        for (Column column : info.columns()) {
            int own = info.indexOf(column.variable());
            all.add(new Curve("measured", column, -1, row -> row.sample().value(own)));
        }
        for (Column column : info.columns()) {
            int reference = info.references().variables().indexOf(column.variable());
            if (reference >= 0) {
                all.add(new Curve("reference", column, -1, row -> referenceOf(row.sample(), reference)));
            }
        }
        List<Column> components = DayRows.COMPONENTS.stream()
                .filter(plan.variables()::contains)
                .map(name -> info.columns().get(info.indexOf(name)))
                .toList();
        if (plan.sun() != null && !components.isEmpty()) {
            addSky(components);
        }
    }

    private void addSky(List<Column> components) {
        Column first = components.get(0);
        all.add(new Curve("clear sky", first, 1, row -> plan.clearSky(first.variable(), row.sample())));
        // Over more than an hour the mean of dni mu is not the product of the means.
        if (components.size() == DayRows.COMPONENTS.size() && plan.info().step().millis() <= Step.HOUR) {
            all.add(new Curve("mu", first, 4, row -> row.sunlight().mu()));
        }
    }

    private static double referenceOf(Sample sample, int variable) {
        ReferenceValues references = Objects.requireNonNull(sample.references());
        double atRow = references.atRow()[variable];
        return Double.isNaN(atRow) ? references.paired()[variable].reference()[variable] : atRow;
    }

    double[] of(JudgedRow row) {
        double[] values = new double[all.size()];
        Arrays.setAll(values, i -> all.get(i).value().applyAsDouble(row));
        return values;
    }

    void pack(List<double[]> rows, PackedColumns packed) {
        for (int i = 0; i < all.size(); i++) {
            int curve = i;
            double[] column = rows.stream().mapToDouble(row -> row[curve]).toArray();
            if (all.get(i).decimals() < 0) {
                packed.addMeasured(column);
            } else {
                packed.add(column, all.get(i).decimals());
            }
        }
    }

    List<Json> json() {
        return all.stream()
                .map(curve -> new Json()
                        .put("role", curve.role())
                        .put("variable", curve.column().variable())
                        .put(
                                "colour",
                                Names.lower(Plot.Colour.of(curve.column().variable())
                                        .name()))
                        .put(
                                "unit",
                                curve.column().standardUnit().equals(Unit.AS_GIVEN)
                                        ? ""
                                        : curve.column().standardUnit())
                        .put(
                                "sun",
                                curve.column().isShortwave()
                                        || curve.column().model().equals("poa_global")))
                .toList();
    }
}
