package org.solqc.series;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.support.yaml.Vocabulary;

/** The time zones of the places near a station, so that no other is offered to its operator. Internal. */
public final class NearbyZones {
    /** A zone's town counts up to half as far again as the nearest, and by so many radians beyond that. */
    private static final double BEYOND_NEAREST = 0.08;

    private static final int MOST_OFFERED = 3;

    private NearbyZones() {}

    /** The nearest first. */
    public static List<ZoneId> of(Position station) {
        Set<String> known = ZoneId.getAvailableZoneIds();
        Map<String, Double> distances = new TreeMap<>();
        Vocabulary.file("zones")
                .get("zones")
                .entries()
                .forEach((region, towns) -> towns.texts().forEach(town -> {
                    String[] parts = town.split(" ", -1);
                    distances.put(
                            region + "/" + parts[0],
                            station.angleTo(new Position(Double.parseDouble(parts[1]), Double.parseDouble(parts[2]))));
                }));
        distances.keySet().retainAll(known);
        double reach = 1.5 * Collections.min(distances.values()) + BEYOND_NEAREST;
        return distances.entrySet().stream()
                .filter(town -> town.getValue() <= reach)
                .sorted(Map.Entry.comparingByValue())
                .map(town -> ZoneId.of(town.getKey()))
                .toList();
    }

    /** Whether UTC, or the winter or summer time of a place nearby, is so many minutes ahead of UTC. */
    public static boolean has(Position station, Instant time, long minutes) {
        return minutes == 0
                || of(station).stream()
                        .anyMatch(zone -> IntStream.range(0, 4)
                                .anyMatch(season -> zone.getRules()
                                                .getOffset(time.plus(Duration.ofDays(91L * season)))
                                                .getTotalSeconds()
                                        == 60 * minutes));
    }

    /** What could follow {@code --tz}, for a message. */
    public static String examples(@Nullable Position station, Instant time) {
        if (station == null) {
            return "--tz UTC, the logger's fixed offset as UTC+HOURS, or its zone as Region/City";
        }
        List<ZoneId> nearby = of(station);
        ZoneId nearest = nearby.get(0);
        // The nearest town may lie beyond a border.
        Map<ZoneOffset, ZoneId> winters = new LinkedHashMap<>();
        nearby.forEach(zone -> winters.putIfAbsent(zone.getRules().getStandardOffset(time), zone));
        winters.remove(ZoneOffset.UTC);
        return "--tz UTC"
                + winters.entrySet().stream()
                        .limit(MOST_OFFERED)
                        .map(winter -> ", or --tz " + Zones.name(winter.getKey()) + " for the standard time of "
                                + winter.getValue())
                        .collect(Collectors.joining())
                + (nearest.getRules().nextTransition(time) == null
                        ? ""
                        : ", or --tz " + nearest + " if the clock follows daylight saving");
    }
}
