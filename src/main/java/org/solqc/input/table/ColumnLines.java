package org.solqc.input.table;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.input.columns.NumberCells;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.series.Quantity;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** Lines of a title that list something for each column, as in "fields = time ghi dni" and "units = - W/m2 W/m2". */
final class ColumnLines {
    private static final int MOST_TITLE_LINES = 200;

    private final TextHead head;
    private final YamlValue patterns;

    ColumnLines(TextHead head, TableFormat format) {
        this.head = head;
        YamlValue described = format.get("column_lines").with("headers", "units", "scale", "offset");
        this.patterns =
                described.isPresent() ? described : Vocabulary.file("layouts").get("column_lines");
    }

    /** The table, if such a line has a header for each cell of the first row. */
    Optional<TableLayout> layout(char[] separators) {
        if (cells("headers", Cells.SPACES, MOST_TITLE_LINES).isEmpty()) {
            return Optional.empty();
        }
        for (char separator : separators) {
            List<String> names = cells("headers", separator, MOST_TITLE_LINES);
            int firstRow = names.size() < 2
                    ? -1
                    : IntStream.range(0, head.lines().size())
                            .filter(line -> isRow(line, separator, names.size()))
                            .findFirst()
                            .orElse(-1);
            // A comment may list the columns above a header of the usual kind.
            if (firstRow > 0
                    && head.lines().get(firstRow - 1).matches("\\s*([#\\[].*|\\w+\\s*[=:].*)")
                    && cells("headers", separator, firstRow).equals(names)) {
                List<String> units = cells("units", separator, firstRow);
                List<Header> headers = Header.allOf(names).stream()
                        .map(header -> units.size() == names.size()
                                ? header.with(new Header.Remark(units.get(header.index()), true))
                                : header)
                        .toList();
                return Optional.of(TableLayout.of(head, separator, headers, firstRow, firstRow));
            }
        }
        return Optional.empty();
    }

    /** Times the title's scale for a column and plus its offset; null where they change nothing. */
    @Nullable
    DoubleUnaryOperator conversionOf(Header header, TableLayout layout) {
        double scale = number("scale", header, layout, 1);
        double offset = number("offset", header, layout, 0);
        return (scale == 1 && offset == 0) || leadsAwayFromItsUnit(header, scale, offset, layout)
                ? null
                : value -> Decimals.denoise(value * scale + offset);
    }

    /** NEAD states the unit of the numbers as they stand, and its scale leads from that to SI. Hundredths of a per cent look the same, but are larger. */
    private static boolean leadsAwayFromItsUnit(Header header, double scale, double offset, TableLayout layout) {
        return header.remarks().stream()
                .flatMap(remark -> UnitSpellings.findAny(remark.text()).stream())
                .anyMatch(stated -> Vocabulary.file("units").get("si").texts().stream()
                                .map(Unit::of)
                                .anyMatch(si -> si.quantity() == stated.quantity()
                                        && DoubleStream.of(0, 1)
                                                .allMatch(value -> Math.abs(si.toStandard(value * scale + offset, 1)
                                                                - stated.toStandard(value, 1))
                                                        < 1e-6))
                        && !(stated.quantity() == Quantity.HUMIDITY
                                && layout.mostly(header, cell -> cell.matches("[2-9]\\d\\d|\\d{4,}"))));
    }

    private double number(String key, Header header, TableLayout layout, double otherwise) {
        List<String> cells = cells(key, layout.separator(), layout.linesBeforeRows());
        if (cells.isEmpty()) {
            return otherwise;
        }
        if (header.index() >= cells.size()
                || !NumberCells.PLAIN.matcher(cells.get(header.index())).matches()) {
            throw layout.headerPlace()
                    .problem("the title's line of the " + key + " has no number for " + Names.quote(header.text())
                            + ". Give it one for each column.");
        }
        return Double.parseDouble(cells.get(header.index()));
    }

    private boolean isRow(int line, char separator, int width) {
        Cells cells = new Cells(head.source().name());
        TableRows.split(head.lines().get(line), separator, line + 1L, cells);
        return cells.count() == width
                && cells.filled() > 0
                && Character.isDigit((cells.text(0) + " ").charAt(0))
                && !head.lines().get(line).contains("=");
    }

    private List<String> cells(String key, char separator, int lines) {
        return patterns.find(key)
                .flatMap(pattern -> TableFormat.grouped(pattern, "")
                        .matcher(head.text(lines))
                        .results()
                        .findFirst())
                .map(found -> {
                    Cells cells = new Cells(head.source().name());
                    cells.split(String.valueOf(found.group(1)), separator, 0);
                    return cells.texts();
                })
                .orElse(List.of());
    }
}
