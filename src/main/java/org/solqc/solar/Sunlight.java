package org.solqc.solar;

/**
 * The sun over one interval. Angles are geometric: refraction is left out.
 *
 * @param mu the mean over the whole interval of the cosine of the zenith angle, taken as 0 while the sun is down
 * @param i0 the solar constant over the squared Earth-Sun distance, in W/m2
 * @param cosZenith at the middle of the interval
 * @param sunlitSeconds how long the sun is above the horizon
 */
public record Sunlight(double mu, double i0, double cosZenith, double sunlitSeconds) {
    private static final double[] ARC_COSINE = {
        1.5707963050,
        -0.2145988016,
        0.0889789874,
        -0.0501743046,
        0.0308918810,
        -0.0170881256,
        0.0066700901,
        -0.0012624911
    };

    /** The mean irradiance on a level surface above the atmosphere, in W/m2. */
    public double toa() {
        return i0 * mu;
    }

    /** Degrees, at the middle of the interval. */
    public double zenith() {
        return zenithOf(cosZenith);
    }

    /** Degrees. */
    public static double zenithOf(double cosZenith) {
        // Abramowitz and Stegun 4.4.46, within 2e-6 degrees: Java 17 leaves the JVM for every Math.acos.
        double x = Math.abs(cosZenith);
        double series = 0;
        for (int i = ARC_COSINE.length - 1; i >= 0; i--) {
            series = series * x + ARC_COSINE[i];
        }
        double degrees = Math.toDegrees(Math.sqrt(1 - x) * series);
        return cosZenith < 0 ? 180 - degrees : degrees;
    }
}
