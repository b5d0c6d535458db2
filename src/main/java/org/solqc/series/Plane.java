package org.solqc.series;

import org.solqc.error.Place;

/**
 * How a sensor is mounted. Internal.
 *
 * @param tilt degrees from the horizontal
 * @param azimuth the direction that it faces, in degrees clockwise from north
 */
public record Plane(double tilt, double azimuth) {
    /** Checks a mounting that a user gave. */
    public static Plane of(double tilt, double azimuth, Place place) {
        if (!(tilt >= 0 && tilt <= 180 && azimuth >= 0 && azimuth <= 360)) {
            throw place.problem(
                    "a sensor's tilt runs from 0 to 180 degrees, and its azimuth from 0 to 360, clockwise from north."
                            + " A sensor that faces south has azimuth 180.");
        }
        return new Plane(tilt, azimuth);
    }
}
