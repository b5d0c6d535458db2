package org.solqc.series;

import org.solqc.error.Place;
import org.solqc.support.text.Decimals;

/**
 * Where a station stands. Internal.
 *
 * @param lat degrees north
 * @param lon degrees east, from -180 to 180
 */
public record Position(double lat, double lon) {
    /** Checks a position that a user or a file gave. */
    public static Position of(double lat, double lon, Place place) {
        return new Position(latitude(lat, place), longitude(lon, place));
    }

    public static double latitude(double lat, Place place) {
        if (!(Math.abs(lat) <= 90)) {
            throw place.problem(
                    "latitude " + Decimals.exact(lat)
                            + " is out of range. Give degrees north from -90 to 90, and check that lat and lon are not swapped.");
        }
        return lat;
    }

    public static double longitude(double lon, Place place) {
        if (!(Math.abs(lon) <= 180)) {
            throw place.problem("longitude " + Decimals.exact(lon)
                    + " is out of range. Give degrees east from -180 to 180, west being negative.");
        }
        return lon;
    }

    public static double altitude(double alt, Place place) {
        if (!(alt >= -500 && alt <= 9000)) {
            throw place.problem("altitude " + Decimals.exact(alt)
                    + " is out of range. Give metres above sea level, from -500 to 9000.");
        }
        return alt;
    }

    /** The angle at the Earth's centre between two places, in radians. */
    public double angleTo(Position other) {
        double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
        return 2
                * Math.asin(Math.min(
                        1,
                        Math.sqrt(north * north
                                + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east)));
    }

    /** How far local mean solar time is ahead of UTC. */
    public long meanTimeOffsetMillis() {
        return Math.round(lon * 240) * 1000;
    }

    @Override
    public String toString() {
        return Decimals.rounded(Math.abs(lat), 4)
                + (lat < 0 ? " S, " : " N, ")
                + Decimals.rounded(Math.abs(lon), 4)
                + (lon < 0 ? " W" : " E");
    }
}
