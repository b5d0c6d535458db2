package org.solqc.input.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.time.Stamp;
import org.solqc.input.time.StampParser;
import org.solqc.input.time.TimeRole;
import org.solqc.series.Step;

/** A column of times of day, in the way that its first rows show them to be written. */
final class ClockColumn {
    static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}[:h]\\d\\d.*");
    static final Pattern DIGITS = Pattern.compile("(\\d{1,6})(?:\\.0+)? ?([A-Za-z].*)?");
    static final Pattern DECIMALS = Pattern.compile("(\\d{1,3})[.,](\\d+)");
    private static final Pattern RANGE = Pattern.compile("((?:.*\\d:\\d\\d)|\\d\\d?) ?[-–] ?(\\d\\d?(?::\\d\\d)?)");

    private static final int MOST_KEPT = 2000;

    final Header header;
    private final Map<String, Optional<MatchResult>> digitsByText = new HashMap<>();
    private final TimeRole role;
    private final Spelling spelling;
    private final boolean holdsRanges;
    private final @Nullable Header halfOfDay;

    private enum Spelling {
        HOURS,
        HHMM,
        HHMMSS,
        /** 9.30 is half past nine. */
        DOTTED
    }

    ClockColumn(Header header, TimeRole role, TableLayout layout) {
        this.header = header;
        this.role = role;
        List<String> cells = layout.cellsOf(header).toList();
        this.holdsRanges = holdsRanges(cells);
        this.halfOfDay = layout.headers().stream()
                .skip(header.index() + 1L)
                .limit(1)
                .filter(next -> layout.mostly(next, cell -> cell.matches("(?i)[ap]\\.?m\\.?")))
                .findFirst()
                .orElse(null);
        if (isDotted(cells)) {
            spelling = Spelling.DOTTED;
        } else if (cells.stream().anyMatch(cell -> cell.matches("\\d{5,6}"))) {
            spelling = Spelling.HHMMSS;
        } else {
            spelling =
                    role != TimeRole.HHMM && cells.stream().noneMatch(cell -> cell.matches("\\d{3,}.*|2[5-9]|[3-9]\\d"))
                            ? Spelling.HOURS
                            : Spelling.HHMM;
        }
    }

    /** Whether "05:00-06:00" is an interval. An offset from UTC would not change from row to row. */
    static boolean holdsRanges(List<String> cells) {
        return cells.stream()
                        .map(RANGE::matcher)
                        .filter(Matcher::matches)
                        .map(range -> range.group(2))
                        .distinct()
                        .count()
                > 2;
    }

    static String startOfRange(String text) {
        Matcher range = RANGE.matcher(text);
        return range.matches() ? range.group(1) : text;
    }

    /** What follows the point is minutes if it never passes 59, and the rows are then spaced at least as evenly. */
    private static boolean isDotted(List<String> cells) {
        if (cells.stream().noneMatch(cell -> cell.matches("\\d\\d?[.,]\\d*[1-9]\\d*"))
                || !cells.stream().allMatch(cell -> cell.matches("\\d\\d?([.,][0-5]\\d?)?"))) {
            return false;
        }
        double[] numbers = cells.stream()
                .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')))
                .toArray();
        ToLongFunction<DoubleUnaryOperator> distances = minutes -> IntStream.range(1, numbers.length)
                .mapToLong(i -> Math.floorMod(
                        Math.round(minutes.applyAsDouble(numbers[i]) - minutes.applyAsDouble(numbers[i - 1])), 1440))
                .distinct()
                .count();
        boolean halves = Arrays.stream(numbers).allMatch(number -> number % 0.5 == 0);
        return !halves
                && distances.applyAsLong(number -> 60 * Math.floor(number) + 100 * (number % 1))
                        <= distances.applyAsLong(number -> 60 * number);
    }

    boolean holdsRanges() {
        return holdsRanges;
    }

    Stream<Header> headers() {
        return Stream.concat(Stream.of(header), Stream.ofNullable(halfOfDay));
    }

    /** Adds a row's time of day to its date. {@code minute} and {@code second} are those of other columns, or 0. */
    boolean addTo(Stamp stamp, Cells cells, int minute, int second, StampParser parser) {
        String text = holdsRanges ? startOfRange(cells.text(header.index())) : cells.text(header.index());
        Optional<MatchResult> digits = digitsIn(text);
        if (halfOfDay != null) {
            return parser.addClock(
                    (digits.isPresent() ? text + (minute < 10 ? ":0" : ":") + minute : text) + " "
                            + cells.text(halfOfDay.index()),
                    stamp);
        }
        if (digits.isEmpty()) {
            Matcher decimals = DECIMALS.matcher(text);
            if (!decimals.matches()) {
                return parser.addClock(
                        text.indexOf('.') < 0 ? text : text.replaceFirst("^(\\d\\d?)\\.(\\d\\d)\\.", "$1:$2:"), stamp);
            }
            return spelling == Spelling.DOTTED
                    ? parser.addClock(decimals.group(1) + ":" + (decimals.group(2) + "0").substring(0, 2), stamp)
                    : addDecimals(text, Step.HOUR, stamp);
        }
        int number = Integer.parseInt(digits.get().group(1));
        boolean added;
        if (role == TimeRole.MINUTE_OF_DAY) {
            added = StampParser.addTime(number / 60, number % 60, 0, stamp);
        } else if (spelling == Spelling.HHMMSS || digits.get().group(1).length() == 6) {
            added = StampParser.addTime(number / 10_000, number / 100 % 100, 1000L * (number % 100), stamp);
        } else {
            added = spelling == Spelling.HHMM
                    ? StampParser.addTime(number / 100, number % 100, 0, stamp)
                    : StampParser.addTime(number, minute, 1000L * second, stamp);
        }
        return added
                && parser.setZone(
                        digits.get().group(2) == null ? "" : digits.get().group(2), stamp);
    }

    /** The number and the zone, if the text is a bare number such as 0930 UTC. The same few come every day. */
    private Optional<MatchResult> digitsIn(String text) {
        if (digitsByText.size() > MOST_KEPT) {
            digitsByText.clear();
        }
        return digitsByText.computeIfAbsent(
                text,
                key -> Optional.of(DIGITS.matcher(text))
                        .filter(digits ->
                                digits.matches() && !TIME_OF_DAY.matcher(text).matches())
                        .map(Matcher::toMatchResult));
    }

    /** Adds so many hours or days. 0.17 hours are 10 minutes, as nearly as two decimals can say. */
    static boolean addDecimals(String text, long unitMillis, Stamp stamp) {
        Matcher number = DECIMALS.matcher(text.equals("0") ? "0.0" : text);
        if (!number.matches()) {
            return false;
        }
        double millis = unitMillis * Double.parseDouble(number.group().replace(',', '.'));
        double minutes = Math.rint(millis / Step.MINUTE);
        boolean onTheMinute = Math.abs(millis - minutes * Step.MINUTE)
                <= unitMillis / Math.pow(10, number.group(2).length());
        long seconds = onTheMinute ? 60 * (long) minutes : Math.round(millis / 1000);
        return StampParser.addTime((int) (seconds / 3600), (int) (seconds / 60 % 60), seconds % 60 * 1000, stamp);
    }
}
