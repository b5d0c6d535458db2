package org.solqc.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.series.Quantity;
import org.solqc.series.UnitSpellings;

/** Moves units that stand in the rows up to the headers: "870.5 W/m2" in a cell, or a column of units beside the values. */
final class UnitsInRows {
    private static final Pattern WITH_UNIT = Pattern.compile("([-+]?[\\d.,]*\\d)\\h*([^\\d\\s.,:/+-].{0,12})");

    private UnitsInRows() {}

    static TableLayout movedUp(TextHead head, TableLayout layout, FileReading file) throws IOException {
        Map<Integer, String> inCells = new HashMap<>();
        List<Header> headers = new ArrayList<>();
        for (Header header : layout.headers()) {
            Optional<String> own = only(layout.cellsOf(header)
                            .filter(cell ->
                                    Character.isDigit(cell.charAt(cell.length() > 1 && cell.charAt(0) == '-' ? 1 : 0)))
                            .map(cell -> Optional.of(WITH_UNIT.matcher(cell))
                                    .filter(Matcher::matches)
                                    .map(found -> found.group(2))
                                    .orElse("")))
                    .filter(unit -> UnitSpellings.findAny(unit)
                            .filter(found -> found.quantity() != Quantity.DURATION)
                            .isPresent());
            own.ifPresent(unit -> inCells.put(header.index(), unit));
            headers.add(own.or(() -> inNextColumn(header, layout, file))
                    .map(unit -> header.with(new Header.Remark(unit, true)))
                    .orElse(header));
        }
        Cells row = new Cells(file.name);
        return (inCells.isEmpty()
                        ? layout
                        : layout.reshaped(head, List.of(), visitor -> cells -> {
                            row.startLine(cells.line());
                            for (int i = 0; i < cells.count(); i++) {
                                String unit = inCells.getOrDefault(i, "");
                                String text = cells.text(i);
                                row.add(text.endsWith(unit) ? text.substring(0, text.length() - unit.length()) : text);
                            }
                            return visitor.test(row);
                        }))
                .withHeaders(headers);
    }

    private static Optional<String> inNextColumn(Header header, TableLayout layout, FileReading file) {
        return layout.headers().stream()
                .skip(header.index() + 1L)
                .limit(1)
                .filter(next -> next.key().matches("(" + Pattern.quote(header.key()) + ")?(units?|einheit)"))
                .findFirst()
                .flatMap(next -> only(layout.cellsOf(next)))
                .filter(unit -> file.unitOf(unit).isPresent() || UnitSpellings.isForeign(unit));
    }

    private static Optional<String> only(Stream<String> texts) {
        List<String> distinct = texts.distinct().limit(2).toList();
        return distinct.size() == 1 ? Optional.of(distinct.get(0)) : Optional.empty();
    }
}
