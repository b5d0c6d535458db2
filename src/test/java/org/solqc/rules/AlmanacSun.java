package org.solqc.rules;

import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.time.Instant;

/** The sun as a unit vector, by the Astronomical Almanac's short formulas (0.01 degrees), without solqc's own code. */
record AlmanacSun(double east, double north, double up, double i0) {
    static AlmanacSun at(Instant time, double latitude, double longitude) {
        double days = (time.getEpochSecond() - 946_728_000) / 86_400.0;
        double anomaly = toRadians(357.528 + 0.9856003 * days);
        double ecliptic = toRadians(280.460 + 0.9856474 * days + 1.915 * sin(anomaly) + 0.020 * sin(2 * anomaly));
        double obliquity = toRadians(23.439 - 4e-7 * days);
        double declination = asin(sin(obliquity) * sin(ecliptic));
        double hourAngle = toRadians(280.46061837 + 360.98564736629 * days + longitude)
                - atan2(cos(obliquity) * sin(ecliptic), cos(ecliptic));
        double distance = 1.00014 - 0.01671 * cos(anomaly) - 0.00014 * cos(2 * anomaly);
        double lat = toRadians(latitude);
        return new AlmanacSun(
                -cos(declination) * sin(hourAngle),
                sin(declination) * cos(lat) - cos(declination) * cos(hourAngle) * sin(lat),
                sin(declination) * sin(lat) + cos(declination) * cos(hourAngle) * cos(lat),
                1367 / (distance * distance));
    }

    double mu() {
        return Math.max(0, up);
    }

    double elevation() {
        return toDegrees(asin(up));
    }

    double azimuth() {
        return (toDegrees(atan2(east, north)) + 360) % 360;
    }
}
