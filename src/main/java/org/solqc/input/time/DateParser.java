package org.solqc.input.time;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Names;

/** Reads the date part of a stamp in its usual spellings. */
public final class DateParser {
    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +");
    private static final Pattern ORDINAL_ENDING = Pattern.compile("(?<=\\d)(st|nd|rd|th)\\b");
    private static final Pattern SEPARATORS = Pattern.compile("[-/., ]+|(?<=\\d)(?=[a-z])|(?<=[a-z])(?=\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("\\d{1,2}([-/.]) ?\\d{1,2}[-/.] ?(\\d{4}|\\d\\d)(?!\\d).*");

    /** Two-digit years below this are in the 2000s, until {@link Centuries} knows better. */
    private static final int CENTURY_PIVOT = 50;

    private DateParser() {}

    /** The orders that a stamp such as 01/02/2023 could be in; none if its spelling settles that. */
    public static List<DateFormat.Order> possibleOrders(String stamp) {
        Matcher date = YEAR_LAST.matcher(stamp);
        if (!date.matches()) {
            return List.of();
        }
        return date.group(2).length() == 4
                ? List.of(DateFormat.Order.DAY_FIRST, DateFormat.Order.MONTH_FIRST)
                : List.of(DateFormat.Order.values());
    }

    /** Sets the stamp to the start of the day, month or year, if the text is one. */
    static boolean parse(String text, DateFormat.@Nullable Order order, Stamp stamp) {
        String plain = ORDINAL_ENDING
                .matcher(WEEKDAY.matcher(Names.lower(text)).replaceFirst(""))
                .replaceAll("");
        List<String> parts =
                SEPARATORS.splitAsStream(plain).filter(part -> !part.isEmpty()).toList();
        if (plain.startsWith("-")) {
            return false;
        }
        return switch (parts.size()) {
            case 1 -> compact(parts.get(0), stamp);
            case 2 -> twoParts(parts.get(0), parts.get(1), plain.contains("."), stamp);
            case 3 -> threeParts(parts.get(0), parts.get(1), parts.get(2), order, stamp);
            default -> false;
        };
    }

    private static boolean compact(String digits, Stamp stamp) {
        int number = number(digits);
        return switch (digits.length()) {
            case 4 -> set(number, 1, 1, TimeForm.YEAR, stamp);
            case 6 -> set(number / 100, number % 100, 1, TimeForm.MONTH, stamp);
            case 7 -> setDayOfYear(number / 1000, number % 1000, stamp);
            case 8 -> set(number / 10_000, number / 100 % 100, number % 100, TimeForm.DATE, stamp);
            default -> false;
        };
    }

    private static boolean twoParts(String first, String second, boolean dotted, Stamp stamp) {
        if (first.length() == 4 && number(first) > 0) {
            // 2023.5 is a fraction of a year, not May.
            return !dotted
                    && ((second.length() == 3 && number(second) > 0)
                            ? setDayOfYear(number(first), number(second), stamp)
                            : set(number(first), month(second), 1, TimeForm.MONTH, stamp));
        }
        return (second.length() == 4 || number(first) < 0) && set(year(second), month(first), 1, TimeForm.MONTH, stamp);
    }

    private static boolean threeParts(String a, String b, String c, DateFormat.@Nullable Order given, Stamp stamp) {
        DateFormat.Order order = given;
        if (number(a) < 0) {
            order = DateFormat.Order.MONTH_FIRST;
        } else if (a.length() == 4) {
            order = DateFormat.Order.YEAR_FIRST;
        } else if (number(b) < 0 && given != DateFormat.Order.YEAR_FIRST) {
            order = DateFormat.Order.DAY_FIRST;
        }
        if (order == null && c.length() == 4 && Math.max(number(a), number(b)) > 12) {
            order = number(a) > 12 ? DateFormat.Order.DAY_FIRST : DateFormat.Order.MONTH_FIRST;
        }
        if (order == null) {
            return false;
        }
        return switch (order) {
            case DAY_FIRST -> set(year(c), month(b), number(a), TimeForm.DATE, stamp);
            case MONTH_FIRST -> set(year(c), month(a), number(b), TimeForm.DATE, stamp);
            case YEAR_FIRST -> set(year(a), month(b), number(c), TimeForm.DATE, stamp);
        };
    }

    public static boolean set(int year, int month, int day, TimeForm form, Stamp stamp) {
        if (year < 1
                || year > 9999
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(year))) {
            return false;
        }
        stamp.set(TimeForm.stampOf(LocalDate.of(year, month, day)), Stamp.NO_OFFSET, form);
        return true;
    }

    public static boolean setDayOfYear(int year, int day, Stamp stamp) {
        if (day < 1 || day > (Year.isLeap(year) ? 366 : 365) || !set(year, 1, 1, TimeForm.DATE, stamp)) {
            return false;
        }
        stamp.local += (day - 1) * Step.DAY;
        return true;
    }

    /** The number of a month given as digits or by its English name; below 1 if it is neither. */
    public static int month(String text) {
        String lower = Names.lower(text);
        for (int i = 0; lower.length() >= 3 && i < MONTHS.size(); i++) {
            if (MONTHS.get(i).startsWith(lower)) {
                return i + 1;
            }
        }
        return number(text);
    }

    public static int year(String text) {
        int year = number(text);
        if (text.length() == 2 && year >= 0) {
            return year + (year < CENTURY_PIVOT ? 2000 : 1900);
        }
        return text.length() == 4 ? year : -1;
    }

    /** The value of up to nine digits, or -1. */
    public static int number(String text) {
        int value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9 || i >= 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return text.isEmpty() ? -1 : value;
    }
}
