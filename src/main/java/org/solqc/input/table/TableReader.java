package org.solqc.input.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.columns.Aliases;
import org.solqc.input.columns.ColumnChoice;
import org.solqc.input.columns.MissingMarkers;
import org.solqc.input.columns.NumberCells;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.RepeatedWarning;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.Stamp;
import org.solqc.input.time.StampParser;
import org.solqc.support.text.Names;

/** Reads the rows of a delimited table, and decides what to do with the lines that are not rows. */
final class TableReader {
    private final TextHead head;
    private final FileReading file;
    private final TableLayout layout;
    private final TimeColumns time;
    private final StampParser parser;
    private final TableStation station;
    private final NumberCells numbers;
    private final FlagColumns flags;
    private final int[] columns;
    private final boolean[] holdsText;
    private final MissingMarkers[] markers;
    private final @Nullable DoubleUnaryOperator[] conversions;
    private final int mostCells;
    private final Stamp stamp = new Stamp();
    private final double[] values;
    private final RepeatedWarning textLines = new RepeatedWarning();
    private final RepeatedWarning shortLines = new RepeatedWarning();
    private int fewestCells;
    private long shortRows;

    /** A line with too few cells: cut off by the logger if it turns out to be the last. */
    private @Nullable Cells heldBack;

    TableReader(TextHead head, TableFormat format, FileReading file) throws IOException {
        this.head = head;
        this.file = file;
        layout = TableLayout.find(head, format, file);
        if (layout.sample().isEmpty()) {
            throw layout.headerPlace()
                    .problem("there is a header but no rows. Check that the export or download finished.");
        }
        mostCells = format.allowsExtraFields()
                ? Integer.MAX_VALUE
                : layout.headers().size();
        fewestCells = layout.headers().size();
        refuseCommaInBothJobs();
        time = TimeColumns.find(layout, file, format);
        station = new TableStation(head, layout, format, file);
        time.zone(format.zonesByHeader()).ifPresent(zone -> file.declared.zone = zone);
        parser = new StampParser(DateOrders.settle(head, layout, time, file));
        format.zenithColumn().ifPresent(header -> station.settleLongitudeSign(header, time, parser));

        ColumnChoice choice = new ColumnChoice(file, layout.headers(), time.headers(), layout.headerPlace());
        station.idColumn().ifPresent(choice::claim);
        List<ColumnChoice.Use> uses = choice.choose(format.columns(), format.usesAliases());
        flags = new FlagColumns(uses, layout, format, choice, file);
        choice.reportUnused();
        List<String> missing = file.options.over(file.declared).missing;
        List<String> variables =
                uses.stream().map(use -> use.column().variable()).toList();
        columns = uses.stream().mapToInt(ColumnChoice.Use::index).toArray();
        markers = variables.stream()
                .map(variable -> new MissingMarkers(file.wanted.modelOf(variable), missing))
                .toArray(MissingMarkers[]::new);
        conversions = new DoubleUnaryOperator[columns.length];
        holdsText = new boolean[columns.length];
        for (int i = 0; i < columns.length; i++) {
            holdsText[i] = uses.get(i).column().text();
            conversions[i] = format.converts(variables.get(i)) ? format.conversionOf(variables.get(i)) : null;
        }
        values = new double[columns.length];
        numbers = new NumberCells(format.decimalMark(), layout.sample());
        file.begin(uses.stream().map(ColumnChoice.Use::column).toList());
    }

    /** Said before anything about the header, which such a file garbles too. */
    private void refuseCommaInBothJobs() {
        if (layout.separator() == ','
                && 2
                                * layout.sample().stream()
                                        .filter(row -> row.size() > mostCells)
                                        .count()
                        > layout.sample().size()) {
            throw tooManyCells(
                    file.at(layout.linesBeforeRows() + 1L),
                    layout.sample().stream().mapToInt(List::size).max().orElseThrow());
        }
    }

    private SolqcException tooManyCells(Place place, int count) {
        return place.problem(
                "rows have up to " + count + " fields here, but the header names " + mostCells + " columns. "
                        + (layout.separator() == ','
                                ? "If the comma is both the separator and the decimal mark, the values cannot be told apart: export the file again with semicolons or decimal points."
                                : "Mend the line, or give every column a header."));
    }

    void read() throws IOException {
        TableRows.forEach(head, layout, this::line);
        if (heldBack != null && file.rows == 0) {
            row(heldBack);
        } else if (heldBack != null) {
            file.warn(
                    heldBack.line(),
                    "the last line is cut off, and was left out: " + Names.quote(String.join(" ", heldBack.texts()))
                            + ".");
        }
        numbers.finish(file);
        flags.finish(file);
        textLines.report(file, "line", "of text among the rows passed over");
        shortLines.report(file, "row", "with too few fields, whose last values are taken as missing");
    }

