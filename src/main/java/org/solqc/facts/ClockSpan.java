package org.solqc.facts;

import org.jspecify.annotations.Nullable;

/** A run of days over which the clock's error stays the same, judged by when daylight begins and ends. */
public interface ClockSpan extends Stretch {
    /** The median of how much later the stamps are than the truth, from -720 to 720. */
    double minutes();

    /** The standard error of that. */
    double uncertainty();

    /** The slope of the days' offsets; positive if the stamps grow later. */
    double minutesPerDay();

    /** The offset on its first day, by that slope. */
    double startMinutes();

    /** As {@link #minutes}, by a second witness: the time about which the light of the clearest days is centred. */
    double clearMinutes();

    /** As {@link #minutesPerDay}, by that witness. */
    double clearMinutesPerDay();

    /** Days from its first to its last, with or without evidence. */
    double length();

    /** How far the days scatter about that slope, over how far they scatter about the best single jump. */
    double slopeMisfit();

    /** The offset at its start, minus that at the end of the span before; 0 for the first. */
    double jump();

    /** The span before this one; null for the first. */
    @Nullable
    ClockSpan previous();

    /** How many minutes the zone in which the stamps were read is ahead of UTC. */
    double zoneMinutes();

    /** How far into its interval a stamp was taken to lie: 0 for start, 0.5 for middle, 1 for end. */
    double labelShare();

    /** The minutes by which the station file's corrections have moved the stamps of its middle day; 0 if none. */
    double shiftMinutes();

    /** Whether UTC, or the winter or summer time of a place near the station, is so many minutes ahead of UTC. */
    boolean isZoneNearby(long minutes);

    /** Degrees east. */
    double longitude();
}
