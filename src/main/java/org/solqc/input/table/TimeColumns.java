package org.solqc.input.table;

import java.time.ZoneId;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.time.DateFormat;
import org.solqc.input.time.DateParser;
import org.solqc.input.time.Stamp;
import org.solqc.input.time.StampParser;
import org.solqc.input.time.TimeRole;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;
import org.solqc.support.text.Names;

/** The columns that make up a row's time: one stamp, a date and a time of day, or year, month, day and so on. */
final class TimeColumns {
    private static final Pattern ZONE_IN_NAME =
            Pattern.compile("(?i)(?<![a-z])(UTC|GMT)( ?[-+] ?\\d{1,2}(:?\\d\\d)?)?(?![a-z0-9])");
    private static final Pattern ORDER_IN_NAME = Pattern.compile("(?i)\\b(dd?|mm?)[-/.](dd?|mm?)[-/.]yy");
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d.*");
    private static final Pattern CLOCK_DIGITS = Pattern.compile("(\\d{1,4}|\\d{6})(?:\\.0+)? ?([A-Za-z].*)?");
    private static final Pattern DECIMAL_HOUR = Pattern.compile("\\d{1,2}[.,]\\d+");

    /** The header of each role, with TIME only ever a time of day and DATE possibly a whole stamp. */
    private final Map<TimeRole, Header> headers;

    private final int date;
    private final @Nullable Header clock;
    private final boolean digitsAreHours;

    private TimeColumns(Map<TimeRole, Header> headers, List<List<String>> sample) {
        this.headers = headers;
        this.date = index(TimeRole.DATE);
        Header found =
                headers.getOrDefault(TimeRole.HHMM, headers.getOrDefault(TimeRole.TIME, headers.get(TimeRole.HOUR)));
        this.clock = found;
        this.digitsAreHours = found != null
                && !headers.containsKey(TimeRole.HHMM)
                && cellsOf(found, sample).noneMatch(cell -> cell.matches("\\d{3,}.*|2[5-9]|[3-9]\\d"));
    }

    /** Finds the columns by the names given, else by their headers, checked against the first rows. */
    static TimeColumns find(TableLayout layout, FileReading file, TableFormat format) {
        Place place = layout.headerPlace();
        Map<TimeRole, Header> roles = new EnumMap<>(TimeRole.class);
        for (TimeRole role : TimeRole.values()) {
            InputOptions.Named named = file.options.columns.get(role.toString());
            Optional<Header> header = named != null
                    ? Optional.of(Header.require(named.header(), named.place(), layout.headers(), place))
                    : format.headersOf(role.toString()).stream()
                            .flatMap(name -> Header.named(name, layout.headers()).stream())
                            .findFirst();
            header.or(() -> byAlias(role, layout, place))
                    .filter(found -> !roles.containsValue(found))
                    .ifPresent(found -> roles.put(role, found));
        }
        List<List<String>> sample = layout.sample();
        Header time = roles.get(TimeRole.TIME);
        boolean hasDate =
                roles.containsKey(TimeRole.DATE) || roles.containsKey(TimeRole.YEAR) || roles.containsKey(TimeRole.DAY);
        if (time != null
                && !(hasDate
                        && mostly(
                                time,
                                sample,
                                cell -> TIME_OF_DAY.matcher(cell).matches()
                                        || CLOCK_DIGITS.matcher(cell).matches()))
                && !mostly(time, sample, TIME_OF_DAY.asMatchPredicate())) {
            roles.put(TimeRole.DATE, roles.remove(TimeRole.TIME));
        }
        if (!roles.containsKey(TimeRole.DATE) && !roles.containsKey(TimeRole.YEAR)) {
            Header dated = layout.headers().stream()
                    .filter(header -> mostly(header, sample, TableLayout::isDateLike))
                    .findFirst()
                    .orElseThrow(() -> place.problem("no column holds the date. The headers are "
                            + Header.listed(layout.headers()) + ". Name it with --column time=HEADER."));
            roles.values().remove(dated);
            roles.put(TimeRole.DATE, dated);
        }
        dropUnneeded(roles, layout);
        return new TimeColumns(roles, sample);
    }

    private static Optional<Header> byAlias(TimeRole role, TableLayout layout, Place place) {
        List<Header> found = layout.headers().stream()
                .filter(header -> TimeRole.of(header).orElse(null) == role)
                .toList();
        if (found.size() > 1 && role == TimeRole.TIME) {
            List<Header> zoned =
                    found.stream().filter(header -> zoneOf(header).isPresent()).toList();
            if (zoned.isEmpty() && !found.get(0).text().equals("time")) {
                throw place.problem(found.size() + " columns could be the time: " + Header.listed(found)
                        + ". Choose one with --column time=HEADER.");
            }
            return Optional.of(zoned.isEmpty() ? found.get(0) : zoned.get(0));
        }
        return found.stream().findFirst();
    }

