package org.solqc.solar;

import org.solqc.series.Plane;
import org.solqc.series.Step;

/** The angle at which the sun's beam meets a tilted plane. */
public final class Incidence {
    private static final long LONGEST_PIECE = 5 * Step.MINUTE;

    private Incidence() {}

    /** The mean of its cosine over an interval, taken as 0 while the sun is down or behind the plane. */
    public static double meanCosine(Sun sun, Plane plane, long start, long end) {
        long pieces = (end - start + LONGEST_PIECE - 1) / LONGEST_PIECE;
        double tilt = Math.toRadians(plane.tilt());
        double sum = 0;
        for (long i = 0; i < pieces; i++) {
            long middle = start + (end - start) * (2 * i + 1) / (2 * pieces);
            double cosZenith = sun.cosZenith(middle);
            if (cosZenith > 0) {
                double sideways = Math.sqrt(1 - cosZenith * cosZenith)
                        * Math.cos(Math.toRadians(sun.azimuth(middle) - plane.azimuth()));
                sum += Math.max(0, cosZenith * Math.cos(tilt) + sideways * Math.sin(tilt));
            }
        }
        return sum / pieces;
    }
}
