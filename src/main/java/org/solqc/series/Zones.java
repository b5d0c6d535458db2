package org.solqc.series;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.support.text.Names;

/** Reads time zones as people write them. Internal. */
public final class Zones {
    /** 5.5 and 5.30 both mean five and a half hours. */
    private static final Pattern OFFSET =
            Pattern.compile("(?:UTC|GMT|UT)? ?([-+]?) ?(\\d{1,2})(?:(?::|[.,](?=30|45))?(\\d\\d)|[.,](\\d\\d?))?");

    /** Abbreviations with one meaning in practice. CST, IST and BST have several. */
    private static final Map<String, Integer> HOURS = Map.ofEntries(
            Map.entry("Z", 0),
            Map.entry("UT", 0),
            Map.entry("UTC", 0),
            Map.entry("GMT", 0),
            Map.entry("MEZ", 1),
            Map.entry("CEST", 2),
            Map.entry("SAST", 2),
            Map.entry("JST", 9),
            Map.entry("EST", -5),
            Map.entry("MST", -7),
            Map.entry("PST", -8),
            Map.entry("AKST", -9),
            Map.entry("HST", -10),
            Map.entry("MESZ", 2),
            Map.entry("EEST", 3),
            Map.entry("WEST", 1),
            Map.entry("KST", 9),
            Map.entry("AEST", 10),
            Map.entry("AEDT", 11),
            Map.entry("AWST", 8),
            Map.entry("NZST", 12),
            Map.entry("NZDT", 13),
            Map.entry("EDT", -4),
            Map.entry("MDT", -6),
            Map.entry("PDT", -7),
            Map.entry("AKDT", -8));

    /** Each names a winter time, and also the zone that keeps it in winter. */
    private static final Map<String, Integer> WINTER_HOURS = Map.of("WET", 0, "CET", 1, "MET", 1, "EET", 2);

    private Zones() {}

    public static ZoneId parse(String text, Place place) {
        return find(text)
                .orElseThrow(
                        () -> place.problem(
                                "unknown time zone " + Names.quote(text)
                                        + ". Give an offset such as UTC-7 or +05:30, or a name such as Europe/Berlin if the clock follows daylight saving."));
    }

    public static Optional<ZoneId> find(String text) {
        String upper = text.strip().toUpperCase(Locale.ROOT).replace('\u2212', '-');
        Integer hours = HOURS.get(upper);
        if (hours != null) {
            return Optional.of(ZoneOffset.ofHours(hours));
        }
        Matcher offset = OFFSET.matcher(upper);
        if (offset.matches()) {
            int minutes = 60 * Integer.parseInt(offset.group(2))
                    + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)))
                    + (offset.group(4) == null ? 0 : (int) Math.round(60 * Double.parseDouble("0." + offset.group(4))));
            return minutes > 14 * 60
                    ? Optional.empty()
                    : Optional.of(ZoneOffset.ofTotalSeconds((offset.group(1).equals("-") ? -60 : 60) * minutes));
        }
        return ZoneId.getAvailableZoneIds().stream()
                .filter(upper::equalsIgnoreCase)
                .findFirst()
                .map(ZoneId::of);
    }

    /** A stamp in summer time would say CEST, so there CET is the winter time. */
    public static Optional<ZoneId> findInStamp(String text) {
        Integer hours = WINTER_HOURS.get(text.strip().toUpperCase(Locale.ROOT));
        return hours == null ? find(text) : Optional.of(ZoneOffset.ofHours(hours));
    }

    /** The fixed offset that a zone's name may also mean, as CET may. */
    public static Optional<ZoneId> winterTimeOf(ZoneId zone) {
        return Optional.ofNullable(WINTER_HOURS.get(zone.getId())).map(ZoneOffset::ofHours);
    }

    /** The clock of a station's own day: its zone if it has one, else its mean solar time. */
    public static ZoneId ofDays(@Nullable ZoneId zone, @Nullable Position position) {
        return zone != null
                ? zone
                : ZoneOffset.ofTotalSeconds(position == null ? 0 : (int) (position.meanTimeOffsetMillis() / 1000));
    }

    public static String name(ZoneId zone) {
        if (zone instanceof ZoneOffset offset) {
            return offset.getTotalSeconds() == 0 ? "UTC" : "UTC" + offset.getId();
        }
        return zone.getId();
    }

    /** How far the zone's clock is ahead of UTC at an instant. */
    public static long offsetMillis(ZoneId zone, long instant) {
        ZoneOffset offset =
                zone instanceof ZoneOffset fixed ? fixed : zone.getRules().getOffset(Instant.ofEpochMilli(instant));
        return 1000L * offset.getTotalSeconds();
    }
}
