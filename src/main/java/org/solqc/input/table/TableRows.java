package org.solqc.input.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Lines;
import org.solqc.input.text.PlainLines;
import org.solqc.input.text.TextHead;
import org.solqc.support.ReadAhead;

/** Goes through the lines below a table's header. */
final class TableRows {
    /** A date and its time with a space between them, which must stay one cell. */
    private static final Pattern SPLIT_STAMP = Pattern.compile("\\d{1,2}:\\d\\d.*|[AaPp][Mm]");

    private TableRows() {}

    /** Shows each line that is not blank to the visitor, until it returns false. */
    static void forEach(TextHead head, TableLayout layout, Predicate<Cells> ofRows) throws IOException {
        Predicate<Cells> visitor = layout.reshaping().apply(ofRows);
        Cells cells = new Cells(head.source().name());
        try (Lines lines = new Lines(head)) {
            while (lines.number() < layout.linesBeforeRows() && lines.next() != null) {
                cells.startLine(lines.number());
            }
            if (layout.separator() == Cells.SPACES) {
                for (String line = lines.next(); line != null; line = lines.next()) {
                    splitAtSpaces(line, lines.number(), layout.fileHeaders().size(), cells);
                    if (cells.filled() > 0 && !visitor.test(cells)) {
                        return;
                    }
                }
            } else {
                forEachDelimited(lines, layout, cells, visitor);
            }
        }
    }

    /** Splits a line of a table whose width is not known yet. */
    static void split(String line, char separator, long number, Cells cells) {
        if (separator == Cells.SPACES) {
            splitAtSpaces(line, number, 0, cells);
        } else {
            cells.split(line, separator, number);
        }
    }

    static void splitAtSpaces(String line, long number, int columns, Cells cells) {
        cells.split(line, Cells.SPACES, number);
        for (int i = 1; i < Math.min(cells.count(), 4) && cells.count() > columns; i++) {
            if (SPLIT_STAMP.matcher(cells.text(i)).matches()) {
                cells.join(--i);
            }
        }
    }

    private static void forEachDelimited(Lines lines, TableLayout layout, Cells cells, Predicate<Cells> visitor)
            throws IOException {
        try (ReadAhead<PlainLines> ahead =
                new ReadAhead<>(() -> lines.nextPlain(layout.separator()), plain -> plain.count() == 0)) {
            for (PlainLines plain = ahead.next(); plain.count() > 0; plain = ahead.next()) {
                if (!forEach(plain, cells, visitor)) {
                    return;
                }
            }
        }
        try (CsvReader<Cells> reader = CsvReader.builder()
                .fieldSeparator(layout.separator())
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(Cells.LONGEST_LINE)
                .build(new Filler(cells, lines.number(), layout), lines.rest())) {
            for (Cells row : reader) {
                if (row.filled() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof RuntimeException ours && !(ours instanceof CsvParseException)) {
                throw ours;
            }
            throw Cells.tooLong(cells.place());
        }
    }

    private static boolean forEach(PlainLines lines, Cells cells, Predicate<Cells> visitor) {
        for (int line = 0; line < lines.count(); line++) {
            lines.show(line, cells);
            if (cells.filled() > 0 && !visitor.test(cells)) {
                return false;
            }
        }
        return true;
    }

    private static final class Filler extends CsvCallbackHandler<Cells> {
        private final Cells cells;
        private final long linesBefore;
        private final TableLayout layout;
        private RecordType type = RecordType.DATA;

        Filler(Cells cells, long linesBefore, TableLayout layout) {
            this.cells = cells;
            this.linesBefore = linesBefore;
            this.layout = layout;
        }

        @Override
        protected void beginRecord(long line) {
            cells.startLine(linesBefore + line);
            type = RecordType.DATA;
        }

        @Override
        protected void addField(char[] text, int offset, int length, boolean quoted) {
            if (quoted) {
                refuseSwallowedRows(text, offset, length);
            } else {
                // A space after the separator hides the quotes from the parser.
                int start = offset;
                while (start < offset + length && text[start] == ' ') {
                    start++;
                }
                if (start < offset + length && text[start] == '"' && start > offset) {
                    String cell = new String(text, offset, length).strip();
                    cells.add(cell.length() > 1 && cell.endsWith("\"") ? cell.substring(1, cell.length() - 1) : cell);
                    return;
                }
            }
            cells.add(text, offset, length);
        }

        /** A note may run over several lines, but a stray quote must not turn the rows below it into a note. */
        private void refuseSwallowedRows(char[] text, int offset, int length) {
            int separators = -1;
            for (int i = offset; i < offset + length; i++) {
                if (text[i] == '\n' || text[i] == '\r') {
                    separators = 0;
                } else if (separators >= 0
                        && text[i] == layout.separator()
                        && ++separators >= layout.fileHeaders().size() - 1) {
                    throw cells.place().problem("a quote opens here and swallows the rows below. Close or remove it.");
                }
            }
        }

        @Override
        protected void setComment(char[] text, int offset, int length) {
            type = RecordType.COMMENT;
        }

        @Override
        protected void setEmpty() {
            type = RecordType.EMPTY;
        }

        @Override
        protected RecordType getRecordType() {
            return type;
        }

        @Override
        protected int getFieldCount() {
            return cells.count();
        }

        @Override
        protected Cells buildRecord() {
            return cells;
        }
    }
}
