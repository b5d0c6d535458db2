package org.solqc.report;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.report.page.Axis;
import org.solqc.report.page.CellImage;
import org.solqc.report.page.Page;
import org.solqc.report.page.Plot;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;

/** The brightest that the sun was seen at each place in the sky. What stays dark is behind something. */
final class SkyMap implements Section {
    private static final int WIDTH = 180;
    private static final int HEIGHT = 90;
    private static final int OUTLINE_DOTS = 16;

    private final @Nullable Sun sun;
    private final boolean direct;
    private final int column;
    /** South of the equator the sun passes through north, which then belongs in the middle. */
    private final int firstAzimuth;

    private final double[] brightest = new double[WIDTH * HEIGHT];
    private int rowsUsed;

    SkyMap(CheckPlan plan) {
        SeriesInfo info = plan.info();
        direct = info.indexOf(Variables.DNI) >= 0;
        column = info.indexOf(direct ? Variables.DNI : Variables.GHI);
        sun = info.step().millis() <= Step.HOUR && column >= 0 ? plan.sun() : null;
        firstAzimuth = sun != null && info.requirePosition().lat() < 0 ? -180 : 0;
        Arrays.fill(brightest, Double.NaN);
    }

    @Override
    public void accept(JudgedRow row) {
        double value = row.usable(column);
        if (sun != null && row.sunlight().cosZenith() > 0 && !Double.isNaN(value)) {
            int y = (int) Math.min(HEIGHT - 1, 90 - row.zenith());
            int cell = y * WIDTH
                    + Math.floorMod((int) (sun.azimuth(row.sample().middle()) - firstAzimuth), 360) * WIDTH / 360;
            double share = value / (direct ? row.sunlight().i0() : row.toa());
            brightest[cell] = brightest[cell] > share ? brightest[cell] : share;
            rowsUsed = Math.max(rowsUsed, y + 1);
        }
    }

    @Override
    public void addTo(Page page) {
        if (rowsUsed > 0) {
            page.section("Shading")
                    .text(
                            "The brightest value at each place in the sky. A dark patch with sharp edges is something in the way; a dark track is a cloudy day.")
                    .plot(plot());
        }
    }

    private Plot plot() {
        int height = Math.min(HEIGHT, rowsUsed + 3);
        return new Plot(
                        "Sky map",
                        Axis.of("azimuth [deg clockwise from north]", firstAzimuth, firstAzimuth + 360),
                        Axis.of("elevation [deg]", 0, height))
                .wide()
                .picture(CellImage.scale(
                        WIDTH,
                        Arrays.copyOf(brightest, WIDTH * height),
                        direct ? "highest dni / I0" : "highest ghi / TOA",
                        0,
                        direct ? 0.8 : 1));
    }

    /** The map, with dots around a shadow. They keep a little away from it, so as not to hide its edges. */
    Plot outlining(Proof.OfSky shadow) {
        double left = firstAzimuth + Math.floorMod(Math.round(shadow.fromAzimuth()) - firstAzimuth, 360) - 3.0;
        double width = shadow.toAzimuth() - shadow.fromAzimuth() + 6;
        double bottom = shadow.lowest() - 2;
        double height = shadow.highest() - shadow.lowest() + 4;
        double[] xs = new double[4 * OUTLINE_DOTS];
        double[] ys = new double[xs.length];
        for (int dot = 0; dot < xs.length; dot++) {
            double along = (double) (dot % OUTLINE_DOTS) / (OUTLINE_DOTS - 1);
            int side = dot / OUTLINE_DOTS;
            xs[dot] = left + width * (side < 2 ? side : along);
            ys[dot] = bottom + height * (side < 2 ? along : side - 2);
        }
        return plot().add(Plot.Style.POINTS, Plot.Colour.RED, "the shadow", xs, ys);
    }
}
