package org.solqc.authoring.station;

import static org.solqc.authoring.station.PassingClouds.wander;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Solis;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Names;

/** Weather whose variables fit each other, the same for the same seed. Users' examples rest on it, so it must stay as it is. */
final class MadeUpWeather {
    static final List<String> VARIABLES = List.of(
            Variables.GHI,
            Variables.DNI,
            Variables.DHI,
            Variables.LWD,
            Variables.TEMPERATURE,
            Variables.HUMIDITY,
            Variables.WIND,
            Variables.PRESSURE);

    private static final double MINUTES_A_DAY = 1440;

    enum DaySky {
        CLEAR,
        BROKEN,
        OVERCAST,
        MIXED;

        @Override
        public String toString() {
            return Names.lower(name());
        }
    }

    private final Sun sun;
    private final double lat;
    private final double alt;
    private final List<DaySky> skies;
    private final Random random;
    private final PassingClouds clouds;
    private long day = Long.MIN_VALUE;
    private int daysBegun;
    private double cloudiness;
    private double recentCover = 0.3;
    private double haze;
    private double warmth;
    private double dryness;
    private double front;
    private double gust;

    /** The days take their skies from the list in turn. */
    MadeUpWeather(Sun sun, Position position, double alt, List<DaySky> skies, long seed) {
        this.sun = sun;
        this.lat = position.lat();
        this.alt = alt;
        this.skies = skies;
        // Random's first numbers are much alike for small seeds.
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.clouds = new PassingClouds(random);
    }

    /** The means of the next interval, of ten minutes at most, in the order of {@link #VARIABLES}. */
    double[] next(long start, long step, Sunlight light) {
        long solarTime = sun.solarTime(start + step / 2);
        if (Math.floorDiv(solarTime, Step.DAY) != day) {
            day = Math.floorDiv(solarTime, Step.DAY);
            cloudiness = cloudinessOf(skies.get(daysBegun++ % skies.size()));
        }
        PassingClouds.Shine shine = clouds.next(light, step, cloudiness);
        recentCover += (shine.cover() - recentCover) * step / (4.0 * Step.HOUR);
        haze = wander(haze, step, MINUTES_A_DAY, random);
        warmth = wander(warmth, step, 3 * MINUTES_A_DAY, random);
        dryness = wander(dryness, step, 2 * MINUTES_A_DAY, random);
        front = wander(front, step, 4 * MINUTES_A_DAY, random);
        gust = wander(gust, step, 40, random);

        // Most of what haze takes from the beam comes down as diffuse.
        double dni = shine.dni() * Math.exp(-0.008 * haze / (light.mu() + 0.1));
        double dhi = shine.dhi() + 0.7 * (shine.dni() - dni) * light.mu();

        double ofDay = Math.floorMod(solarTime, Step.DAY) / (double) Step.DAY;
        double afternoon = Math.sin(2 * Math.PI * (ofDay - 0.375));
        double winter = lat / 5 * Math.cos(2 * Math.PI * (day - 15) / 365.25);
        double dailyMean = 27 - 0.0075 * lat * lat - 0.0065 * alt - winter + 2 * warmth;
        double swing = 6 - 4 * recentCover;
        double air = dailyMean + swing * afternoon + 0.1 * random.nextGaussian();
        // The dew point lies near the night's lowest temperature, so about every second night is saturated.
        double dewPoint = dailyMean - swing + 0.3 - 1.5 * dryness;
        double humidity =
                Math.min(99, 100 * Math.exp(0.065 * (dewPoint - air))) - 0.3 * Math.abs(random.nextGaussian());
        double lwd = (0.76 + 0.18 * shine.cover()) * 5.67e-8 * Math.pow(air + 273.15, 4);
        double wind = (2.6 + afternoon) * Math.exp(0.3 * gust + 0.1 * random.nextGaussian());
        // The tide peaks at 10 and 22 h, and fades towards the poles, where fronts are stronger.
        double tide = 1.2 * Math.pow(Math.cos(Math.toRadians(lat)), 3) * Math.cos(4 * Math.PI * (ofDay - 10 / 24.0));
        double pressure = Solis.pressureAt(alt) + (1 + Math.abs(lat) / 20) * front + tide;
        return new double[] {dhi + dni * light.mu(), dni, dhi, lwd, air, humidity, wind, pressure};
    }

    private double cloudinessOf(DaySky sky) {
        return switch (sky) {
            case CLEAR -> PassingClouds.CLOUDLESS;
            case BROKEN -> -0.3;
            case OVERCAST -> 3.5;
            case MIXED -> random.nextInt(4) == 0 ? PassingClouds.CLOUDLESS : 2 * random.nextGaussian();
        };
    }
}
