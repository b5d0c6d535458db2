package org.solqc.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;

/**
 * Where the header and the rows of a table are, and what separates its cells.
 *
 * @param fileHeaders those that the file has
 * @param headers the same, and after them those of the columns that {@code reshaping} adds
 * @param preamble the lines above the header
 * @param sample the cells of the first rows
 * @param reshaping puts itself before a visitor of the rows, to leave rows out or to make others of them
 */
record TableLayout(
        char separator,
        List<Header> fileHeaders,
        List<Header> headers,
        Place headerPlace,
        int linesBeforeRows,
        List<String> preamble,
        List<List<String>> sample,
        UnaryOperator<Predicate<Cells>> reshaping) {
    private static final int SAMPLE_ROWS = 60;

    /** {@code headerLine} and {@code firstRow} are counted from 0. */
    static TableLayout of(TextHead head, char separator, List<Header> headers, int headerLine, int firstRow) {
        List<List<String>> sample = new ArrayList<>();
        Cells cells = new Cells(head.source().name());
        for (int i = firstRow; i < head.lines().size() && sample.size() < SAMPLE_ROWS; i++) {
            if (separator == Cells.SPACES) {
                TableRows.splitAtSpaces(head.lines().get(i), i + 1L, headers.size(), cells);
            } else {
                cells.split(head.lines().get(i), separator, i + 1L);
            }
            if (cells.filled() > 0 && !cells.text(0).startsWith("#")) {
                sample.add(cells.texts());
            }
        }
        return new TableLayout(
                separator,
                headers,
                headers,
                new Place(head.source().name(), headerLine + 1L),
                firstRow,
                head.lines().subList(0, headerLine),
                sample,
                UnaryOperator.identity());
    }

    /** With more columns, and rows that go through one more change. */
    TableLayout reshaped(TextHead head, List<Header> added, UnaryOperator<Predicate<Cells>> change) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        TableLayout layout = new TableLayout(
                separator,
                fileHeaders,
                Stream.concat(headers.stream(), added.stream()).toList(),
                headerPlace,
                linesBeforeRows,
                preamble,
                rows,
                visitor -> reshaping.apply(change.apply(visitor)));
        TableRows.forEach(
                head,
                layout,
                cells -> cells.text(0).startsWith("#") || (rows.add(cells.texts()) && rows.size() < SAMPLE_ROWS));
        return layout;
    }

    TableLayout withHeaders(List<Header> others) {
        return new TableLayout(
                separator, fileHeaders, others, headerPlace, linesBeforeRows, preamble, sample, reshaping);
    }

    /** The cells of a column among the first rows, without the empty ones. */
    Stream<String> cellsOf(Header header) {
        return sample.stream()
                .filter(row -> header.index() < row.size())
                .map(row -> row.get(header.index()))
                .filter(cell -> !cell.isEmpty());
    }

    boolean mostly(Header header, Predicate<String> test) {
        return 2 * cellsOf(header).limit(20).filter(test).count()
                > cellsOf(header).limit(20).count();
    }

    /** The first header that one of these names stands for. */
    Optional<Header> named(List<String> names) {
        return names.stream()
                .flatMap(name -> Header.named(name, headers).stream())
                .findFirst();
    }

    SolqcException tooManyCells(Place place, int count) {
        return place.problem(
                "rows have up to " + count + " fields here, but the header names " + fileHeaders.size() + " columns. "
                        + (separator == ','
                                ? "If the comma is both the separator and the decimal mark, the values cannot be told apart: export the file again with semicolons or decimal points."
                                : "Mend the line, or give every column a header."));
    }

    /** Starts a reshaped row with the cells of the file's, one for each header. */
    void copyInFull(Cells from, Cells to) {
        if (from.filled() > headers.size()) {
            throw tooManyCells(from.place(), from.filled());
        }
        to.startLine(from.line());
        for (int i = 0; i < headers.size(); i++) {
            to.add(from, i);
        }
    }
}
