package org.solqc.input.time;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solqc.input.text.Header;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;

/** The part of a row's time that a column can hold. Its name in lower case works with {@code --column}. */
public enum TimeRole {
    /** A whole stamp, or the time of day beside a date. */
    TIME,
    DATE,
    YEAR,
    MONTH,
    DAY,
    DOY,
    HOUR,
    MINUTE,
    SECOND,
    HHMM,
    MINUTE_OF_DAY;

    private static final Pattern ZONE = Pattern.compile("(utc|gmt)\\d{0,4}$|^utc");
    private static final Map<String, String> BY_HEADER =
            Vocabulary.keysByText(Vocabulary.file("layouts").get("time"));
    private static final Map<String, String> BY_RARER_HEADER =
            Vocabulary.keysByText(Vocabulary.file("layouts").get("time_otherwise"));

    public static boolean isRole(String name) {
        return Arrays.stream(values()).anyMatch(role -> role.toString().equals(name));
    }

    public static Optional<TimeRole> of(Header header) {
        return keyOf(header).isEmpty() && !header.key().isEmpty()
                ? Optional.of(TIME)
                : named(BY_HEADER.get(keyOf(header)));
    }

    /** By a name that counts only where no header has a usual one. */
    public static Optional<TimeRole> ofRarer(Header header) {
        return named(BY_RARER_HEADER.get(keyOf(header)));
    }

    private static String keyOf(Header header) {
        return ZONE.matcher(header.key()).replaceFirst("");
    }

    private static Optional<TimeRole> named(@Nullable String name) {
        return Optional.ofNullable(name).map(found -> valueOf(found.toUpperCase(Locale.ROOT)));
    }

    @Override
    public String toString() {
        return Names.lower(name());
    }
}
