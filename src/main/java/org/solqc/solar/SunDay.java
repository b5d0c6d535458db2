package org.solqc.solar;

import org.solqc.series.Position;
import org.solqc.series.Step;

/** The sun's path over one station during one UTC day. Times are epoch milliseconds within that day. */
final class SunDay {
    static final double RADIANS_PER_MILLI = 2 * Math.PI / Step.DAY;

    final long epochDay;
    final double sinLatitude;
    final double cosLatitude;
    private final double longitude;
    private final Ephemeris first;
    private final Ephemeris next;

    SunDay(Position position, long epochDay, Ephemeris first, Ephemeris next) {
        this.epochDay = epochDay;
        this.sinLatitude = Math.sin(Math.toRadians(position.lat()));
        this.cosLatitude = Math.cos(Math.toRadians(position.lat()));
        this.longitude = Math.toRadians(position.lon());
        this.first = first;
        this.next = next;
    }

    double sinDeclination(long time) {
        return between(first.sinDeclination(), next.sinDeclination(), time);
    }

    double cosDeclination(long time) {
        return between(first.cosDeclination(), next.cosDeclination(), time);
    }

    double nearness(long time) {
        return between(first.nearness(), next.nearness(), time);
    }

    /** How far true solar time is ahead of UTC, in radians. */
    double solarLead(long time) {
        return longitude + between(first.timeEquation(), next.timeEquation(), time);
    }

    /** Radians from solar noon, from minus to plus pi. */
    double hourAngle(long time) {
        double angle = (time - epochDay * Step.DAY) * RADIANS_PER_MILLI - Math.PI + solarLead(time);
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    /** The cosine of the zenith angle is this plus {@link #swing} times the cosine of the hour angle. */
    double level(long time) {
        return sinLatitude * sinDeclination(time) - Ephemeris.PARALLAX;
    }

    double swing(long time) {
        return cosLatitude * cosDeclination(time);
    }

    private double between(double from, double to, long time) {
        return from + (to - from) * ((time - epochDay * Step.DAY) * (1.0 / Step.DAY));
    }
}
