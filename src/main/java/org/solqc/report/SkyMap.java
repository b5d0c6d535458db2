package org.solqc.report;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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
            int height = Math.min(HEIGHT, rowsUsed + 3);
            page.section("Shading")
                    .text(
                            "The brightest value at each place in the sky. A dark patch with sharp edges is something in the way; a dark track is a cloudy day.")
                    .plot(new Plot(
                                    "Sky map",
                                    Axis.of("azimuth [deg clockwise from north]", firstAzimuth, firstAzimuth + 360),
                                    Axis.of("elevation [deg]", 0, height))
                            .wide()
                            .picture(CellImage.scale(
                                    WIDTH,
                                    Arrays.copyOf(brightest, WIDTH * height),
                                    direct ? "highest dni / I0" : "highest ghi / TOA",
                                    0,
                                    direct ? 0.8 : 1)));
        }
    }
}
