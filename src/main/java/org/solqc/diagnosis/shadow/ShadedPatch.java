package org.solqc.diagnosis.shadow;

import java.util.ArrayList;
import java.util.List;
import org.solqc.diagnosis.conclusion.Inquiry;

/**
 * Azimuths and days in which the sun is not seen. Days are places among the tracks, and both ends are included.
 *
 * @param top the elevation above which it hides nothing
 * @param evidence minus the logarithm of the chance that clouds did it
 */
record ShadedPatch(int fromAzimuth, int toAzimuth, int firstDay, int lastDay, int top, double evidence) {
    private static final int ZENITH = 90;

    /** The runs of days on which the sun is lost at one azimuth far more often than at others, each widened to its edges. */
    static List<ShadedPatch> in(List<SunTrack> tracks, Inquiry inquiry) {
        double least = -Math.log(inquiry.number("method.shadow.max_chance"));
        double against = -Math.log(inquiry.number("method.shadow.seen_by_mistake"));
        Skyline skyline = new Skyline(tracks, inquiry);
        List<ShadedPatch> patches = new ArrayList<>();
        for (int azimuth = 0; azimuth < SunTrack.DEGREES; azimuth++) {
            double sum = 0;
            double best = 0;
            int first = 0;
            int last = 0;
            for (int day = 0; day <= tracks.size(); day++) {
                SunTrack.Sight sight = day == tracks.size()
                        ? SunTrack.Sight.SEEN
                        : tracks.get(day).at(azimuth);
                if (sight == SunTrack.Sight.LOST) {
                    first = sum == 0 ? day : first;
                    sum -= Math.log(tracks.get(day).lostShare());
                    last = sum > best ? day : last;
                    best = Math.max(best, sum);
                } else if (sight == SunTrack.Sight.SEEN) {
                    sum -= against;
                    if (sum <= Math.max(0, best - least) || day == tracks.size()) {
                        if (best >= least) {
                            ShadedPatch patch =
                                    skyline.behind(new ShadedPatch(azimuth, azimuth, first, last, ZENITH, best));
                            patches.add(patch.isSkyline() ? patch : patch.widened(tracks, inquiry));
                        }
                        sum = 0;
                        best = 0;
                    }
                }
            }
        }
        return skyline.withoutClouds(patches);
    }

    boolean isSkyline() {
        return top < ZENITH;
    }

    /** The sun is only ever lost at a wide shadow's edges, and a shadow is there on the cloudy days around too. */
    private ShadedPatch widened(List<SunTrack> tracks, Inquiry inquiry) {
        double mostSeen = inquiry.number("method.shadow.seen_within");
        List<SunTrack> losses = tracks.subList(firstDay, lastDay + 1).stream()
                .filter(track -> track.at(fromAzimuth) == SunTrack.Sight.LOST)
                .toList();
        int from = fromAzimuth;
        int to = toAzimuth;
        while (fromAzimuth - from < SunTrack.DEGREES / 4 && isHidden(losses, from - 1, mostSeen)) {
            from--;
        }
        while (to - toAzimuth < SunTrack.DEGREES / 4 && isHidden(losses, to + 1, mostSeen)) {
            to++;
        }
        int first = firstDay;
        int last = lastDay;
        while (first > 0 && isUnseen(tracks.get(first - 1), tracks.get(first))) {
            first--;
        }
        while (last + 1 < tracks.size() && isUnseen(tracks.get(last + 1), tracks.get(last))) {
            last++;
        }
        return new ShadedPatch(from, to, first, last, top, evidence);
    }

    private boolean isUnseen(SunTrack track, SunTrack next) {
        return Math.abs(track.day.date.toEpochDay() - next.day.date.toEpochDay()) == 1
                && track.at(fromAzimuth) != SunTrack.Sight.SEEN
                && track.at(fromAzimuth) != SunTrack.Sight.NONE;
    }

    private static boolean isHidden(List<SunTrack> losses, int azimuth, double mostSeen) {
        long seen = losses.stream()
                .filter(track -> track.at(azimuth) == SunTrack.Sight.SEEN)
                .count();
        long absent = losses.stream()
                .filter(track -> track.at(azimuth) == SunTrack.Sight.NONE)
                .count();
        return seen <= mostSeen * losses.size() && 2 * absent < losses.size();
    }

    boolean touches(ShadedPatch other) {
        double apart = Math.IEEEremainder((fromAzimuth + toAzimuth - other.fromAzimuth - other.toAzimuth) / 2.0, 360);
        return Math.abs(apart) <= (toAzimuth - fromAzimuth + other.toAzimuth - other.fromAzimuth) / 2.0 + 1;
    }

    boolean holds(int azimuth, int elevation, int day) {
        return elevation <= top
                && day >= firstDay
                && day <= lastDay
                && Math.floorMod(azimuth - fromAzimuth, SunTrack.DEGREES) <= toAzimuth - fromAzimuth;
    }
}
