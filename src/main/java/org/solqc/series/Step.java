package org.solqc.series;

import java.time.DateTimeException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/** The length of the interval that a value stands for: so many milliseconds, or so many calendar months. Internal. */
public record Step(long millis, int months) {
    public static final long MINUTE = 60_000;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    private static final long MEAN_MONTH = 2_629_746_000L;
    private static final Pattern SPOKEN = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,3})?)? ?([a-z]+?)s?");
    private static final Pattern ISO_MONTHS = Pattern.compile("p(\\d{1,2})([my])");

    public static Step ofMillis(long millis) {
        return new Step(millis, 0);
    }

    public static Step ofMonths(int months) {
        return new Step(months * MEAN_MONTH, months);
    }

    /** Reads an ISO 8601 duration such as PT1M, or words such as "10 min", "1h", "day" and "month". */
    public static Step parse(String text, Place place) {
        Step step = read(Names.lower(text.strip()));
        if (step == null || step.millis <= 0 || step.millis > 366 * DAY) {
            throw place.problem(Names.quote(text)
                    + " is not a length of time up to a year. Write it like 30s, 10min, 1h, 1d, month or PT10M.");
        }
        return step;
    }

    private static @Nullable Step read(String text) {
        Matcher months = ISO_MONTHS.matcher(text);
        if (months.matches()) {
            return ofMonths(Integer.parseInt(months.group(1)) * (months.group(2).equals("y") ? 12 : 1));
        }
        if (text.startsWith("p")) {
            try {
                return ofMillis(Duration.parse(text).toMillis());
            } catch (DateTimeException | ArithmeticException e) {
                return null;
            }
        }
        Matcher spoken = SPOKEN.matcher(text);
        if (!spoken.matches()) {
            return null;
        }
        double count = spoken.group(1) == null ? 1 : Double.parseDouble(spoken.group(1));
        return switch (spoken.group(2)) {
            case "s", "sec", "second" -> ofMillis(Math.round(count * 1000));
            case "m", "min", "minute" -> text.endsWith("ms") ? null : ofMillis(Math.round(count * MINUTE));
            case "h", "hr", "hour", "hourly" -> ofMillis(Math.round(count * HOUR));
            case "d", "day", "daily" -> ofMillis(Math.round(count * DAY));
            case "mo", "month", "monthly" -> count % 1 == 0 ? ofMonths((int) count) : null;
            case "y", "year", "yearly" -> count == 1 ? ofMonths(12) : null;
            default -> null;
        };
    }

    public boolean isSubDaily() {
        return millis < DAY;
    }

    /** For people: "10 min". */
    public String words() {
        if (months > 0) {
            return months == 12 ? "1 year" : Names.count(months, "month");
        }
        if (millis % DAY == 0) {
            return Names.count(millis / DAY, "day");
        }
        if (millis % HOUR == 0) {
            return millis / HOUR + " h";
        }
        return millis % MINUTE == 0 ? millis / MINUTE + " min" : Decimals.exact(millis / 1000.0) + " s";
    }

    /** ISO 8601: "PT10M". */
    @Override
    public String toString() {
        if (months > 0) {
            return months == 12 ? "P1Y" : "P" + months + "M";
        }
        return millis % DAY == 0
                ? "P" + millis / DAY + "D"
                : Duration.ofMillis(millis).toString();
    }
}
