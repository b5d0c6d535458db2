package org.solqc.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.profile.CheckDefinition;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Page;
import org.solqc.report.page.Plot;
import org.solqc.report.page.ScatterGrid;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;

/** Shortwave against the top of the atmosphere, with the limits that the profile's rules compute. */
final class AgainstToa implements Section {
    private static final List<String> VARIABLES = List.of(Variables.GHI, Variables.DNI, Variables.DHI, Variables.GRI);

    private final CheckPlan plan;
    private final int[] columns;
    private final ScatterGrid[] clouds;
    private double highestToa;
    private long highestAt;
    private List<JudgedRow> traced = List.of();

    AgainstToa(CheckPlan plan) {
        this.plan = plan;
        columns = VARIABLES.stream()
                .mapToInt(plan.info()::indexOf)
                .filter(column -> column >= 0 && plan.sun() != null)
                .toArray();
        double top = plan.info().step().isSubDaily() ? 1400 : 560;
        clouds = Arrays.stream(columns)
                .mapToObj(column -> new ScatterGrid(
                        Axis.of("TOA [W/m2]", -top / 100, top),
                        Axis.of(Section.titleOf(plan.info().columns().get(column)), -top / 20, 1.3 * top)))
                .toArray(ScatterGrid[]::new);
    }

    @Override
    public void accept(JudgedRow row) {
        for (int i = 0; i < columns.length; i++) {
            clouds[i].add(
                    row.toa(), row.sample().value(columns[i]), row.verdict().quality(columns[i]));
        }
        if (columns.length > 0
                && row.toa() > highestToa
                && !Double.isNaN(row.sample().value(columns[0]))) {
            highestToa = row.toa();
            highestAt = row.sample().stamp();
        }
    }

    /** The stamps over which the sun climbs from its lowest to its highest: their findings trace the limits. */
    EpisodeReplay.StampRange climb() {
        return new EpisodeReplay.StampRange(
                highestAt - (plan.info().step().isSubDaily() ? Step.DAY / 2 : 183 * Step.DAY),
                highestAt + (plan.info().step().isSubDaily() ? 0 : 183 * Step.DAY));
    }

    void trace(List<JudgedRow> rows) {
        traced = rows.stream()
                .filter(row -> row.toa() > 0)
                .sorted(Comparator.comparingDouble(JudgedRow::toa))
                .toList();
    }

    @Override
    public void addTo(Page page) {
        if (highestToa == 0) {
            return;
        }
        page.section("Limits")
                .text(
                        "Values against the irradiance at the top of the atmosphere (TOA). The lines are the profile's limits around "
                                + TimeForm.dateOf(highestAt)
                                + ", when the sun stood highest. Values beyond a plot are drawn at its edge.");
        for (int i = 0; i < columns.length; i++) {
            String variable = plan.variables().get(columns[i]);
            Plot plot = clouds[i].plot(variable + " against TOA").small();
            for (int check = 0; check < plan.checks().size(); check++) {
                addLimits(plot, check, variable);
            }
            page.plot(plot);
        }
    }

    private void addLimits(Plot plot, int check, String variable) {
        CheckDefinition definition = plan.checks().get(check);
        List<JudgedRow> rows = traced.stream()
                .filter(row -> row.finding(check).value() == row.value(variable))
                .toList();
        boolean range = definition.kind().equals("range")
                || (definition.kind().equals("climate") && plan.info().step().isSubDaily());
        // A limit that goes by a clear sky is no curve of TOA.
        boolean byClearSky = plan.profile().rules().stream()
                .flatMap(file -> file.rules().stream())
                .anyMatch(rule -> rule.mentions(definition.id()) && rule.calls("clearSky", variable));
        if (range
                && !byClearSky
                && definition.variables().equals(List.of(variable))
                && 2 * rows.size() > traced.size()) {
            boolean bad = definition.isBad();
            Plot.Colour colour = bad || definition.kind().equals("range") ? Plot.Colour.BLACK : Plot.Colour.GREEN;
            Plot.Style style = bad ? Plot.Style.LINE : Plot.Style.DASHES;
            double[] toa = rows.stream().mapToDouble(JudgedRow::toa).toArray();
            plot.add(
                    style,
                    colour,
                    definition.id(),
                    toa,
                    rows.stream().mapToDouble(row -> row.finding(check).high()).toArray());
            plot.add(
                    style,
                    colour,
                    "",
                    toa,
                    rows.stream().mapToDouble(row -> row.finding(check).low()).toArray());
        }
    }
}
