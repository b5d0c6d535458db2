package org.solqc.input.table;

import java.time.Year;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.time.Centuries;
import org.solqc.input.time.DateParser;
import org.solqc.input.time.Stamp;
import org.solqc.input.time.StampParser;
import org.solqc.input.time.TimeRole;
import org.solqc.series.Label;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;
import org.solqc.support.yaml.Vocabulary;

/** The columns that make up a row's time: one stamp, a date and a time of day, or year, month, day and so on. */
final class TimeColumns {
    static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d.*");
    static final Pattern CLOCK_DIGITS = Pattern.compile("(\\d{1,4}|\\d{6})(?:\\.0+)? ?([A-Za-z].*)?");
    private static final Pattern DECIMALS = Pattern.compile("\\d{1,3}[.,](\\d+)");
    private static final Pattern SHORT_YEAR =
            Pattern.compile("(\\d\\d?[-/. ]+)?(\\d\\d?|[A-Za-z]{3,9})[-/. ]+\\d\\d([ T,].*)?");

    /** The header of each role, with TIME only ever a time of day and DATE possibly a whole stamp. */
    private final Map<TimeRole, Header> headers;

    private final TableLayout layout;
    private final int titleYear;
    private final int date;
    private final @Nullable Header clock;
    private final boolean digitsAreHours;
    private final boolean dayHasDecimals;
    private @Nullable Header zone;
    private @Nullable Centuries centuries;

