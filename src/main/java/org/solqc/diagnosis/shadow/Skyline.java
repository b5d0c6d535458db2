package org.solqc.diagnosis.shadow;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.solqc.diagnosis.conclusion.Inquiry;

/**
 * Tells a low, wide obstacle from a pole. Where the sun sets steeply, it goes behind trees at one azimuth on some days,
 * and passes high above that azimuth on others, on which clouds may hide it.
 */
final class Skyline {
    /** A day on which the sun is seen counts as much against an obstacle as so many losses count for it. */
    private static final int LOSSES_FOR_A_SIGHTING = 2;

    /** The sun passes some azimuths only on cloudy days. */
    private static final int WIDEST_UNKNOWN = 4;

    private final List<SunTrack> tracks;
    private final Inquiry inquiry;
    private final double beyondClouds;

    Skyline(List<SunTrack> tracks, Inquiry inquiry) {
        this.tracks = tracks;
        this.inquiry = inquiry;
        this.beyondClouds = -Math.log(inquiry.number("method.shadow.max_chance_above_skyline"));
    }

    /** The stretch of skyline that explains a patch one degree wide, or else the patch itself. */
    ShadedPatch behind(ShadedPatch patch) {
        int azimuth = patch.fromAzimuth();
        List<SunTrack> losses = tracks.subList(patch.firstDay(), patch.lastDay() + 1).stream()
                .filter(track -> track.at(azimuth) == SunTrack.Sight.LOST)
                .toList();
        int top = losses.stream()
                .map(track -> track.elevation(azimuth))
                .max(Comparator.<Integer>comparingLong(height -> support(azimuth, height))
                        .thenComparing(Comparator.reverseOrder()))
                .orElseThrow();
        double above = evidence(
                losses.stream().filter(track -> track.elevation(azimuth) > top).toList());
        if (top > inquiry.number("method.shadow.highest_skyline")
                || support(azimuth, top) < LOSSES_FOR_A_SIGHTING
                || above >= beyondClouds) {
            return patch;
        }
        int from = edge(azimuth, -1, top);
        int to = edge(azimuth, 1, top);
        double evidence = evidence(tracks.stream()
                .filter(track -> IntStream.rangeClosed(from, to).anyMatch(is(track, SunTrack.Sight.LOST, top)))
                .toList());
        return new ShadedPatch(from, to, 0, tracks.size() - 1, top, evidence);
    }

    /** Without the patches above a skyline that clouds can explain. */
    List<ShadedPatch> withoutClouds(List<ShadedPatch> patches) {
        return patches.stream()
                .filter(patch -> patch.isSkyline()
                        || patch.evidence() >= beyondClouds
                        || patches.stream().noneMatch(other -> other.isSkyline() && other.touches(patch)))
                .toList();
    }

    /** The last azimuth in one direction at which the sun is lost up to this height. */
    private int edge(int start, int direction, int top) {
        int last = start;
        for (int azimuth = start + direction;
                Math.abs(azimuth - last) <= WIDEST_UNKNOWN
                        && Math.abs(azimuth - start) < SunTrack.DEGREES / 4
                        && support(azimuth, top) >= 0;
                azimuth += direction) {
            last = support(azimuth, top) > 0 ? azimuth : last;
        }
        return last;
    }

    /** How far the whole record speaks for an obstacle of this height. */
    private long support(int azimuth, int top) {
        return count(azimuth, SunTrack.Sight.LOST, top)
                - LOSSES_FOR_A_SIGHTING * count(azimuth, SunTrack.Sight.SEEN, top);
    }

    private long count(int azimuth, SunTrack.Sight sight, int top) {
        return tracks.stream()
                .filter(track -> is(track, sight, top).test(azimuth))
                .count();
    }

    private static IntPredicate is(SunTrack track, SunTrack.Sight sight, int top) {
        return azimuth -> track.at(azimuth) == sight && track.elevation(azimuth) <= top;
    }

    private static double evidence(List<SunTrack> losses) {
        return losses.stream()
                .mapToDouble(track -> -Math.log(track.lostShare()))
                .sum();
    }
}
