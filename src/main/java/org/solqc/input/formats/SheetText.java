package org.solqc.input.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.solqc.input.text.Header;
import org.solqc.input.time.DateParser;
import org.solqc.input.time.StampParser;
import org.solqc.input.time.TimeRole;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/** Writes an xlsx sheet out as tab-separated text, one line for each row, so that it is read like any other table. */
final class SheetText {
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_PADDING = 1000;
    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|general");

    private final boolean counts1904;
    private final Map<String, String> timeLetters = new HashMap<>();

    /** The columns that have a date as text, a true date, and a true date past the 12th of its month. */
    private final BitSet textDates = new BitSet();

    private final BitSet trueDates = new BitSet();
    private final BitSet lateDates = new BitSet();

    private final BitSet headedAsTime = new BitSet();
    private long emptyFormulas;

    SheetText(boolean counts1904) {
        this.counts1904 = counts1904;
    }

    List<String> warnings() {
        return Stream.concat(
                        Stream.of(
                                        Names.count(emptyFormulas, "cell")
                                                + " with a formula and no stored result taken as missing. Open the workbook in a spreadsheet and save it, which stores the results.")
                                .filter(text -> emptyFormulas > 0),
                        swappedDates())
                .toList();
    }

    /** A spreadsheet in another locale makes dates of the texts that it can read, and gets day and month the wrong way round. */
    private Stream<String> swappedDates() {
        return textDates.stream()
                .filter(column -> trueDates.get(column) && !lateDates.get(column))
                .mapToObj(
                        column -> "column " + (column + 1)
                                + " mixes dates that are text with dates that the spreadsheet converted, none of them after the 12th of a month."
                                + " It has probably swapped their day and month, which puts those rows on the wrong date. Import the original file again, with that column as text.");
    }

    /** Returns whether the sheet had anything in it. */
    boolean write(Sheet sheet, Path text) throws IOException {
        boolean any = false;
        try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(text), UTF_8));
                Stream<Row> rows = sheet.openStream()) {
            out.write('\uFEFF');
            int line = 1;
            int widest = 0;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
                    out.write('\n');
                }
                for (int i = 0; i < row.getCellCount(); i++) {
                    String cell = row.getOptionalCell(i).map(this::textOf).orElse("");
                    any |= !cell.isEmpty();
                    out.append(cell).append('\t');
                }
                // A sheet stores no empty cells at the end of a row, which must not look like a cut-off line.
                out.append("\t".repeat(Math.max(0, widest - row.getCellCount())))
                        .append('\n');
                widest = Math.max(widest, Math.min(row.getCellCount(), MOST_PADDING));
                line++;
            }
        }
        return any;
    }

    private String textOf(Cell cell) {
        boolean numeric = cell.getType() == CellType.NUMBER
                || (cell.getType() == CellType.FORMULA && cell.getValue() instanceof BigDecimal);
        if (!numeric || cell.getRawValue() == null) {
            if (cell.getType() == CellType.FORMULA
                    && !(cell.getValue() instanceof String)
                    && cell.getText().isEmpty()) {
                emptyFormulas++;
            }
            if (counts1904
                    && TimeRole.of(Header.of(0, cell.getText()))
                            .filter(role -> role == TimeRole.TIME || role == TimeRole.DATE)
                            .isPresent()) {
                headedAsTime.set(cell.getColumnIndex());
            }
            if (cell.getText().length() >= 6
                    && Character.isDigit(cell.getText().charAt(0))
                    && !DateParser.possibleOrders(cell.getText()).isEmpty()) {
                textDates.set(cell.getColumnIndex());
            }
            return Names.printable(
                            cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText())
                    .replace('"', '\'');
        }
        String format = cell.getDataFormatString();
        String letters = format == null
                ? ""
                : timeLetters.computeIfAbsent(
                        format,
                        key -> LITERALS.matcher(Names.lower(key)).replaceAll("").replaceAll("[^ydhs]", ""));
        double number = Double.parseDouble(cell.getRawValue());
        if (format != null
                && letters.isEmpty()
                && LITERALS.matcher(format).replaceAll("").contains("%")) {
            return Decimals.exact(Decimals.denoise(100 * number)) + "%";
        }
        // A number of days that is not formatted as a date still counts from the workbook's own first day.
        boolean bareDays = headedAsTime.get(cell.getColumnIndex()) && number > 10_000;
        if ((letters.isEmpty() && !bareDays) || !(number >= 0 && number < 200_000)) {
            return cell.getRawValue();
        }
        long seconds = Math.round(number * 86_400);
        if (number <= 1) {
            return seconds == 86_400
                    ? "24:00"
                    : LocalTime.ofSecondOfDay(seconds).toString();
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC)
                .minusDays(StampParser.WORKBOOK_EPOCH - (counts1904 ? DAYS_FROM_1900_TO_1904 : 0));
        trueDates.set(cell.getColumnIndex());
        if (time.getDayOfMonth() > 12) {
            lateDates.set(cell.getColumnIndex());
        }
        return seconds % 86_400 == 0 && !letters.contains("h")
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
