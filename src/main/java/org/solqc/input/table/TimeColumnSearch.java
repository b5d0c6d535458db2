package org.solqc.input.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.DateFormat;
import org.solqc.input.time.DateParser;
import org.solqc.input.time.StampParser;
import org.solqc.input.time.TimeRole;

/** Finds the columns that hold a row's time: by the names given, else by their headers, else by their values. */
final class TimeColumnSearch {
    /** The usual ways to give the time in neighbouring columns of whole numbers. */
    private static final List<List<TimeRole>> USUAL_PARTS = Stream.of(
                    "YEAR MONTH DAY",
                    "YEAR DOY",
                    "YEAR MONTH DAY HOUR",
                    "YEAR MONTH DAY HHMM",
                    "YEAR DOY HOUR",
                    "YEAR DOY HHMM",
                    "YEAR DOY MINUTE_OF_DAY",
                    "YEAR MONTH DAY HOUR MINUTE",
                    "YEAR DOY HOUR MINUTE",
                    "YEAR DOY MONTH DAY HOUR MINUTE")
            .map(parts ->
                    Arrays.stream(parts.split(" ", -1)).map(TimeRole::valueOf).toList())
            .toList();

    private final TableLayout layout;
    private final FileReading file;
    private final Map<TimeRole, Header> roles = new EnumMap<>(TimeRole.class);

    /** The year of a table whose rows have none, or else 0. */
    private final int titleYear;

    private TimeColumnSearch(TableLayout layout, FileReading file, int titleYear) {
        this.layout = layout;
        this.file = file;
        this.titleYear = titleYear;
    }

    static TimeColumns find(TextHead head, TableLayout layout, FileReading file, TableFormat format) {
        TimeColumnSearch search = new TimeColumnSearch(layout, file, titleYear(head, layout, format, file));
        search.byHeaders(format);
        search.tellStampFromClock();
        if (!search.hasDate()) {
            search.byValues();
        }
        search.dropUnneeded();
        return new TimeColumns(search.roles, layout, search.titleYear);
    }

    private static int titleYear(TextHead head, TableLayout layout, TableFormat format, FileReading file) {
        return format.get("year_in_title").isPresent()
                ? TableFormat.grouped(format.get("year_in_title"), "")
                        .matcher(head.text(layout.linesBeforeRows()))
                        .results()
                        .map(found -> DateParser.year(String.valueOf(found.group(1))))
                        .filter(year -> year > 0)
                        .findFirst()
                        .orElseThrow(
                                () -> file.at(1)
                                        .problem(
                                                "the title has no year where the format's 'year_in_title' looks for one. Correct one of them."))
                : 0;
    }

    private void byHeaders(TableFormat format) {
        for (TimeRole role : TimeRole.values()) {
            InputOptions.Named named = file.options.columns.get(role.toString());
            Optional<Header> header = named != null
                    ? Optional.of(Header.require(named.header(), named.place(), layout.headers(), layout.headerPlace()))
                    : format.columnsOf(role.toString(), layout.headers()).stream()
                            .findFirst();
            // A column that is given for one part is no other, whatever its header says.
            header.filter(found -> !roles.containsValue(found)).ifPresent(found -> roles.put(role, found));
        }
        Set<TimeRole> given = Set.copyOf(roles.keySet());
        for (TimeRole role : TimeRole.values()) {
            if (!given.contains(role)) {
                byAlias(role).filter(found -> !roles.containsValue(found)).ifPresent(found -> roles.put(role, found));
            }
        }
        for (Header header : layout.headers()) {
            // In "YY MM DD hh mm", the second is the minute.
            TimeRole.ofRarer(header)
                    .map(role ->
                            header.key().equals("mm") && roles.containsKey(TimeRole.MONTH) ? TimeRole.MINUTE : role)
                    .filter(role -> !roles.containsValue(header)
                            && layout.mostly(
                                    header,
                                    cell -> role == TimeRole.TIME
                                            ? cell.matches("\\d.*")
                                            : cell.matches("\\d{1,4}(\\.0)?")))
                    .filter(role -> !hasWholeTime())
                    .ifPresent(role -> roles.putIfAbsent(role, header));
        }
    }

