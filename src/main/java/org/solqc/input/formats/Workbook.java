package org.solqc.input.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.table.HeaderSearch;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Source;
import org.solqc.input.text.TextHead;
import org.solqc.support.TemporaryFiles;
import org.solqc.support.text.Names;

/** Chooses the sheets of an xlsx workbook that hold its series. */
final class Workbook {
    /** Follows the file's name where the workbook has several sheets. */
    private static final String SHEET = ", sheet ";

    private static final long MOST_UNPACKED = 1L << 30;

    /** Everything but the sheets is held in memory. */
    private static final long MOST_UNPACKED_IN_MEMORY = 24L << 20;

    private static final int MOST_SHEETS = 1000;

    private Workbook() {}

    /** A sheet as text, and its header if it holds a table. */
    private record Written(String name, Source source, Optional<HeaderSearch.Heading> heading) {
        int rank() {
            return heading.map(found -> Math.min(found.known(), 2)).orElse(-1);
        }
    }

    /** The sheet that is asked for; else the first visible one with a known header, and all that have the same. */
    static List<Source> sheetsAsText(
            String name, Path file, ZipFile archive, @Nullable String asked, TemporaryFiles temporary)
            throws IOException {
        checkSize(name, archive);
        try {
            return readInEitherForm(name, file, archive, asked, temporary);
        } catch (SolqcException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new Place(name, 0)
                    .problem(
                            "is not a readable workbook. Open it in a spreadsheet and save it again, as xlsx or CSV.",
                            e);
        }
    }

    private static List<Source> readInEitherForm(
            String name, Path file, ZipFile archive, @Nullable String asked, TemporaryFiles temporary)
            throws IOException {
        try {
            return read(name, file, asked, temporary);
        } catch (SolqcException e) {
            throw e;
        } catch (RuntimeException e) {
            return read(name, StrictWorkbook.relaxed(archive, temporary.add()), asked, temporary);
        }
    }

    private static List<Source> read(String name, Path file, @Nullable String asked, TemporaryFiles temporary)
            throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            List<Sheet> sheets = book.getSheets().toList();
            List<Written> written = new ArrayList<>();
            for (Sheet sheet : candidates(name, sheets, asked)) {
                Path text = temporary.add();
                SheetText writer = new SheetText(book.isDate1904());
                if (writer.write(sheet, text)) {
                    Source source = Source.alone(
                                    sheets.size() == 1 ? name : name + SHEET + Names.printable(sheet.getName()),
                                    () -> Files.newInputStream(text))
                            .warning(writer.warnings());
                    written.add(new Written(
                            sheet.getName(),
                            source,
                            sheets.size() == 1 ? Optional.empty() : HeaderSearch.headingOf(TextHead.of(source))));
                }
            }
            if (written.isEmpty()) {
                throw new SolqcException(name, 0, "is empty. Check that the export or download finished.");
            }
            return sameTables(
                    written,
                    asked != null
                            ? List.of()
                            : sheets.stream()
                                    .filter(sheet -> !isVisible(sheet))
                                    .map(Sheet::getName)
                                    .toList());
        }
    }

    private static List<Sheet> candidates(String name, List<Sheet> sheets, @Nullable String asked) {
        List<Sheet> found = sheets.stream()
                .filter(sheet -> asked == null
                        ? isVisible(sheet)
                        : sheet.getName().strip().equalsIgnoreCase(asked.strip()))
                .toList();
        if (asked != null && found.isEmpty()) {
            throw new SolqcException(
                    name,
                    0,
                    "has no sheet " + Names.quote(asked) + ". "
                            + Names.suggest(
                                    asked,
                                    sheets.stream()
                                            .map(sheet -> Names.printable(sheet.getName()))
                                            .toList()));
        }
        if (found.size() > MOST_SHEETS) {
            throw new SolqcException(
                    name, 0, "has more than " + MOST_SHEETS + " sheets, which is the limit. Choose one with --sheet.");
        }
        return found;
    }

    private static boolean isVisible(Sheet sheet) {
        return sheet.getVisibility() == SheetVisibility.VISIBLE;
    }

    private static List<Source> sameTables(List<Written> sheets, List<String> hidden) {
        Written lead = Collections.max(sheets, Comparator.comparingInt(Written::rank));
        Map<Boolean, List<Written>> byLikeness = sheets.stream()
                .collect(Collectors.partitioningBy(sheet -> sheet.equals(lead)
                        || (lead.rank() >= 0 && sheet.heading().equals(lead.heading()))));
        List<Source> read = new ArrayList<>(byLikeness.getOrDefault(true, List.of()).stream()
                .map(Written::source)
                .toList());
        List<String> others = Stream.concat(
                        byLikeness.getOrDefault(false, List.of()).stream().map(sheet -> Names.quote(sheet.name())),
                        hidden.stream().map(name -> Names.quote(name) + " (hidden)"))
                .toList();
        if (!others.isEmpty()) {
            read.set(
                    0,
                    read.get(0)
                            .warning(List.of("of the other sheets, only those with the same header were read, and not "
                                    + Names.some(others) + ". To read another, give --sheet NAME.")));
        }
        return read;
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
}
