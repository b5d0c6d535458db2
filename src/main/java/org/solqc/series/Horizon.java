package org.solqc.series;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.solqc.error.Place;
import org.solqc.support.text.Decimals;

/** A station's skyline: its elevation by azimuth, both in degrees. Internal. */
public record Horizon(NavigableMap<Double, Double> points) {
    public static final Horizon UNKNOWN = new Horizon(new TreeMap<>());

    /** Checks a skyline that a user gave. */
    public static Horizon of(Map<Double, Double> points, Place place) {
        NavigableMap<Double, Double> sorted = new TreeMap<>();
        points.forEach((azimuth, elevation) -> {
            if (!(azimuth >= 0 && azimuth <= 360 && Math.abs(elevation) <= 90)) {
                throw place.problem(
                        "the horizon has " + Decimals.exact(azimuth) + ": " + Decimals.exact(elevation)
                                + ". Give each azimuth from 0 to 360, clockwise from north, with its elevation from -90 to 90.");
            }
            sorted.put(azimuth + 0.0, elevation);
        });
        return new Horizon(sorted);
    }

    /** On a straight line between the two nearest points, round through north; NaN if the skyline is not known. */
    public double elevationAt(double azimuth) {
        if (points.isEmpty()) {
            return Double.NaN;
        }
        Map.Entry<Double, Double> before = Objects.requireNonNullElse(points.floorEntry(azimuth), points.lastEntry());
        Map.Entry<Double, Double> after = Objects.requireNonNullElse(points.higherEntry(azimuth), points.firstEntry());
        double width = (after.getKey() - before.getKey() + 360) % 360;
        double along = (azimuth - before.getKey() + 360) % 360;
        return before.getValue() + (width == 0 ? 0 : (after.getValue() - before.getValue()) * along / width);
    }
}