    /** Whether the columns so far already give each row a time of its own. */
    private boolean hasWholeTime() {
        boolean dated = roles.containsKey(TimeRole.DATE)
                || roles.containsKey(TimeRole.TIME)
                || roles.containsKey(TimeRole.DOY)
                || (roles.containsKey(TimeRole.MONTH) && roles.containsKey(TimeRole.DAY));
        return dated
                && (hasDate() || roles.containsKey(TimeRole.TIME))
                && layout.sample().size() > 1
                && layout.sample().stream()
                                .map(row -> roles.values().stream()
                                        .map(header -> header.index() < row.size() ? row.get(header.index()) : "")
                                        .toList())
                                .distinct()
                                .count()
                        == layout.sample().size();
    }

    private Optional<Header> byAlias(TimeRole role) {
        List<Header> found = layout.headers().stream()
                .filter(header -> TimeRole.of(header).orElse(null) == role)
                .filter(header -> layout.cellsOf(header).findAny().isPresent()
                        || layout.headers().stream()
                                .noneMatch(other -> !other.equals(header)
                                        && TimeRole.of(other).isPresent()))
                .toList();
        if (found.size() > 1 && role == TimeRole.TIME) {
            List<Header> zoned = found.stream()
                    .filter(header -> TimeHeaders.zoneOf(header).isPresent())
                    .toList();
            List<Header> whole = found.stream()
                    .filter(header -> !layout.mostly(header, ClockColumn.TIME_OF_DAY.asMatchPredicate()))
                    .toList();
            if (zoned.isEmpty() && !found.get(0).text().equals("time") && whole.size() == 1) {
                return Optional.of(whole.get(0));
            }
            if (zoned.isEmpty() && !found.get(0).text().equals("time")) {
                throw layout.headerPlace()
                        .problem(found.size() + " columns could be the time: " + Header.listed(found)
                                + ". Choose one with --column time=HEADER.");
            }
            return Optional.of(zoned.isEmpty() ? found.get(0) : zoned.get(0));
        }
        return found.stream().findFirst();
    }

    /** A column headed "time" holds a whole stamp, a time of day, or an hour with decimals. */
    private void tellStampFromClock() {
        Header time = roles.get(TimeRole.TIME);
        if (time == null || layout.mostly(time, ClockColumn.TIME_OF_DAY.asMatchPredicate())) {
            return;
        }
        boolean besideDate = hasDate()
                || roles.containsKey(TimeRole.DAY)
                || (layout.mostly(time, cell -> cell.matches("\\d\\d?([.,]\\d+)*"))
                        && layout.headers().stream()
                                .anyMatch(other -> !other.equals(time) && layout.mostly(other, RowLooks::isDateLike)));
        if (besideDate && layout.cellsOf(time).limit(20).anyMatch(cell -> cell.matches("\\d{1,2}[.,]\\d*[1-9]\\d*"))) {
            roles.put(TimeRole.HOUR, roles.remove(TimeRole.TIME));
            roles.remove(TimeRole.MINUTE);
        } else if (!besideDate
                || !layout.mostly(
                        time,
                        ClockColumn.DIGITS
                                .asMatchPredicate()
                                .or(cell -> cell.matches("\\d\\d?(\\.\\d\\d\\.| ?- ?)\\d\\d?")))) {
            roles.put(TimeRole.DATE, roles.remove(TimeRole.TIME));
        }
    }

    private boolean hasDate() {
        return roles.containsKey(TimeRole.DATE) || roles.containsKey(TimeRole.YEAR) || titleYear > 0;
    }

