package org.solqc.report;

import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Page;
import org.solqc.report.page.ScatterGrid;
import org.solqc.series.Quality;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Variables;

/** How the components fit together: diffuse fraction against clearness, and closure against time and zenith. */
final class Consistency implements Section {
    /** Below this, in W/m2, a ratio shows only the instruments' offsets. */
    private static final double FAINTEST = 50;

    private final int ghi;
    private final int dni;
    private final int dhi;
    private final boolean subDaily;
    private final boolean hasSun;
    private final ScatterGrid fraction = new ScatterGrid(
            Axis.of("clearness index, ghi / TOA [1]", 0, 1.4), Axis.of("diffuse fraction, dhi / ghi [1]", 0, 1.3));
    private final ScatterGrid byTime;
    private final ScatterGrid byZenith;

    Consistency(CheckPlan plan) {
        SeriesInfo info = plan.info();
        ghi = info.indexOf(Variables.GHI);
        dni = info.indexOf(Variables.DNI);
        dhi = info.indexOf(Variables.DHI);
        subDaily = info.step().isSubDaily();
        hasSun = plan.sun() != null;
        Axis ratio = Axis.of("ghi / (dhi + dni mu) [1]", 0.7, 1.3);
        byTime = new ScatterGrid(
                Axis.of("time (UTC)", (double) info.extent().first(), (double)
                                (info.extent().last() + info.step().millis()))
                        .as(Axis.Kind.TIME),
                ratio);
        byZenith = new ScatterGrid(Axis.of("zenith angle [deg]", 0, 93), ratio);
    }

    @Override
    public void accept(JudgedRow row) {
        if (ghi < 0 || dhi < 0 || !hasSun || row.toa() == 0) {
            return;
        }
        Sample sample = row.sample();
        Quality quality =
                Section.worse(row.verdict().quality(ghi), row.verdict().quality(dhi));
        if (sample.value(ghi) > (subDaily ? FAINTEST : 0)) {
            fraction.add(sample.value(ghi) / row.toa(), sample.value(dhi) / sample.value(ghi), quality);
        }
        double sum = sample.value(dhi) + sample.value(dni) * row.sunlight().mu();
        if (subDaily && sum > FAINTEST) {
            Quality worst = Section.worse(quality, row.verdict().quality(dni));
            byTime.add((double) sample.stamp(), sample.value(ghi) / sum, worst);
            byZenith.add(row.zenith(), sample.value(ghi) / sum, worst);
        }
    }

    @Override
    public void addTo(Page page) {
        if (!fraction.isEmpty()) {
            page.section("Consistency")
                    .plot(fraction.plot("Diffuse fraction against clearness").small());
        }
        if (!fraction.isEmpty() && !byTime.isEmpty()) {
            page.plot(byTime.plot("Closure against time").small())
                    .plot(byZenith.plot("Closure against zenith").small());
        }
    }
}
