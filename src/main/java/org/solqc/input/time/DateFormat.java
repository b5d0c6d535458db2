package org.solqc.input.time;

import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.support.text.Names;

/**
 * How to read dates that could be read in several ways.
 *
 * @param order of day, month and year in a date like 01/02/03; null while that is not settled
 * @param pattern tried before the usual spellings
 */
public record DateFormat(@Nullable Order order, @Nullable DateTimeFormatter pattern) {
    static final DateFormat UNSETTLED = new DateFormat(null, null);

    private static final Map<Character, String> STRFTIME = Map.ofEntries(
            Map.entry('Y', "uuuu"),
            Map.entry('y', "uu"),
            Map.entry('m', "MM"),
            Map.entry('d', "dd"),
            Map.entry('j', "DDD"),
            Map.entry('b', "MMM"),
            Map.entry('B', "MMMM"),
            Map.entry('a', "EEE"),
            Map.entry('H', "HH"),
            Map.entry('I', "hh"),
            Map.entry('M', "mm"),
            Map.entry('S', "ss"),
            Map.entry('f', "SSSSSS"),
            Map.entry('p', "a"),
            Map.entry('z', "XX"));

    public enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST;

        @Override
        public String toString() {
            return Names.lower(name()).replace('_', '-');
        }
    }

    public static DateFormat parse(String text, Place place) {
        String word = Names.lower(text).replaceAll("[-_ ]", "");
        Order named = Map.of(
                        "dayfirst",
                        Order.DAY_FIRST,
                        "dmy",
                        Order.DAY_FIRST,
                        "monthfirst",
                        Order.MONTH_FIRST,
                        "mdy",
                        Order.MONTH_FIRST,
                        "yearfirst",
                        Order.YEAR_FIRST,
                        "ymd",
                        Order.YEAR_FIRST)
                .get(word);
        if (named != null) {
            return new DateFormat(named, null);
        }
        // Spreadsheets write YYYY and DD for what Java calls uuuu and dd.
        String pattern = text.contains("%")
                ? fromStrftime(text)
                : text.replaceAll("[Yy]", "u").replaceAll("(?<!D)DD(?!D)", "dd");
        String remedy = "Give day-first, month-first, or a pattern such as 'dd/MM/yyyy HH:mm' or '%d/%m/%Y %H:%M'.";
        Order order = orderOf(pattern);
        if (order == null) {
            throw place.problem(Names.quote(text) + " is not a date format. " + remedy);
        }
        try {
            return new DateFormat(
                    order,
                    new DateTimeFormatterBuilder()
                            .parseCaseInsensitive()
                            .appendPattern(pattern)
                            .toFormatter(Locale.ENGLISH)
                            .withResolverStyle(ResolverStyle.STRICT));
        } catch (IllegalArgumentException e) {
            throw place.problem(Names.quote(text) + " is not a date format (" + e.getMessage() + "). " + remedy, e);
        }
    }

    private static String fromStrftime(String text) {
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '%' && i + 1 < text.length()) {
                pattern.append(STRFTIME.getOrDefault(text.charAt(++i), "{"));
            } else {
                pattern.append(Character.isLetter(c) ? "'" + c + "'" : String.valueOf(c));
            }
        }
        // Two quoted letters side by side would read as one text with a quote in it.
        return pattern.toString().replaceAll("(?<=\\p{L})''(?=\\p{L})", "");
    }

    private static @Nullable Order orderOf(String pattern) {
        if (!pattern.contains("u")) {
            return null;
        }
        return switch (pattern.replaceAll("[^udMm]", "").charAt(0)) {
            case 'd' -> Order.DAY_FIRST;
            case 'u' -> Order.YEAR_FIRST;
            default -> Order.MONTH_FIRST;
        };
    }
}
