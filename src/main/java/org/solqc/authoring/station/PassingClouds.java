package org.solqc.authoring.station;

import java.util.Random;
import org.solqc.series.Step;
import org.solqc.solar.Sunlight;

/** Invented clouds, and the light below them. A rule of thumb, not a model to rely on. */
public final class PassingClouds {
    /** A cloudiness at which no cloud comes. At 0 the sun is hidden half the time. */
    public static final double CLOUDLESS = -9;

    private final Random random;
    private double passing;

    /** The share of the beam that cloud takes, and what is left in W/m2. */
    public record Shine(double cover, double dni, double dhi) {}

    public PassingClouds(Random random) {
        this.random = random;
    }

    /** The next value of something that wanders about 0 by about 1, and forgets its past in so many minutes. */
    public static double wander(double last, long step, double minutes, Random random) {
        double memory = Math.exp(-step / (minutes * Step.MINUTE));
        return memory * last + Math.sqrt(1 - memory * memory) * random.nextGaussian();
    }

    public Shine next(Sunlight light, long step, double cloudiness) {
        passing = wander(passing, step, 25, random);
        double cover = 1 / (1 + Math.exp(-3 * (cloudiness + passing)));
        double mu = light.mu();
        double clearDhi = 105 * Math.pow(mu, 0.45);
        double clearDni = mu > 0 ? light.i0() * 0.78 * Math.exp(-0.125 / (mu + 0.01)) : 0;
        return new Shine(
                cover,
                clearDni * (1 - cover),
                clearDhi * (1 - 0.3 * cover)
                        + cover * clearDni * mu * (0.34 - 0.05 * Math.min(4, cloudiness + passing)));
    }
}