    private void byValues() {
        Optional<Header> dated = layout.headers().stream()
                .filter(header -> layout.mostly(header, RowLooks::isDateLike))
                .findFirst();
        if (dated.isPresent()) {
            roles.values().remove(dated.get());
            roles.put(TimeRole.DATE, dated.get());
            return;
        }
        Map<TimeRole, Header> parts = layout.headers().stream()
                .limit(8)
                .filter(header -> layout.mostly(header, cell -> cell.matches("(18|19|20)\\d\\d")))
                .flatMap(year -> USUAL_PARTS.stream()
                        .filter(usual ->
                                year.index() + usual.size() <= layout.headers().size())
                        .map(usual -> partsFrom(year, usual)))
                .filter(this::isEvenlySpaced)
                .findFirst()
                .orElseThrow(
                        () -> layout.headerPlace()
                                .problem(
                                        "no column holds the date. The headers are " + Header.listed(layout.headers())
                                                + ". Name it with --column time=HEADER, or its parts with --column year=HEADER and likewise month, day, doy, hour and minute."));
        roles.clear();
        roles.putAll(parts);
        file.notes.assume("The time was read from "
                + parts.entrySet().stream()
                        .map(part -> part.getKey() + "=" + part.getValue().asOption(layout.headers()))
                        .collect(Collectors.joining(", "))
                + ", which space the rows evenly. If not, give --column for each.");
    }

    private Map<TimeRole, Header> partsFrom(Header year, List<TimeRole> usual) {
        Map<TimeRole, Header> parts = new EnumMap<>(TimeRole.class);
        usual.forEach(role -> parts.put(role, layout.headers().get(year.index() + parts.size())));
        return parts;
    }

    private boolean isEvenlySpaced(Map<TimeRole, Header> parts) {
        long[] times = new TimeColumns(parts, layout, 0).sampleTimes(new StampParser(new DateFormat(null, null)));
        long[] distances = IntStream.range(1, times.length)
                .mapToLong(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
        return times.length == layout.sample().size()
                && distances.length >= 2
                && distances[0] > 0
                && distances[0] == distances[(int) (0.97 * (distances.length - 1))];
    }

    private void dropUnneeded() {
        Header dated = roles.get(TimeRole.DATE);
        if (dated != null) {
            roles.keySet().removeAll(EnumSet.range(TimeRole.YEAR, TimeRole.DOY));
            if (layout.cellsOf(dated)
                    .anyMatch(cell -> cell.matches(".*\\d:\\d.*|\\d{9,}.*|\\d{5}[.,]\\d+|.*\\dT\\d.*"))) {
                roles.keySet().retainAll(Set.of(TimeRole.DATE));
            } else if (roles.size() == 1 && dated.index() + 1 < layout.headers().size()) {
                Header next = layout.headers().get(dated.index() + 1);
                // Only a time of day that changes from row to row within a date: not a daily table's sunrise.
                if (layout.mostly(next, ClockColumn.TIME_OF_DAY.asMatchPredicate())
                        && layout.cellsOf(dated).distinct().count()
                                < layout.sample().size()) {
                    roles.put(TimeRole.TIME, next);
                }
            }
        }
        boolean hasClock = roles.containsKey(TimeRole.TIME)
                || roles.containsKey(TimeRole.HHMM)
                || roles.containsKey(TimeRole.MINUTE_OF_DAY);
        if (!hasClock
                && !roles.containsKey(TimeRole.HOUR)
                && roles.containsKey(TimeRole.MINUTE)
                && countsMinutesOfTheDay(roles.get(TimeRole.MINUTE))) {
            roles.put(TimeRole.MINUTE_OF_DAY, roles.get(TimeRole.MINUTE));
        }
        if (!roles.containsKey(TimeRole.HOUR) || hasClock) {
            roles.keySet().removeAll(EnumSet.range(TimeRole.HOUR, TimeRole.SECOND));
        }
    }

    /** In a daily table, "min" is a minimum, and does not count up in even steps. */
    private boolean countsMinutesOfTheDay(Header minute) {
        int[] values =
                layout.cellsOf(minute).limit(3).mapToInt(DateParser::number).toArray();
        return values.length == 3
                && values[0] >= 0
                && values[1] > values[0]
                && values[2] - values[1] == values[1] - values[0]
                && roles.entrySet().stream()
                        .filter(role -> role.getKey() != TimeRole.MINUTE)
                        .allMatch(role -> layout.cellsOf(role.getValue())
                                        .limit(2)
                                        .distinct()
                                        .count()
                                == 1);
    }
}
