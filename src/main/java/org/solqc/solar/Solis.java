package org.solqc.solar;

import org.jspecify.annotations.Nullable;
import org.solqc.series.Step;

/**
 * The simplified Solis model (Ineichen 2008), in W/m2. It was fitted for an optical depth up to 0.45, 0.2 to 10 cm of
 * water, and altitudes up to 7000 m.
 */
public record Solis(double ghi, double dni, double dhi) {
    public static final double SEA_LEVEL = 1013.25;

    /** The air is mostly that of the row before. Threads that race on this only repeat work. */
    private static @Nullable Terms latestTerms;

    /** The air above a station: aerosol optical depth at 700 nm, precipitable water in cm, and pressure in hPa. */
    public record Air(double aod, double water, double pressure) {
        public static final double MOST_AOD = 0.45;
        public static final double MOST_WATER = 10;

        /** At the standard pressure of an altitude, or at sea level if that is NaN. */
        public static Air at(double altitude, double aod, double water) {
            return new Air(aod, water, Double.isNaN(altitude) ? SEA_LEVEL : pressureAt(altitude));
        }

        /** This air, with what was measured in its place; a measurement beyond the model's range counts as its end. */
        public Air withMeasured(double newAod, double newWater, double newPressure) {
            return new Air(
                    newAod >= 0 ? Math.min(newAod, MOST_AOD) : aod,
                    newWater >= 0 ? Math.min(newWater, MOST_WATER) : water,
                    Math.abs(newPressure / pressure - 1) < 0.5 ? newPressure : pressure);
        }
    }

    /** Hectopascals in the standard atmosphere. */
    public static double pressureAt(double altitude) {
        return SEA_LEVEL * Math.pow(1 - 2.25577e-5 * altitude, 5.25588);
    }

    /** The mean over an interval, from pieces of at most ten minutes. */
    public static Solis over(Sun sun, long start, long end, Air air) {
        long pieces = (end - start + 10 * Step.MINUTE - 1) / (10 * Step.MINUTE);
        double ghi = 0;
        double dni = 0;
        double dhi = 0;
        for (long i = 0; i < pieces; i++) {
            Sunlight light = sun.over(start + (end - start) * i / pieces, start + (end - start) * (i + 1) / pieces);
            Solis piece = at(light.cosZenith(), light.i0(), air);
            ghi += piece.ghi;
            dni += piece.dni;
            dhi += piece.dhi;
        }
        return new Solis(ghi / pieces, dni / pieces, dhi / pieces);
    }

    public static Solis at(double sinElevation, double i0, Air air) {
        if (sinElevation <= 0) {
            return new Solis(0, 0, 0);
        }
        Terms terms = latestTerms;
        if (terms == null || !terms.isOf(air)) {
            terms = termsOf(air);
            latestTerms = terms;
        }
        double enhanced = i0 * terms.enhancement;
        return new Solis(
                enhanced * Math.exp(-terms.globalDepth / Math.pow(sinElevation, terms.globalPower)) * sinElevation,
                enhanced * Math.exp(-terms.beamDepth / Math.pow(sinElevation, terms.beamPower)),
                enhanced * Math.exp(-terms.diffuseDepth / Math.pow(sinElevation, terms.diffusePower)));
    }

    /** The part of the model that depends on the air alone. */
    private record Terms(
            Air air,
            double enhancement,
            double globalDepth,
            double globalPower,
            double beamDepth,
            double beamPower,
            double diffuseDepth,
            double diffusePower) {
        boolean isOf(Air other) {
            return air.aod == other.aod && air.water == other.water && air.pressure == other.pressure;
        }
    }

    private static Terms termsOf(Air air) {
        double a = air.aod();
        double w = Math.max(0.2, air.water());
        double lnW = Math.log(w);
        double lnP = Math.log(air.pressure() / SEA_LEVEL);
        double enhancement =
                polynomial(a, 1.08 * Math.pow(w, 0.0051), 0.97 * Math.pow(w, 0.032), 0.12 * Math.pow(w, 0.56))
                        + 0.071 * lnP;

        double beamDepth = polynomial(lnW, 1.82, 0.056, 0.0071) * a
                + polynomial(lnW, 0.33, 0.045, 0.0096)
                + (0.13 + 0.0089 * w) * lnP;
        double beamPower = polynomial(a, -0.0172, 0.0148, 0.00925) * lnW + polynomial(a, 0.4557, 0.5057, -0.7565);
        double globalDepth = polynomial(lnW, 1.24, 0.047, 0.0061) * a
                + polynomial(lnW, 0.27, 0.043, 0.0090)
                + (0.1 + 0.0079 * w) * lnP;
        double globalPower = polynomial(a, 0.3798, 0.2846, -0.3079) - 0.0147 * lnW;
        double diffuseDepth = a < 0.05
                ? polynomial(
                                a,
                                3.12 + 0.0042 * w,
                                -8.86 + 0.092 * w,
                                74.8 - 0.23 * w,
                                79.4 - 3.11 * w,
                                -13_800 + 86 * w)
                        - 0.83 * Math.pow(1 + a, -17.2) * lnP
                : polynomial(
                                a,
                                2.94 + 0.0057 * w,
                                -5.71 + 0.0554 * w,
                                15.5 - 0.134 * w,
                                -20.7 + 0.27 * w,
                                11.6 - 0.21 * w)
                        - 0.71 * Math.pow(1 + a, -15) * lnP;
        double diffusePower = polynomial(a, 0.116, 0.63, -0.337) + lnP / (18 + 152 * a);

        return new Terms(air, enhancement, globalDepth, globalPower, beamDepth, beamPower, diffuseDepth, diffusePower);
    }

    /** The coefficients are in rising order. */
    private static double polynomial(double x, double... coefficients) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }
}
