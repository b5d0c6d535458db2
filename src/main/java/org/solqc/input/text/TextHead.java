package org.solqc.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.support.text.Encoding;

/**
 * The first lines of a source, from which its encoding, format and layout are told.
 *
 * @param start the lines above its format's own first one, such as a title that a person added
 */
public record TextHead(Source source, Encoding encoding, List<String> lines, int start) {
    private static final int USUAL_BYTES = 1 << 16;
    private static final int MOST_BYTES = 4 * Cells.LONGEST_LINE;
    private static final int MOST_LINES = 1000;
    private static final int MOST_ADDED_LINES = 6;
    private static final int ENOUGH_LINES = 200;
    private static final int MOST_LINES_IN_A_HEADER = 32;

    public static TextHead of(Source source) throws IOException {
        byte[] bytes = source.firstBytes(USUAL_BYTES);
        Encoding encoding = Encoding.of(bytes);
        String text = encoding.decode(bytes);
        refuseUnlessText(source.name(), bytes, text);
        boolean whole = bytes.length < USUAL_BYTES;
        if (!whole && linesOf(text).limit(ENOUGH_LINES).count() < ENOUGH_LINES) {
            bytes = source.firstBytes(MOST_BYTES);
            text = encoding.decode(bytes);
            whole = bytes.length < MOST_BYTES;
        }
        List<String> lines = new ArrayList<>(linesOf(text).limit(MOST_LINES).toList());
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).length() > Cells.LONGEST_LINE) {
                throw Cells.tooLong(new Place(source.name(), i + 1L));
            }
        }
        if (!whole) {
            lines.remove(lines.size() - 1);
        }
        joinQuotedLineBreaks(lines);
        return new TextHead(source, encoding, lines, 0);
    }

    /** As {@link Lines} counts them. */
    private static Stream<String> linesOf(String text) {
        return text.replace("\r\r\n", "\r\n").lines();
    }

    private static void refuseUnlessText(String name, byte[] bytes, String text) {
        if (Encoding.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new SolqcException(
                    name, 0, "is an old or password-protected workbook. Save it as plain xlsx or as CSV.");
        }
        if (text.isBlank() && bytes.length < USUAL_BYTES) {
            throw new SolqcException(name, 0, "is empty. Check that the export or download finished.");
        }
        int looked = Math.min(text.length(), 2000);
        int controls = 0;
        for (int i = 0; i < looked; i++) {
            char c = text.charAt(i);
            // A logger that loses power leaves a run of NULs, which counts once.
            boolean sameRun = c == 0 && i > 0 && text.charAt(i - 1) == 0;
            controls += c < ' ' && !Character.isWhitespace(c) && c != Cells.DOS_END && !sameRun ? 1 : 0;
        }
        if (controls > Math.max(1, looked / 50) || text.chars().allMatch(c -> c <= ' ')) {
            throw new SolqcException(
                    name,
                    0,
                    "is a binary file, not a table. solqc reads text, xlsx and NetCDF, plain, gzipped or zipped: export the data as CSV.");
        }
    }

    /** A spreadsheet saves a wrapped header as a quoted cell over several lines. The lines keep their numbers. */
    private static void joinQuotedLineBreaks(List<String> lines) {
        for (int first = 0; first < lines.size(); first++) {
            String line = lines.get(first);
            if (line.indexOf('"') < 0 || !leavesQuoteOpen(line) || !line.matches("(.*[,;\t])?\"[^\"]*")) {
                continue;
            }
            for (int last = first + 1; last < Math.min(lines.size(), first + MOST_LINES_IN_A_HEADER); last++) {
                line = line + " " + lines.get(last);
                if (!leavesQuoteOpen(line)) {
                    Collections.fill(lines.subList(first, last), "");
                    lines.set(last, line);
                    break;
                }
            }
        }
    }

    private static boolean leavesQuoteOpen(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    /** From the next line on, if the first is short enough to be a title and not a header or a row. */
    public Optional<TextHead> belowTitleLine() {
        boolean title = start + 1 < lines.size()
                && start < MOST_ADDED_LINES
                && lines.get(start).split("[,;\\t]+|\\s+(?=-?\\d)", 0).length <= 3;
        return title ? Optional.of(new TextHead(source, encoding, lines, start + 1)) : Optional.empty();
    }

    public TextHead firstLines(int count) {
        return new TextHead(source, encoding, lines.subList(0, count), start);
    }

    /** The cells of one of its lines, counted from 0. */
    public List<String> cells(int line, char separator) {
        Cells cells = new Cells(source.name());
        cells.split(lines.get(line), separator, line + 1L);
        return cells.texts();
    }

    /** The first lines as one text, for patterns to search. */
    public String text(int mostLines) {
        StringBuilder text = new StringBuilder();
        for (String line : lines.subList(Math.min(start, mostLines), Math.min(mostLines, lines.size()))) {
            text.append(line, 0, Math.min(line.length(), 2000)).append('\n');
        }
        return text.toString().replace('\u00A0', ' ');
    }

    /** The bytes of the whole text, without a byte-order mark. */
    InputStream open() throws IOException {
        InputStream in = source.open();
        in.skipNBytes(encoding.markLength());
        return in;
    }
}
