package org.solqc.input.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.table.TableLayout;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Source;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.StampParser;
import org.solqc.support.text.Names;

/** Writes an xlsx sheet out as tab-separated text, one line for each row, so that it is read like any other table. */
final class Workbook {
    /** Follows the file's name where the workbook has more sheets than the one read. */
    private static final String SHEET = ", sheet ";

    private static final long MOST_UNPACKED = 1L << 30;

    /** Everything but the sheets is held in memory. */
    private static final long MOST_UNPACKED_IN_MEMORY = 24L << 20;

    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_PADDING = 1000;
    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|general");

    private final boolean counts1904;
    private final Map<String, String> timeLetters = new HashMap<>();

    private Workbook(boolean counts1904) {
        this.counts1904 = counts1904;
    }

    /** The first sheet that holds a table with a known header, or else the first sheet. */
    static Source asText(String name, Path file, ZipFile archive, Path text) throws IOException {
        checkSize(name, archive);
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            Workbook writer = new Workbook(book.isDate1904());
            List<Sheet> sheets = book.getSheets().toList();
            Source source = Source.alone(name, () -> Files.newInputStream(text));
            for (Sheet sheet : sheets) {
                if (writer.write(sheet, text)
                        && (sheets.size() == 1 || TableLayout.hasKnownHeader(TextHead.of(source)))) {
                    return sheets.size() == 1
                            ? source
                            : Source.alone(name + SHEET + Names.printable(sheet.getName()), source.opener());
                }
            }
            writer.write(sheets.get(0), text);
            return source;
        } catch (SolqcException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new Place(name, 0)
                    .problem(
                            "is not a readable workbook. Open it in a spreadsheet and save it again, as xlsx or CSV.",
                            e);
        }
    }

    /** Counts the bytes as they unpack, since the sizes that an archive declares can lie. */
    private static void checkSize(String name, ZipFile archive) throws IOException {
        long sheetsLeft = MOST_UNPACKED;
        long othersLeft = MOST_UNPACKED_IN_MEMORY;
        for (ZipEntry entry : Collections.list(archive.entries())) {
            boolean streamed = entry.getName().matches("xl/(worksheets/[^/]*|media/.*|charts/.*|calcChain.xml)");
            long left = streamed ? sheetsLeft : othersLeft;
            long size = entry.getSize() > left ? entry.getSize() : unpackedSize(archive, entry, left);
            if (size > left) {
                throw new SolqcException(
                        name,
                        0,
                        "unpacks to more than the limit for a workbook: 1 GB of sheets and 24 MB of text and styles. Save the sheet as CSV.");
            }
            sheetsLeft -= streamed ? size : 0;
            othersLeft -= streamed ? 0 : size;
        }
    }

    /** Stops counting past {@code most}, and takes a stretch of text too long for any cell as past it. */
    private static long unpackedSize(ZipFile archive, ZipEntry entry, long most) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        long sinceTag = 0;
        boolean xml = entry.getName().endsWith(".xml");
        try (InputStream in = archive.getInputStream(entry)) {
            for (int count = in.read(buffer); count >= 0 && size <= most; count = in.read(buffer)) {
                size += count;
                int lastTag = count - 1;
                while (lastTag >= 0 && buffer[lastTag] != '<') {
                    lastTag--;
                }
                sinceTag = lastTag < 0 ? sinceTag + count : 0;
                if (xml && sinceTag > Cells.LONGEST_LINE) {
                    return Long.MAX_VALUE;
                }
            }
        }
        return size;
    }

    /** Returns whether the sheet had anything in it. */
    private boolean write(Sheet sheet, Path text) throws IOException {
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
        double days = Double.parseDouble(cell.getRawValue());
        if (letters.isEmpty() || !(days >= 0 && days < 200_000)) {
            return cell.getRawValue();
        }
        long seconds = Math.round(days * 86_400);
        if (days <= 1) {
            return seconds == 86_400
                    ? "24:00"
                    : LocalTime.ofSecondOfDay(seconds).toString();
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC)
                .minusDays(StampParser.WORKBOOK_EPOCH - (counts1904 ? DAYS_FROM_1900_TO_1904 : 0));
        return seconds % 86_400 == 0 && !letters.contains("h")
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
