package org.solqc.solar;

import org.jspecify.annotations.Nullable;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.support.text.Decimals;

/** The sun as one station sees it. Times are epoch milliseconds. Safe to share between threads. */
public final class Sun {
    private static final int DAYS_KEPT = 64;

    private final Position position;
    private final double solarConstant;

    /** Immutable entries, so threads that race on a slot only repeat work. */
    private final @Nullable SunDay[] days = new SunDay[DAYS_KEPT];

    public Sun(Position position, double solarConstant) {
        this.position = position;
        this.solarConstant = solarConstant;
    }

    /** The sun over an interval of any length, integrated exactly through sunrise and sunset. */
    public Sunlight over(long start, long end) {
        return end - start <= Step.HOUR ? overPiece(start, end) : overPieces(start, end);
    }

    private Sunlight overPieces(long start, long end) {
        long pieces = (end - start + Step.HOUR - 1) / Step.HOUR;
        double mu = 0;
        double i0 = 0;
        double toa = 0;
        double sunlitSeconds = 0;
        for (long i = 0; i < pieces; i++) {
            Sunlight piece = overPiece(start + (end - start) * i / pieces, start + (end - start) * (i + 1) / pieces);
            mu += piece.mu();
            i0 += piece.i0();
            toa += piece.toa();
            sunlitSeconds += piece.sunlitSeconds();
        }
        // Weighted by sunlight, so that I0 times mu is the true mean of a month or a year too.
        return new Sunlight(
                mu / pieces, mu > 0 ? toa / mu : i0 / pieces, cosZenith(start + (end - start) / 2), sunlitSeconds);
    }

    /** Over an hour or less, in which the declination may be taken as constant. */
    private Sunlight overPiece(long start, long end) {
        long middle = start + (end - start) / 2;
        SunDay day = dayOf(middle);
        double level = day.level(middle);
        double swing = day.swing(middle);
        double angle = day.hourAngle(middle);
        double half = (end - start) * SunDay.RADIANS_PER_MILLI / 2;
        double wave = swing * Math.cos(angle);
        double centre = level + wave;
        double i0 = solarConstant * day.nearness(middle);
        double seconds = (end - start) / 1000.0;
        if (centre < -swing * half) {
            return new Sunlight(0, i0, withParallax(centre), 0);
        }
        if (centre > swing * half) {
            double meanOfWave = 1 - half * half / 6 * (1 - half * half / 20);
            return new Sunlight(withParallax(level + wave * meanOfWave), i0, withParallax(centre), seconds);
        }
        double sunset = Math.acos(Math.max(-1, Math.min(1, -level / swing)));
        double integral = 0;
        double lit = 0;
        for (int turn = -1; turn <= 1; turn++) {
            double from = Math.max(angle - half, 2 * Math.PI * turn - sunset);
            double to = Math.min(angle + half, 2 * Math.PI * turn + sunset);
            if (to > from) {
                integral += level * (to - from) + swing * (Math.sin(to) - Math.sin(from));
                lit += to - from;
            }
        }
        return new Sunlight(
                Math.max(0, integral / (2 * half)),
                i0,
                withParallax(centre),
                Decimals.denoise(seconds * lit / (2 * half)));
    }

    /** {@link SunDay#level} takes off the parallax at the horizon; it shrinks as the sun climbs. */
    private static double withParallax(double cosZenith) {
        return Math.max(-1, Math.min(1, cosZenith + Ephemeris.PARALLAX * cosZenith * cosZenith));
    }

    public double cosZenith(long time) {
        SunDay day = dayOf(time);
        return withParallax(day.level(time) + day.swing(time) * Math.cos(day.hourAngle(time)));
    }

    /** Degrees above the horizon. */
    public double elevation(long time) {
        return Math.toDegrees(Math.asin(cosZenith(time)));
    }

    /** Degrees clockwise from north. */
    public double azimuth(long time) {
        SunDay day = dayOf(time);
        double angle = day.hourAngle(time);
        double tanDeclination = day.sinDeclination(time) / day.cosDeclination(time);
        return 180
                + Math.toDegrees(Math.atan2(
                        Math.sin(angle), Math.cos(angle) * day.sinLatitude - tanDeclination * day.cosLatitude));
    }

    /** The eastward part of the unit vector that points at the sun. */
    public double east(long time) {
        SunDay day = dayOf(time);
        return -day.cosDeclination(time) * Math.sin(day.hourAngle(time));
    }

    public double sinDeclination(long time) {
        return dayOf(time).sinDeclination(time);
    }

    /** What a sundial at the station shows, as milliseconds since it showed 1970-01-01 00:00. */
    public long solarTime(long time) {
        return time + Math.round(dayOf(time).solarLead(time) / SunDay.RADIANS_PER_MILLI);
    }

    /** The reverse of {@link #solarTime}. */
    public long instantOf(long solarTime) {
        long guess = solarTime - position.meanTimeOffsetMillis();
        guess += solarTime - solarTime(guess);
        return guess + solarTime - solarTime(guess);
    }

    /** Whether the sun stays down for the whole interval and, if that is shorter than a day, its whole solar day. */
    public boolean isPolarNight(long start, long end) {
        if (Math.abs(position.lat()) < 66) {
            return false;
        }
        if (end - start >= 23 * Step.HOUR) {
            return over(start, end).mu() == 0;
        }
        long solar = solarTime(start + (end - start) / 2);
        long noon = instantOf(solar - Math.floorMod(solar, Step.DAY) + Step.DAY / 2);
        // Near a pole the declination moves the sun more than the hour does, so either midnight can be the highest.
        return cosZenith(noon) <= 0 && cosZenith(noon - Step.DAY / 2) <= 0 && cosZenith(noon + Step.DAY / 2) <= 0;
    }

    private SunDay dayOf(long time) {
        long epochDay = Math.floorDiv(time, Step.DAY);
        int slot = (int) (epochDay & (DAYS_KEPT - 1));
        SunDay day = days[slot];
        if (day == null || day.epochDay != epochDay) {
            day = new SunDay(position, epochDay, Ephemeris.onDay(epochDay), Ephemeris.onDay(epochDay + 1));
            days[slot] = day;
        }
        return day;
    }
}
