package org.solqc.input.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.input.columns.ColumnChoice;
import org.solqc.input.columns.MissingMarkers;
import org.solqc.input.columns.NumberCells;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.RepeatedWarning;
import org.solqc.input.spool.SpooledPart;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.ClosingMidnights;
import org.solqc.input.time.Stamp;
import org.solqc.input.time.StampParser;
import org.solqc.series.Label;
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
    private final boolean scattered;
    private final TextLines textLines;
    private final RepeatedWarning shortLines = new RepeatedWarning();
    private final ClosingMidnights midnights = new ClosingMidnights();
    private final RepeatedWarning movedMidnights = new RepeatedWarning();
    private int fewestCells;
    private long shortRows;

    /** A line with too few cells: cut off by the logger if it turns out to be the last. */
    private @Nullable Cells heldBack;

    TableReader(TextHead head, TableFormat format, FileReading file) throws IOException {
        this.head = head;
        this.file = file;
        TableShape shape = TableShape.of(head, format, file);
        layout = shape.layout();
        scattered = shape.scattered();
        file.kind = scattered ? SpooledPart.Kind.SCATTERED : SpooledPart.Kind.ROWS;
        mostCells = format.get("extra_fields").isTrue()
                ? Integer.MAX_VALUE
                : layout.headers().size();
        // Where notes stand beside some rows, the others are shorter and yet whole.
        fewestCells = mostCells < Integer.MAX_VALUE
                ? mostCells
                : layout.sample().stream()
                        .limit(layout.sample().size() - 1L)
                        .filter(RowLooks::isRow)
                        .mapToInt(List::size)
                        .reduce(layout.headers().size(), Math::min);

        time = TimeColumnSearch.find(head, layout, file, format);
        station = new TableStation(head, layout, format, file);
        parser = settleClock(format);

        ColumnChoice choice = new ColumnChoice(
                file, layout.headers(), layout.headerPlace(), new TablePreview(head, layout, time, parser, file));
        Stream.of(
                        time.headers(),
                        station.headers(),
                        shape.spent(),
                        labelColumn().stream().toList())
                .flatMap(Collection::stream)
                .forEach(choice::claim);
        format.choose(choice, layout.headers());
        Optional.ofNullable(shape.unnamed()).ifPresent(choice::takeIfSunlight);
        List<ColumnChoice.Use> uses = choice.withRawColumns(
                choice.finish(),
                use -> format.name().equals("solqc")
                        && FlagColumns.withKeyOf(use, "flag", layout).isPresent());
        flags = new FlagColumns(uses, layout, format, choice, file);
        choice.reportUnused();

        InputOptions facts = file.facts();
        columns = uses.stream().mapToInt(ColumnChoice.Use::index).toArray();
        markers = uses.stream()
                .map(use -> new MissingMarkers(use.column().model(), facts.missing))
                .toArray(MissingMarkers[]::new);
        conversions = new DoubleUnaryOperator[columns.length];
        holdsText = new boolean[columns.length];
        for (int i = 0; i < columns.length; i++) {
            holdsText[i] = uses.get(i).column().text();
            DoubleUnaryOperator described =
                    format.conversionOf(uses.get(i).column().variable());
            conversions[i] = described != null
                    ? described
                    : new ColumnLines(head, format).conversionOf(uses.get(i).header(), layout);
        }
        values = new double[columns.length];
        numbers = new NumberCells(facts.decimalMark, layout.sample());
        textLines = new TextLines(head, layout, time, station, uses, format, file);
        file.begin(uses.stream().map(ColumnChoice.Use::column).toList());
    }

    private StampParser settleClock(TableFormat format) throws IOException {
        TimeHeaders.zone(time.headers(), format).ifPresent(zone -> file.declared.zone = zone);
        if (file.facts().zone == null) {
            time.useZoneColumn();
        }
        TimeHeaders.label(time.headers())
                .or(() -> file.declared.label == null ? time.label() : Optional.empty())
                .ifPresent(label -> file.declared.label = label);
        labelColumn()
                .flatMap(header -> layout.cellsOf(header).findFirst())
                .filter(word -> word.matches("start|middle|end"))
                .ifPresent(
                        word -> file.declared.label = Names.constant(Label.class, "label", word, layout.headerPlace()));
        StampParser settled = new StampParser(DateOrders.settle(head, layout, time, file));
        if (format.get("zenith_column").isPresent()) {
            station.settleLongitudeSign(format.get("zenith_column").text(), time, settled);
        }
        if (time.hasShortYears() && !file.headersOnly) {
            DateOrders.settleCentury(head, layout, time, settled, file);
        }
        return settled;
    }

    private Optional<Header> labelColumn() {
        return layout.named(List.of(Label.COLUMN));
    }

    void read() throws IOException {
        TableRows.forEach(head, layout, cells -> {
            line(cells);
            return true;
        });
        if (heldBack != null && file.rows == 0) {
            row(heldBack);
        } else if (heldBack != null) {
            file.warn(
                    heldBack.line(),
                    "the last line is cut off, and was left out: " + Names.quote(textOf(heldBack)) + ".");
        }
        numbers.finish(file);
        flags.finish();
        textLines.finish();
        movedMidnights.report(file, "midnight", "after the other rows of the same date taken as 24:00");
        if (file.facts().label == null && file.clock.countsUpTo24()) {
            file.declared.label = Label.END;
            file.notes.assume(
                    "Each stamp was taken as the end of its interval, since the hours run up to 24. If not, give --label.");
        }
        shortLines.report(file, "row", "with too few fields, whose last values are taken as missing");
    }

    private void line(Cells cells) {
        boolean timed = time.read(cells, parser, stamp);
        if (!timed && textLines.isText(cells)) {
            return;
        }
        if (heldBack != null) {
            Cells earlier = heldBack;
            heldBack = null;
            shortRow(earlier);
            timed = time.read(cells, parser, stamp);
        }
        if (cells.count() < fewestCells) {
            heldBack = cells.snapshot();
        } else if (timed) {
            add(cells);
        } else {
            row(cells);
        }
    }

    private String textOf(Cells cells) {
        return String.join(String.valueOf(layout.separator()), cells.texts());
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
            shortLines.add(cells.line(), textOf(cells));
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
                                            + (StampParser.WITH_EXPONENT
                                                            .matcher(text)
                                                            .matches()
                                                    ? " is a time that a spreadsheet has rounded, and its digits are lost. Use the file as it was before it was saved."
                                                    : " is not a date or time that solqc can read. Correct it, or describe it with --date-format."));
        }
        add(cells);
    }

    private void add(Cells cells) {
        if (cells.filled() > mostCells) {
            throw layout.tooManyCells(cells.place(), cells.filled());
        }
        station.checkRow(cells);
        if (scattered
                && columns.length > 0
                && Arrays.stream(columns).allMatch(column -> cells.start(column) == cells.end(column))) {
            return;
        }
        for (int i = 0; i < columns.length; i++) {
            double value = holdsText[i]
                    ? file.codeOf(cells.text(columns[i]), cells.line())
                    : numbers.read(cells, columns[i], markers[i]);
            DoubleUnaryOperator conversion = conversions[i];
            values[i] = conversion == null ? value : conversion.applyAsDouble(value);
        }
        if (midnights.mend(stamp)) {
            movedMidnights.add(cells.line(), time.text(cells));
        }
        file.add(stamp, cells.line(), values, flags.read(cells));
    }
}
