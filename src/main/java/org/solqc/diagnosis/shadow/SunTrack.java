package org.solqc.diagnosis.shadow;

import java.util.Arrays;
import org.solqc.diagnosis.days.DayRecord;

/** What one sensor saw of the sun on one day, for each whole degree of azimuth. */
final class SunTrack {
    static final int DEGREES = 360;

    /** The later ones prevail where the sun passes one azimuth twice. */
    enum Sight {
        /** The sun was not there, or too low, or not measured. */
        NONE,
        /** No sun there, nor near it. */
        OVERCAST,
        /** Some sun near it, and neither clearly seen nor clearly lost. */
        UNSURE,
        /** The sun shone beside it, and not there. */
        LOST,
        SEEN
    }

    private static final Sight[] SIGHTS = Sight.values();

    final DayRecord day;
    private final byte[] sights = new byte[DEGREES];
    private final byte[] elevations = new byte[DEGREES];
    private double lostShare = Double.NaN;

    SunTrack(DayRecord day) {
        this.day = day;
    }

    void set(int azimuth, Sight sight, double elevation) {
        int place = Math.floorMod(azimuth, DEGREES);
        if (sight.compareTo(at(place)) > 0) {
            sights[place] = (byte) Arrays.binarySearch(SIGHTS, sight);
            elevations[place] = (byte) Math.round(elevation);
        }
    }

    Sight at(int azimuth) {
        return SIGHTS[sights[Math.floorMod(azimuth, DEGREES)]];
    }

    int elevation(int azimuth) {
        return elevations[Math.floorMod(azimuth, DEGREES)];
    }

    /** How often the sun was lost that day, where it could have been seen. That is the chance of its being so at any one place. */
    double lostShare() {
        if (Double.isNaN(lostShare)) {
            double lost = 1;
            double seen = 1;
            for (int azimuth = 0; azimuth < DEGREES; azimuth++) {
                lost += at(azimuth) == Sight.LOST ? 1 : 0;
                seen += at(azimuth) == Sight.SEEN ? 1 : 0;
            }
            lostShare = lost / (lost + seen);
        }
        return lostShare;
    }
}
