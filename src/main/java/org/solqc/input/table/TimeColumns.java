package org.solqc.input.table;

import java.time.Year;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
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
    private static final Pattern SHORT_YEAR =
            Pattern.compile("(\\d\\d?[-/. ]+)?(\\d\\d?|[A-Za-z]{3,9})[-/. ]+\\d\\d([ T,].*)?");

    /** The header of each role, with TIME only ever a time of day and DATE possibly a whole stamp. */
    private final Map<TimeRole, Header> headers;

    private final TableLayout layout;
    private final int titleYear;
    private final int date;
    private final @Nullable ClockColumn clock;
    private final boolean stampsAreRanges;
    private final boolean dayHasDecimals;
    private @Nullable Header zone;
    private @Nullable Centuries centuries;

    /** For a table that gives the date only in each day's first row, as merged cells do. */
    private String lastDate = "";

    TimeColumns(Map<TimeRole, Header> headers, TableLayout layout, int titleYear) {
        this.headers = headers;
        this.layout = layout;
        this.titleYear = titleYear;
        this.date = index(TimeRole.DATE);
        this.clock = Stream.of(TimeRole.MINUTE_OF_DAY, TimeRole.HHMM, TimeRole.TIME, TimeRole.HOUR)
                .flatMap(role ->
                        Stream.ofNullable(headers.get(role)).map(header -> new ClockColumn(header, role, layout)))
                .findFirst()
                .orElse(null);
        this.stampsAreRanges = ClockColumn.holdsRanges(cellsOf(TimeRole.DATE).toList());
        this.dayHasDecimals = cellsOf(TimeRole.DOY).anyMatch(cell -> cell.matches("\\d+[.,]\\d*[1-9]\\d*"));
    }

    Collection<Header> headers() {
        return Stream.of(
                        headers.values().stream(),
                        Stream.ofNullable(clock).flatMap(ClockColumn::headers),
                        Stream.ofNullable(zone))
                .flatMap(some -> some)
                .distinct()
                .toList();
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
        lastDate = "";
        if (centuries != null) {
            centuries.rewind();
        }
    }

    /** The label that the stamps themselves show: they are intervals, or hours that all end in .5. */
    Optional<Label> label() {
        if (stampsAreRanges
                || (clock != null && clock.holdsRanges())
                || cellsOf(TimeRole.DATE).anyMatch(StampParser::isInterval)) {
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
        if (date >= 0 && clock != null && parser.parseByPattern(() -> text(cells), stamp)) {
            carryCentury(stamp);
            return true;
        }
        if (!(date >= 0 ? readDate(cells, parser, stamp) : readDateParts(cells, stamp))) {
            return false;
        }
        carryCentury(stamp);
        if (clock != null
                && !clock.addTo(stamp, cells, part(cells, TimeRole.MINUTE), part(cells, TimeRole.SECOND), parser)) {
            return false;
        }
        return zone == null
                || stamp.hasOffset()
                || !stamp.isTimeOfDay()
                || parser.setZone(cells.text(zone.index()), stamp);
    }

    private void carryCentury(Stamp stamp) {
        if (centuries != null) {
            centuries.carry(stamp);
        }
    }

    private boolean readDate(Cells cells, StampParser parser, Stamp stamp) {
        if (clock == null) {
            return stampsAreRanges
                    ? parser.parse(ClockColumn.startOfRange(cells.text(date)), stamp)
                    : parser.parse(cells, date, stamp);
        }
        String text = cells.start(date) == cells.end(date) ? lastDate : cells.text(date);
        boolean read = parser.parse(text, stamp);
        lastDate = read ? text : "";
        return read;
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
                    && (clock != null || ClockColumn.addDecimals(day.replaceFirst("^\\d+", "0"), Step.DAY, stamp));
        }
        if (hasDay || headers.containsKey(TimeRole.DOY)) {
            int day = part(cells, headers.containsKey(TimeRole.DOY) ? TimeRole.DOY : TimeRole.DAY);
            // The midnight that ends a year is often written as one more day of it.
            boolean endsYear = day >= 366
                    && year > 0
                    && day == Year.of(year).length() + 1
                    && clock != null
                    && cells.text(clock.header.index()).matches("[0:.,]+")
                    && part(cells, TimeRole.MINUTE) == 0;
            return endsYear ? DateParser.setDayOfYear(year + 1, 1, stamp) : DateParser.setDayOfYear(year, day, stamp);
        }
        return DateParser.set(year, 1, 1, TimeForm.YEAR, stamp);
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
