package org.solqc.input.table;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solqc.input.columns.Aliases;
import org.solqc.input.columns.HeaderWords;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.DateParser;
import org.solqc.input.time.TimeRole;
import org.solqc.support.yaml.YamlValue;

/**
 * A table with a column for each hour or month, which is read as if it had a row for each.
 *
 * @param parts the time of day or the month of each such column
 */
record TimeAcross(TimeRole role, Map<Header, String> parts) {
    /** The header of the column that the values are put in. */
    static final String VALUES = "values";

    private static final Pattern HOUR = Pattern.compile(
            "(?i)(?:h|hr|he|hour)?[ _]?(\\d\\d?)(?::?([0-5]\\d)(?::00)?)? ?h?(?: ?[-–] ?\\d\\d?(?::\\d\\d)?)?");
    private static final int FEWEST_COLUMNS = 12;

    /** Whether a line that is mostly numbers is such a header, and not a row. */
    static boolean isHeader(List<String> cells) {
        return cells.size() > FEWEST_COLUMNS
                && TimeRole.of(Header.of(0, cells.get(0))).isPresent()
                && hours(Header.allOf(cells), HOUR).size() >= FEWEST_COLUMNS;
    }

    static Optional<TimeAcross> of(List<Header> headers, TableFormat format, FileReading file) {
        YamlValue described = format.get("across").with("hours");
        Map<Header, String> hours = hours(
                headers,
                described
                        .find("hours")
                        .map(pattern -> TableFormat.grouped(pattern, ""))
                        .orElse(HOUR));
        Map<Header, String> months = new LinkedHashMap<>();
        headers.stream()
                .filter(header -> header.key().matches("[a-z]+") && DateParser.month(header.key()) > 0)
                .forEach(header -> months.put(header, header.key()));
        boolean hasYear =
                headers.stream().anyMatch(header -> TimeRole.of(header).equals(Optional.of(TimeRole.YEAR)));
        TimeAcross across = months.size() == 12 && hasYear
                ? new TimeAcross(TimeRole.MONTH, months)
                : new TimeAcross(TimeRole.HHMM, hours);
        boolean namedByUser = file.options.columns.values().stream()
                .anyMatch(
                        named -> Header.named(named.header(), headers).stream().anyMatch(across.parts::containsKey));
        return Optional.of(across)
                .filter(found -> !namedByUser && found.parts.size() >= (described.isPresent() ? 1 : FEWEST_COLUMNS));
    }

    /** None unless the hours rise from column to column. */
    private static Map<Header, String> hours(List<Header> headers, Pattern pattern) {
        Map<Header, String> hours = new LinkedHashMap<>();
        int previous = -1;
        for (Header header : headers) {
            Matcher time = pattern.matcher(header.text());
            if (time.matches() && time.group(1) != null) {
                String minutes = time.groupCount() > 1 && time.group(2) != null ? time.group(2) : "00";
                int minute = 60 * DateParser.number(time.group(1)) + DateParser.number(minutes);
                boolean closesDay = minute == 0 && previous >= 23 * 60;
                minute = closesDay ? 24 * 60 : minute;
                if (minute <= previous || minute > 24 * 60) {
                    return Map.of();
                }
                previous = minute;
                hours.put(header, minute / 60 + ":" + minutes);
            }
        }
        return hours;
    }

    /** With two more columns: the hour or month, and {@link #VALUES}. */
    TableLayout reshape(TextHead head, TableLayout layout, FileReading file) throws IOException {
        int width = layout.headers().size();
        Header values = Legend.addUnits(
                        List.of(Header.of(width + 1, VALUES)), layout.preamble(), layout.separator(), file)
                .get(0);
        // The title may name the variable and its unit, as a header would.
        Header named = layout.preamble().stream()
                .map(line -> Header.of(width + 1, line.replaceAll("^[\\s#\"]+|[\\s,;\"]+$", "")))
                .filter(title -> Aliases.variableOf(title)
                        .or(() -> HeaderWords.variableOf(title, file))
                        .isPresent())
                .findFirst()
                .map(title -> values.remarks().isEmpty()
                        ? title
                        : title.with(values.remarks().get(0)))
                .filter(title -> file.options.columns.values().stream()
                        .noneMatch(column -> column.header().equals(VALUES)))
                .orElse(values);
        Cells row = new Cells(file.name);
        return layout.reshaped(head, List.of(Header.of(width, role.toString()), named), visitor -> cells -> {
            if (!RowLooks.isRow(cells.texts()) && !RowLooks.isDateLike(cells.text(0))) {
                return visitor.test(cells);
            }
            for (Map.Entry<Header, String> part : parts.entrySet()) {
                layout.copyInFull(cells, row);
                row.add(part.getValue());
                row.add(cells.text(part.getKey().index()));
                if (!visitor.test(row)) {
                    return false;
                }
            }
            return true;
        });
    }
}
