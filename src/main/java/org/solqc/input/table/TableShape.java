package org.solqc.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.support.text.Names;

/**
 * A table as it is read: only the rows that are asked for, one for each time, and a column for each variable.
 *
 * @param spent the file's columns that went into the new ones
 * @param unnamed the column of values of a table that does not say what they are
 * @param scattered whether each row holds only one of its time's variables
 */
record TableShape(
        TableLayout layout, List<Header> spent, @Nullable Header unnamed, boolean scattered) {
    static TableShape of(TextHead head, TableFormat format, FileReading file) throws IOException {
        TableLayout layout = new HeaderReader(head, format, file).read();
        if (layout.sample().isEmpty()) {
            throw layout.headerPlace()
                    .problem("there is a header but no rows. Check that the export or download finished.");
        }
        refuseCommaInBothJobs(layout, format, file);
        List<Header> spent = new ArrayList<>();
        for (Map.Entry<String, String> condition : file.facts().where.entrySet()) {
            Header header =
                    Header.require(condition.getKey(), new Place("--where", 0), layout.headers(), layout.headerPlace());
            layout = only(head, layout, header, condition.getValue());
            spent.add(header);
        }
        Header unnamed = null;
        Optional<TimeAcross> across = TimeAcross.of(layout.headers(), format, file);
        if (across.isPresent()) {
            layout = across.get().reshape(head, layout, file);
            spent.addAll(across.get().parts().keySet());
            unnamed = layout.headers().get(layout.headers().size() - 1);
        }
        Optional<VariableRows> rows = VariableRows.of(layout, format, file);
        if (rows.isPresent()) {
            spent.addAll(rows.get().spent());
            return new TableShape(rows.get().reshape(head, layout, file), spent, null, true);
        }
        return new TableShape(
                unnamed == null ? UnitsInRows.movedUp(head, layout, file) : layout, spent, unnamed, false);
    }

    private static TableLayout only(TextHead head, TableLayout layout, Header header, String value) throws IOException {
        Set<String> others = new LinkedHashSet<>();
        TableLayout kept = layout.reshaped(head, List.of(), visitor -> cells -> {
            String cell = cells.text(header.index());
            if (cell.equalsIgnoreCase(value) || cell.equals(value + ".0")) {
                return visitor.test(cells);
            }
            if (others.size() < 100 && !cell.isEmpty()) {
                others.add(Names.printable(cell));
            }
            return true;
        });
        if (kept.sample().isEmpty()) {
            throw layout.headerPlace()
                    .problem("no row has " + Names.quote(value) + " under " + Names.quote(header.text())
                            + ". Correct that with --where. " + Names.suggest(value, others));
        }
        return kept;
    }

    /** Said before anything about the header, which such a file garbles too. */
    private static void refuseCommaInBothJobs(TableLayout layout, TableFormat format, FileReading file) {
        long tooWide = layout.sample().stream()
                .filter(row -> row.size() > layout.headers().size())
                .count();
        if (layout.separator() == ','
                && !format.get("extra_fields").isTrue()
                && 2 * tooWide > layout.sample().size()) {
            throw layout.tooManyCells(
                    file.at(layout.linesBeforeRows() + 1L),
                    layout.sample().stream().mapToInt(List::size).max().orElseThrow());
        }
    }
}
