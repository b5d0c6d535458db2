package org.solqc.solar;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.e175.klaus.solarpositioning.DeltaT;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;

/**
 * The slow terms of the sun's position at midnight UTC, from the Solar Position Algorithm (Reda and Andreas 2004).
 * A straight line between two midnights is within 0.001 degrees of the full algorithm.
 *
 * @param timeEquation true minus mean solar time, in radians of hour angle
 * @param nearness one over the squared Earth-Sun distance in AU
 */
record Ephemeris(double sinDeclination, double cosDeclination, double timeEquation, double nearness) {
    /** The sun's horizontal parallax in radians. */
    static final double PARALLAX = 4.2635e-5;

    private static final int MOST_KEPT = 20_000;

    /** They are slow to work out, and the same for all the stations of a network. */
    private static final Map<Long, Ephemeris> BY_DAY = new ConcurrentHashMap<>();

    static Ephemeris onDay(long epochDay) {
        if (BY_DAY.size() > MOST_KEPT) {
            BY_DAY.clear();
        }
        return BY_DAY.computeIfAbsent(epochDay, Ephemeris::workedOut);
    }

    private static Ephemeris workedOut(long epochDay) {
        LocalDate date = LocalDate.ofEpochDay(epochDay);
        // Seen from the North Pole, elevation is declination and azimuth is the hour angle from midnight.
        SolarPosition pole =
                SPA.calculateSolarPosition(date.atStartOfDay(ZoneOffset.UTC), 90, 0, 0, DeltaT.estimate(date));
        double elevation = Math.toRadians(90 - pole.zenithAngle());
        double declination = elevation + PARALLAX * Math.cos(elevation);
        return new Ephemeris(
                Math.sin(declination),
                Math.cos(declination),
                Math.IEEEremainder(Math.toRadians(pole.azimuth()), 2 * Math.PI),
                nearness(epochDay));
    }

    /** The library keeps its distance to itself, so this is the Kepler orbit (Meeus, chapter 25) and the Moon's pull. */
    private static double nearness(long epochDay) {
        double centuries = (epochDay - 10_957.5) / 36_525;
        double anomaly = Math.toRadians(357.52911 + 35_999.05029 * centuries);
        double elongation = Math.toRadians(297.85036 + 445_267.11148 * centuries);
        double e = 0.016708634 - 0.000042037 * centuries;
        double distance = 1.000001018 * (1 - e * Math.cos(anomaly) + e * e / 2 * (1 - Math.cos(2 * anomaly)))
                + 3.08e-5 * Math.cos(elongation);
        return 1 / (distance * distance);
    }
}
