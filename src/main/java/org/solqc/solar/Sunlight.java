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
    /** The mean irradiance on a level surface above the atmosphere, in W/m2. */
    public double toa() {
        return i0 * mu;
    }

    /** Degrees, at the middle of the interval. */
    public double zenith() {
        return Math.toDegrees(Math.acos(cosZenith));
    }
}
