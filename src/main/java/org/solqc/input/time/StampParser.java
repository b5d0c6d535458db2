package org.solqc.input.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solqc.input.text.Cells;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;

/** Reads the stamps of one file. It remembers the last date, which most rows repeat. */
public final class StampParser {
    /** Days from a workbook's day 0 to 1970-01-01. */
    public static final int WORKBOOK_EPOCH = 25_569;

    private static final int LONGEST = 80;
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(\\d{1,2})[:h](\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,20}))?)? ?(?:([ap])(?:\\.?\\h?m\\.?|$))? ?(.*)");
    private static final Pattern COMPACT = Pattern.compile(
            "((?:18|19|20)\\d{6}|\\d{4}-\\d\\d-\\d\\d(?=[T ]))[T _:]?(\\d\\d)(?::?(\\d\\d)(?::?(\\d\\d))?)? ?([A-Z+-].*)?");
    private static final Pattern EAST_ASIAN = Pattern.compile(
            "(\\d{4})[年년] ?(\\d\\d?)[月월] ?(\\d\\d?)[日일](?: ?(\\d\\d?)[時时시:] ?(?:(\\d\\d?)[分분:]? ?(?:(\\d\\d)[秒초]?)?)?)?");
    private static final Pattern EPOCH = Pattern.compile("(\\d{9,10})(\\.\\d+)?|\\d{12,13}");
    private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}([.,]\\d+)?");
    private static final Pattern INTERVAL = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[^/]*/\\d{4}-\\d\\d-\\d\\d[^/]*");
    public static final Pattern WITH_EXPONENT = Pattern.compile("(\\d)[.,](\\d+)[eE]\\+?(\\d\\d?)");
    private static final Pattern DATE_END = Pattern.compile("[T_, -]+$");

    private final DateFormat format;
    private final IsoStamps iso = new IsoStamps();
    private final Stamp lastDate = new Stamp();
    private String lastDateText = "";
    private boolean lastDateIsValid;
    private String lastZoneText = "";
    private Optional<ZoneId> lastZone = Optional.empty();

    public StampParser(DateFormat format) {
        this.format = format;
    }

    public boolean parse(Cells cells, int column, Stamp stamp) {
        return (format.pattern() == null && iso.parse(cells.bytes(), cells.start(column), cells.end(column), stamp))
                || parse(cells.text(column), stamp);
    }

    public boolean parse(String text, Stamp stamp) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return false;
        }
        if (isInterval(text)) {
            return parse(text.substring(0, text.indexOf('/')), stamp);
        }
        DateTimeFormatter pattern = format.pattern();
        if (pattern != null && parseByPattern(text, pattern, stamp)) {
            return true;
        }
        Matcher eastAsian = text.length() > 5 && text.charAt(4) > 127 ? EAST_ASIAN.matcher(text) : null;
        if (eastAsian != null && eastAsian.matches()) {
            String date = eastAsian.group(1) + "-" + eastAsian.group(2) + "-" + eastAsian.group(3);
            return parseDate(date, stamp)
                    && (eastAsian.group(4) == null
                            || addTime(group(eastAsian, 4), group(eastAsian, 5), 1000L * group(eastAsian, 6), stamp));
        }
        int clock = text.indexOf(':');
        while (clock > 0 && Character.isDigit(text.charAt(clock - 1))) {
            clock--;
        }
        if (clock > 0 && parseDate(text.substring(0, clock), stamp) && addClock(text.substring(clock), stamp)) {
            return true;
        }
        // A data frame turns 20230601 into 20230601.0.
        String whole = text.length() > 9 && text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        return (clock < 0 && parseDate(whole, stamp)) || parseDigits(whole, stamp);
    }

    /** Whether a stamp is ISO 8601's start/end, of which the start is read. */
    public static boolean isInterval(String text) {
        return text.indexOf('/') >= 10 && INTERVAL.matcher(text).matches();
    }

    /** Reads a date and a time of day from two columns at once, if the user gave a pattern for both. */
    public boolean parseByPattern(Supplier<String> text, Stamp stamp) {
        DateTimeFormatter pattern = format.pattern();
        return pattern != null && parseByPattern(text.get(), pattern, stamp) && stamp.isTimeOfDay();
    }

    private boolean parseDate(String text, Stamp stamp) {
        if (!text.equals(lastDateText)) {
            lastDateText = text;
            lastDateIsValid = DateParser.parse(DATE_END.matcher(text).replaceFirst(""), format.order(), lastDate);
        }
        stamp.set(lastDate.local, Stamp.NO_OFFSET, lastDate.form);
        return lastDateIsValid;
    }

    private boolean parseDigits(String text, Stamp stamp) {
        Matcher power = WITH_EXPONENT.matcher(text);
        // Only if no digit was rounded away.
        if (power.matches() && power.group(2).length() == Integer.parseInt(power.group(3))) {
            return parse(power.group(1) + power.group(2), stamp);
        }
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches() && parseDate(compact.group(1), stamp)) {
            return addTime(group(compact, 2), group(compact, 3), 1000L * group(compact, 4), stamp)
                    && setZone(compact.group(5) == null ? "" : compact.group(5), stamp);
        }
        Matcher epoch = EPOCH.matcher(text);
        if (epoch.matches()) {
            stamp.set(Math.round(Double.parseDouble(text) * (epoch.group(1) == null ? 1 : 1000)), 0, TimeForm.INSTANT);
            return true;
        }
        Matcher serial = SERIAL.matcher(text);
        if (serial.matches()) {
            long seconds = Math.round((Double.parseDouble(text.replace(',', '.')) - WORKBOOK_EPOCH) * 86_400);
            stamp.set(1000 * seconds, Stamp.NO_OFFSET, serial.group(1) == null ? TimeForm.DATE : TimeForm.INSTANT);
            return true;
        }
        return false;
    }

    /** Adds a time of day such as 13:05, 24:00 or 1:05:30 PM, with its zone if it has one, to a date. */
    public boolean addClock(String text, Stamp stamp) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return false;
        }
        int hour = group(clock, 1);
        if (clock.group(5) != null) {
            if (hour > 12) {
                return false;
            }
            hour = hour % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        long fraction = clock.group(4) == null ? 0 : Math.round(1000 * Double.parseDouble("0." + clock.group(4)));
        return addTime(hour, group(clock, 2), 1000L * group(clock, 3) + fraction, stamp)
                && setZone(clock.group(6), stamp);
    }

    public static boolean addTime(int hour, int minute, long millis, Stamp stamp) {
        long time = hour * Step.HOUR + minute * Step.MINUTE + millis;
        if (stamp.form != TimeForm.DATE
                || hour < 0
                || minute < 0
                || minute > 59
                || millis < 0
                || millis > Step.MINUTE
                || time > Step.DAY) {
            return false;
        }
        stamp.set(stamp.local + time, Stamp.NO_OFFSET, TimeForm.INSTANT);
        stamp.closesDay = time == Step.DAY;
        return true;
    }

    public boolean setZone(String text, Stamp stamp) {
        if (text.isEmpty()) {
            return true;
        }
        if (!text.equals(lastZoneText)) {
            lastZoneText = text;
            lastZone = Character.isDigit(text.charAt(0))
                    ? Optional.empty()
                    : Zones.findInStamp(text.replaceFirst("\\[.*]$| \\(.*\\)$", ""));
        }
        if (lastZone.isPresent()) {
            stamp.offsetSeconds =
                    lastZone.get().getRules().getOffset(stamp.localTime()).getTotalSeconds();
        }
        return lastZone.isPresent();
    }

    private static boolean parseByPattern(String text, DateTimeFormatter pattern, Stamp stamp) {
        try {
            TemporalAccessor parsed = pattern.parse(text);
            LocalDate date = parsed.query(TemporalQueries.localDate());
            LocalTime time = parsed.query(TemporalQueries.localTime());
            ZoneOffset offset = parsed.query(TemporalQueries.offset());
            // A pattern that leaves minutes unresolved, such as hh without AM or PM, must not pass as a bare date.
            if (date == null || (time == null && parsed.isSupported(ChronoField.MINUTE_OF_HOUR))) {
                return false;
            }
            stamp.set(
                    TimeForm.stampOf(date) + (time == null ? 0 : time.toNanoOfDay() / 1_000_000),
                    offset == null ? Stamp.NO_OFFSET : offset.getTotalSeconds(),
                    time == null ? TimeForm.DATE : TimeForm.INSTANT);
            return true;
        } catch (DateTimeException | ArithmeticException e) {
            return false;
        }
    }

    private static int group(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
    }
}
