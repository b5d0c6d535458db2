package org.solqc.input.time;

import java.util.Arrays;
import java.util.Optional;
import org.solqc.input.text.Header;
import org.solqc.support.text.Names;

/** The part of a row's time that a column can hold. Its name in lower case works with {@code --column}. */
public enum TimeRole {
    /** A whole stamp, or the time of day beside a date. */
    TIME(
            "time timestamp datetime dateandtime tmstamp measuredon stamp epoch unixtime epochseconds localtime timelocal zeit uhrzeit hora heure"),
    DATE("date datum fecha yyyymmdd"),
    YEAR("year yr yyyy"),
    MONTH("month"),
    DAY("day"),
    DOY("doy dayofyear jday julianday"),
    HOUR("hour hr hh"),
    MINUTE("minute min"),
    SECOND("second sec"),
    HHMM("hhmm hourminute");

    private final String aliases;

    TimeRole(String aliases) {
        this.aliases = " " + aliases + " ";
    }

    public static boolean isRole(String name) {
        return Arrays.stream(values()).anyMatch(role -> role.toString().equals(name));
    }

    public static Optional<TimeRole> of(Header header) {
        String key = header.key().replaceFirst("(utc|gmt)\\d{0,4}$|^utc", "");
        if (key.isEmpty() && !header.key().isEmpty()) {
            return Optional.of(TIME);
        }
        return Arrays.stream(values())
                .filter(role -> role.aliases.contains(" " + key + " "))
                .findFirst();
    }

    @Override
    public String toString() {
        return Names.lower(name());
    }
}
