package org.solqc.input.table;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.input.columns.Aliases;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** A table with a row for each variable, which is read as if it had a column for each. */
record VariableRows(Header name, Header value, @Nullable Header unit) {
    private static final int MOST_NAMES = 1000;

    static Optional<VariableRows> of(TableLayout layout, TableFormat format, FileReading file) {
        YamlValue described = format.get("rows_by_variable").with("name", "value", "unit");
        YamlValue names =
                described.isPresent() ? described : Vocabulary.file("layouts").get("rows_by_variable");
        Optional<Header> unit = layout.named(names.get("unit").texts());
        if (described.isPresent()) {
            Function<String, Header> required = key -> Header.require(
                    described.get(key).text(), described.place(), layout.headers(), layout.headerPlace());
            return Optional.of(new VariableRows(required.apply("name"), required.apply("value"), unit.orElse(null)));
        }
        return layout.named(names.get("value").texts())
                .filter(value -> layout.headers().stream()
                        .noneMatch(header -> Aliases.variableOf(header).isPresent()))
                .filter(value -> file.options.columns.values().stream()
                        .noneMatch(named ->
                                Header.named(named.header(), layout.headers()).contains(value)))
                .flatMap(value -> layout.named(names.get("name").texts())
                        .map(name -> new VariableRows(name, value, unit.orElse(null))));
    }

    List<Header> spent() {
        return Stream.of(name, value, unit).filter(Objects::nonNull).toList();
    }

    /** With one more column for each name. A row fills one of them, and rows of one stamp are joined later. */
    TableLayout reshape(TextHead head, TableLayout layout, FileReading file) throws IOException {
        Map<String, String> units = unitsByName(head, layout);
        List<String> names = List.copyOf(units.keySet());
        List<Header> added = IntStream.range(0, names.size())
                .mapToObj(i -> {
                    Header header = Header.of(layout.headers().size() + i, names.get(i));
                    String stated = units.getOrDefault(names.get(i), "");
                    return stated.isEmpty()
                            ? value.remarks().stream()
                                    .findFirst()
                                    .map(header::with)
                                    .orElse(header)
                            : header.with(new Header.Remark(stated, true));
                })
                .toList();
        Cells row = new Cells(file.name);
        return layout.reshaped(
                head, Legend.addUnits(added, layout.preamble(), layout.separator(), file), visitor -> cells -> {
                    int own = isRow(cells, layout) ? names.indexOf(cells.text(name.index())) : -1;
                    if (own < 0) {
                        return visitor.test(cells);
                    }
                    layout.copyInFull(cells, row);
                    String text = cells.text(value.index());
                    for (int i = 0; i < names.size(); i++) {
                        row.add(i != own ? "" : text.isEmpty() ? "NaN" : text);
                    }
                    return visitor.test(row);
                });
    }

    private Map<String, String> unitsByName(TextHead head, TableLayout layout) throws IOException {
        Map<String, String> units = new LinkedHashMap<>();
        TableRows.forEach(head, layout, cells -> {
            if (isRow(cells, layout)) {
                String variable = cells.text(name.index());
                String stated = unit == null ? "" : cells.text(unit.index());
                String earlier = units.merge(variable, stated, (first, later) -> first.isEmpty() ? later : first);
                if (!stated.isEmpty() && !stated.equals(earlier) && unit != null) {
                    throw cells.place()
                            .problem(Names.quote(variable) + " is in " + Names.quote(stated) + " here, and in "
                                    + Names.quote(earlier) + " above. Split the file here, and name both parts.");
                }
                if (units.size() > MOST_NAMES) {
                    throw cells.place()
                            .problem("column " + Names.quote(name.text()) + " names more than " + MOST_NAMES
                                    + " variables, which is the limit. Keep the rows that you need.");
                }
            }
            return true;
        });
        return units;
    }

    private boolean isRow(Cells cells, TableLayout layout) {
        String variable = cells.text(name.index());
        return cells.count() > value.index()
                && !variable.isEmpty()
                && !variable.equals(layout.headers().get(name.index()).text())
                && !cells.text(0).startsWith("#");
    }
}