    private boolean line(Cells cells) {
        boolean timed = time.read(cells, parser, stamp);
        if (!timed && isText(cells)) {
            return true;
        }
        if (heldBack != null) {
            Cells earlier = heldBack;
            heldBack = null;
            shortRow(earlier);
            timed = time.read(cells, parser, stamp);
        }
        if (cells.count() < fewestCells) {
            heldBack = new Cells(file.name);
            heldBack.copy(cells);
        } else if (timed) {
            add(cells);
        } else {
            row(cells);
        }
        return true;
    }

    private void shortRow(Cells cells) {
        if (layout.separator() == Cells.SPACES) {
            throw cells.place()
                    .problem("this row has " + cells.count() + " fields for "
                            + layout.headers().size()
                            + " columns, and spaces cannot show which are missing. Mend or delete the line.");
        }
        row(cells);
        if (Arrays.stream(columns).anyMatch(column -> column >= cells.count())) {
            shortLines.add(cells.line(), String.join(" ", cells.texts()));
        }
        // Where most rows leave out their empty ends, a short last line is no sign of damage.
        if (++shortRows > Math.max(1, file.rows / 100)) {
            fewestCells = cells.count();
        }
    }

    private void row(Cells cells) {
        if (!time.read(cells, parser, stamp)) {
            String text = time.text(cells);
            throw cells.place()
                    .problem(
                            text.isEmpty()
                                    ? "this row has values but no time. Give it one, or delete the line."
                                    : Names.quote(text)
                                            + " is not a date or time that solqc can read. Correct it, or describe it with --date-format.");
        }
        add(cells);
    }

    private void add(Cells cells) {
        if (cells.filled() > mostCells) {
            throw tooManyCells(cells.place(), cells.filled());
        }
        station.checkRow(cells);
        for (int i = 0; i < columns.length; i++) {
            double value = holdsText[i]
                    ? file.codeOf(cells.text(columns[i]), cells.line())
                    : numbers.read(cells, columns[i], markers[i]);
            DoubleUnaryOperator conversion = conversions[i];
            values[i] = conversion == null ? value : conversion.applyAsDouble(value);
        }
        file.add(stamp, cells.line(), values, flags.read(cells));
    }

    /** Whether a line without a time is a comment, a title, a footer or a repeated header, and not a damaged row. */
    private boolean isText(Cells cells) {
        List<String> texts = cells.texts();
        String first =
                texts.stream().filter(text -> !text.isEmpty()).findFirst().orElseThrow();
        if (isHeader(cells) || first.startsWith("#") || repeatsTop(cells)) {
            return true;
        }
        String when = time.text(cells);
        boolean hasValues = Arrays.stream(columns)
                .anyMatch(column -> NumberCells.PLAIN
                        .matcher(cells.text(column).replace(',', '.'))
                        .matches());
        boolean labelled = first.matches(
                "(?i)(total|sum|mean|average|avg|min|max|minimum|maximum|median|count)s?\\b.*|\\D*[:=].*");
        if (!labelled && (hasValues || when.matches("\\d.*"))) {
            return false;
        }
        station.checkTitle(cells);
        textLines.add(cells.line(), String.join(" ", texts));
        return true;
    }

    private boolean isHeader(Cells cells) {
        List<String> keys = cells.texts().stream().map(Header::keyOf).toList();
        List<String> expected = layout.headers().stream()
                .map(header -> Header.keyOf(header.text()))
                .toList();
        boolean namesTime = Header.allOf(cells.texts()).stream()
                .anyMatch(header ->
                        time.headers().stream().anyMatch(own -> own.key().equals(header.key())));
        boolean namesValue = Header.allOf(cells.texts()).stream()
                .anyMatch(header -> Aliases.variableOf(header).isPresent()
                        || Arrays.stream(columns)
                                .anyMatch(column ->
                                        layout.headers().get(column).key().equals(header.key())));
        if (String.join("", keys).equals(String.join("", expected))) {
            return true;
        }
        if (namesTime && namesValue && !cells.text(0).startsWith("#") && !repeatsTop(cells)) {
            throw cells.place()
                    .problem(
                            "a second header starts here, with other columns or units than the first. Split the file here, and name both parts.");
        }
        return false;
    }

    private boolean repeatsTop(Cells cells) {
        String key = Header.keyOf(String.join("", cells.texts()));
        return head.lines().stream()
                .limit(layout.linesBeforeRows())
                .anyMatch(line -> Header.keyOf(line).equals(key));
    }
}