    private static void dropUnneeded(Map<TimeRole, Header> roles, TableLayout layout) {
        Header dated = roles.get(TimeRole.DATE);
        if (dated != null) {
            roles.keySet().removeAll(EnumSet.range(TimeRole.YEAR, TimeRole.DOY));
            if (cellsOf(dated, layout.sample())
                    .anyMatch(cell -> cell.matches(".*\\d:\\d.*|\\d{9,}.*|\\d{5}[.,]\\d+|.*\\dT\\d.*"))) {
                roles.keySet().retainAll(Set.of(TimeRole.DATE));
            } else if (roles.size() == 1 && dated.index() + 1 < layout.headers().size()) {
                Header next = layout.headers().get(dated.index() + 1);
                // Only a time of day that changes from row to row within a date: not a daily table's sunrise.
                if (mostly(next, layout.sample(), TIME_OF_DAY.asMatchPredicate())
                        && cellsOf(dated, layout.sample()).distinct().count()
                                < layout.sample().size()) {
                    roles.put(TimeRole.TIME, next);
                }
            }
        }
        if (!roles.containsKey(TimeRole.HOUR) || roles.containsKey(TimeRole.TIME) || roles.containsKey(TimeRole.HHMM)) {
            roles.keySet().removeAll(EnumSet.range(TimeRole.HOUR, TimeRole.SECOND));
        }
    }

    private static Stream<String> cellsOf(Header header, List<List<String>> sample) {
        return sample.stream()
                .filter(row -> header.index() < row.size())
                .map(row -> row.get(header.index()))
                .filter(cell -> !cell.isEmpty());
    }

    private static boolean mostly(Header header, List<List<String>> sample, Predicate<String> test) {
        return 2 * cellsOf(header, sample).limit(20).filter(test).count()
                > cellsOf(header, sample).limit(20).count();
    }

    Collection<Header> headers() {
        return headers.values();
    }

    /** The zone that a header names, as in "Time (UTC+2)". */
    Optional<ZoneId> zone(Map<String, ZoneId> zonesByHeader) {
        return headers.values().stream()
                .flatMap(header ->
                        Optional.ofNullable(zonesByHeader.get(header.key())).or(() -> zoneOf(header)).stream())
                .findFirst();
    }

    private static Optional<ZoneId> zoneOf(Header header) {
        Matcher inName = ZONE_IN_NAME.matcher(header.text());
        return header.remarks().stream()
                .filter(remark -> !remark.text().matches("\\d*"))
                .flatMap(remark -> Zones.find(remark.text()).stream())
                .findFirst()
                .or(() -> inName.find() ? Zones.find(inName.group()) : Optional.empty());
    }

    /** The order that a header names, as in "DATE (MM/DD/YYYY)". */
    Optional<DateFormat.Order> declaredOrder() {
        return headers.values().stream()
                .map(header -> ORDER_IN_NAME.matcher(header.text() + header.remarks()))
                .filter(Matcher::find)
                .findFirst()
                .map(found -> Names.lower(found.group(1)).startsWith("d")
                        ? DateFormat.Order.DAY_FIRST
                        : DateFormat.Order.MONTH_FIRST);
    }

    /** The first date of the sample that could be read in several orders. */
    Optional<String> ambiguousDate(List<List<String>> sample) {
        Header dated = headers.get(TimeRole.DATE);
        return dated == null
                ? Optional.empty()
                : cellsOf(dated, sample)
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
        return clock == null || addClock(cells, cells.text(clock.index()), parser, stamp);
    }

    private boolean readDateParts(Cells cells, Stamp stamp) {
        int year = DateParser.year(whole(cells, TimeRole.YEAR));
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
        if (hasDay || headers.containsKey(TimeRole.DOY)) {
            return DateParser.setDayOfYear(
                    year,
                    DateParser.number(whole(cells, headers.containsKey(TimeRole.DOY) ? TimeRole.DOY : TimeRole.DAY)),
                    stamp);
        }
        return DateParser.set(year, 1, 1, TimeForm.YEAR, stamp);
    }

    private boolean addClock(Cells cells, String text, StampParser parser, Stamp stamp) {
        Matcher digits = CLOCK_DIGITS.matcher(text);
        if (!digits.matches()) {
            if (headers.containsKey(TimeRole.HOUR) && DECIMAL_HOUR.matcher(text).matches()) {
                long seconds = Math.round(3600 * Double.parseDouble(text.replace(',', '.')));
                return StampParser.addTime(
                        (int) (seconds / 3600), (int) (seconds / 60 % 60), seconds % 60 * 1000, stamp);
            }
            return parser.addClock(text, stamp);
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