    TimeColumns(Map<TimeRole, Header> headers, TableLayout layout, int titleYear) {
        this.headers = headers;
        this.layout = layout;
        this.titleYear = titleYear;
        this.date = index(TimeRole.DATE);
        Header found = Stream.of(TimeRole.MINUTE_OF_DAY, TimeRole.HHMM, TimeRole.TIME, TimeRole.HOUR)
                .map(headers::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        this.clock = found;
        this.digitsAreHours = found != null
                && !headers.containsKey(TimeRole.HHMM)
                && layout.cellsOf(found).noneMatch(cell -> cell.matches("\\d{3,}.*|2[5-9]|[3-9]\\d"));
        this.dayHasDecimals = cellsOf(TimeRole.DOY).anyMatch(cell -> cell.matches("\\d+[.,]\\d*[1-9]\\d*"));
    }

    Collection<Header> headers() {
        return zone == null
                ? headers.values()
                : Stream.concat(headers.values().stream(), Stream.of(zone)).toList();
    }

    /** Takes each row's zone from a column of zones, if the table has one. */
    void useZoneColumn() {
        zone = layout.named(Vocabulary.file("layouts").get("zone").texts())
                .filter(header -> layout.mostly(
                        header,
                        cell -> !cell.matches("\\d.*") && Zones.find(cell).isPresent()))
                .orElse(null);
    }

    boolean hasShortYears() {
        return Stream.concat(
                        cellsOf(TimeRole.DATE).filter(SHORT_YEAR.asMatchPredicate()),
                        cellsOf(TimeRole.YEAR).filter(cell -> cell.length() == 2))
                .findAny()
                .isPresent();
    }

    /** From here on, the rows must be read in the file's order. */
    void carry(Centuries newCenturies) {
        centuries = newCenturies;
    }

    /** Before the rows are gone through once more. */
    void rewind() {
        if (centuries != null) {
            centuries.rewind();
        }
    }

    /** The label that the stamps themselves show: they are intervals, or hours that all end in .5. */
    Optional<Label> label() {
        if (cellsOf(TimeRole.DATE).anyMatch(StampParser::isInterval)) {
            return Optional.of(Label.START);
        }
        boolean halves = cellsOf(TimeRole.HOUR).count() > 2
                && cellsOf(TimeRole.HOUR).allMatch(cell -> cell.matches("\\d+[.,]50*"));
        return halves ? Optional.of(Label.MIDDLE) : Optional.empty();
    }

    /** The clock's readings in those of the first rows that have a time. */
    long[] sampleTimes(StampParser parser) {
        Stamp stamp = new Stamp();
        return layout.sample().stream()
                .filter(row -> read(Cells.of(row), parser, stamp))
                .mapToLong(row -> stamp.local)
                .toArray();
    }

    private Stream<String> cellsOf(TimeRole role) {
        Header header = headers.get(role);
        return header == null ? Stream.empty() : layout.cellsOf(header);
    }

    /** The first date of the sample that could be read in several orders. */
    Optional<String> ambiguousDate() {
        return cellsOf(TimeRole.DATE)
                .limit(20)
                .filter(cell -> !DateParser.possibleOrders(cell).isEmpty())
                .findFirst();
    }

    /** A row's time as it is written, for messages. */
    String text(Cells cells) {
        return headers.values().stream()
                .map(Header::index)
                .sorted()
                .map(cells::text)
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** Sets the stamp to a row's time, if it has one. */
    boolean read(Cells cells, StampParser parser, Stamp stamp) {
        if (!(date >= 0 ? parser.parse(cells, date, stamp) : readDateParts(cells, stamp))) {
            return false;
        }
        if (centuries != null) {
            centuries.carry(stamp);
        }
        if (clock != null && !addClock(cells, cells.text(clock.index()), parser, stamp)) {
            return false;
        }
        return zone == null
                || stamp.hasOffset()
                || !stamp.isTimeOfDay()
                || parser.setZone(cells.text(zone.index()), stamp);
    }

    private boolean readDateParts(Cells cells, Stamp stamp) {
        int year = headers.containsKey(TimeRole.YEAR) ? DateParser.year(whole(cells, TimeRole.YEAR)) : titleYear;
        boolean hasDay = headers.containsKey(TimeRole.DAY);
        if (headers.containsKey(TimeRole.MONTH) && (hasDay || !headers.containsKey(TimeRole.DOY))) {
            int day = hasDay ? DateParser.number(whole(cells, TimeRole.DAY)) : 1;
            return DateParser.set(
                    year,
                    DateParser.month(whole(cells, TimeRole.MONTH)),
                    day,
                    hasDay ? TimeForm.DATE : TimeForm.MONTH,
                    stamp);
        }
        if (dayHasDecimals) {
            String day = whole(cells, TimeRole.DOY);
            return DateParser.setDayOfYear(year, DateParser.number(day.replaceFirst("[.,].*", "")), stamp)
                    && (clock != null || addDecimals(day.replaceFirst("^\\d+", "0"), Step.DAY, stamp));
        }
        if (hasDay || headers.containsKey(TimeRole.DOY)) {
            int day = part(cells, headers.containsKey(TimeRole.DOY) ? TimeRole.DOY : TimeRole.DAY);
            // The midnight that ends a year is often written as one more day of it.
            boolean endsYear = day >= 366
                    && year > 0
                    && day == Year.of(year).length() + 1
                    && clock != null
                    && cells.text(clock.index()).matches("[0:.,]+")
                    && part(cells, TimeRole.MINUTE) == 0;
            return endsYear ? DateParser.setDayOfYear(year + 1, 1, stamp) : DateParser.setDayOfYear(year, day, stamp);
        }
        return DateParser.set(year, 1, 1, TimeForm.YEAR, stamp);
    }

    private boolean addClock(Cells cells, String text, StampParser parser, Stamp stamp) {
        if (headers.containsKey(TimeRole.MINUTE_OF_DAY)) {
            int minute = part(cells, TimeRole.MINUTE_OF_DAY);
            return StampParser.addTime(minute / 60, minute % 60, 0, stamp);
        }
        Matcher digits = CLOCK_DIGITS.matcher(text);
        if (!digits.matches()) {
            boolean decimalHour =
                    headers.containsKey(TimeRole.HOUR) && DECIMALS.matcher(text).matches();
            return decimalHour ? addDecimals(text, Step.HOUR, stamp) : parser.addClock(text, stamp);
        }
        int number = Integer.parseInt(digits.group(1));
        boolean added;
        if (digitsAreHours) {
            added = StampParser.addTime(
                    number, part(cells, TimeRole.MINUTE), 1000L * part(cells, TimeRole.SECOND), stamp);
        } else if (digits.group(1).length() == 6) {
            added = StampParser.addTime(number / 10_000, number / 100 % 100, 1000L * (number % 100), stamp);
        } else {
            added = StampParser.addTime(number / 100, number % 100, 0, stamp);
        }
        return added && parser.setZone(digits.group(2) == null ? "" : digits.group(2), stamp);
    }

    /** Adds so many hours or days. 0.17 hours are 10 minutes, as nearly as two decimals can say. */
    private static boolean addDecimals(String text, long unitMillis, Stamp stamp) {
        Matcher number = DECIMALS.matcher(text.equals("0") ? "0.0" : text);
        if (!number.matches()) {
            return false;
        }
        double millis = unitMillis * Double.parseDouble(number.group().replace(',', '.'));
        double minutes = Math.rint(millis / Step.MINUTE);
        boolean onTheMinute = Math.abs(millis - minutes * Step.MINUTE)
                <= unitMillis / Math.pow(10, number.group(1).length());
        long seconds = onTheMinute ? 60 * (long) minutes : Math.round(millis / 1000);
        return StampParser.addTime((int) (seconds / 3600), (int) (seconds / 60 % 60), seconds % 60 * 1000, stamp);
    }

    private int part(Cells cells, TimeRole role) {
        return headers.containsKey(role) ? DateParser.number(whole(cells, role)) : 0;
    }

    /** A cell without the ".0" that a data frame adds to whole numbers. */
    private String whole(Cells cells, TimeRole role) {
        String text = cells.text(index(role));
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    private int index(TimeRole role) {
        Header header = headers.get(role);
        return header == null ? -1 : header.index();
    }
}
