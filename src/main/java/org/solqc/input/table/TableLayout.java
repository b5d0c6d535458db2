package org.solqc.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.input.columns.Aliases;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.TimeRole;
import org.solqc.series.Unit;

/**
 * Where the header and the rows of a table are, and what separates its cells.
 *
 * @param preamble the lines above the header
 * @param sample the cells of the first rows
 */
public record TableLayout(
        char separator,
        List<Header> headers,
        Place headerPlace,
        int linesBeforeRows,
        List<String> preamble,
        List<List<String>> sample) {
    private static final char[] SEPARATORS = {'\t', ';', ',', '|', Cells.SPACES};
    private static final int MOST_ROWS_UNDER_HEADER = 5;
    private static final int SAMPLE_ROWS = 60;
    private static final Pattern DATE_LIKE = Pattern.compile(
            "(?i)(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.] ?\\d\\d?[-/.] ?\\d{2,4}|\\d\\d?[- /][a-z]{3,9}[- /]\\d{2,4}|[a-z]{3,9} \\d\\d?,? \\d{4}|(19|20)\\d\\d[01]\\d[0-3]\\d(\\d\\d){0,3})([T _:,].*)?|\\d{4}-[01]\\d");
    private static final Pattern NUMBER_LIKE = Pattern.compile("[-+]?[\\d.,:]*\\d[\\d.,:]*([eE][-+]?\\d+)?");

    /** The line most like a header under one separator; {@code score} counts the names it is known by. */
    private record Candidate(char separator, int line, int score, int cells) {}

    static TableLayout find(TextHead head, TableFormat format, FileReading file) {
        List<String> lines = head.lines();
        if (!format.fixedHeaders().isEmpty()) {
            char separator = format.separator() == null ? Cells.SPACES : format.separator();
            int skipped = Math.min(format.skipLines(), lines.size());
            return of(head, separator, Header.allOf(format.fixedHeaders()), skipped, skipped);
        }
        Set<String> names = new HashSet<>();
        file.options.columns.values().forEach(named -> names.add(Header.keyOf(named.header())));
        format.columns().values().forEach(headers -> headers.forEach(header -> names.add(Header.keyOf(header))));
        file.wanted.names().forEach(variable -> names.add(Header.keyOf(variable)));
        names.remove("");
        Candidate best = best(
                head,
                format.separator() == null ? SEPARATORS : new char[] {format.separator()},
                format.skipLines(),
                names);
        if (best == null) {
            throw file.at(1)
                    .problem(
                            "no header line was found. A table needs one above its rows, such as 'time,ghi,dni,dhi'; for a file without, give a --format file that lists its headers.");
        }
        List<Header> headers = new ArrayList<>(Header.allOf(split(head, best.line(), best.separator())));
        if (best.separator() == Cells.SPACES) {
            headers = new ArrayList<>(Header.allOf(joinBrackets(split(head, best.line(), Cells.SPACES))));
        }
        int firstRow = best.line() + 1;
        for (int extra = 0; firstRow < lines.size() && extra < MOST_ROWS_UNDER_HEADER; firstRow++) {
            List<String> cells = split(head, firstRow, best.separator());
            if (cells.stream()
                    .anyMatch(cell -> isDateLike(cell)
                            || (!cell.equals("1") && NUMBER_LIKE.matcher(cell).matches()))) {
                break;
            }
            extra += cells.isEmpty() ? 0 : 1;
            addUnitsRow(cells, best.separator(), headers, file.at(firstRow + 1L));
        }
        return of(head, best.separator(), headers, best.line(), firstRow).at(file.at(best.line() + 1L));
    }

    public static boolean hasKnownHeader(TextHead head) {
        Candidate best = best(head, SEPARATORS, 0, Set.of());
        return best != null && best.score() > 1;
    }

    private TableLayout at(Place place) {
        return new TableLayout(separator, headers, place, linesBeforeRows, preamble, sample);
    }

    private static TableLayout of(
            TextHead head, char separator, List<Header> headers, int preambleLines, int linesBeforeRows) {
        List<List<String>> sample = new ArrayList<>();
        Cells cells = new Cells(head.source().name());
        for (int i = linesBeforeRows; i < head.lines().size() && sample.size() < SAMPLE_ROWS; i++) {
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
                List.copyOf(headers),
                new Place(head.source().name(), 0),
                linesBeforeRows,
                head.lines().subList(0, preambleLines),
                sample);
    }

    private static @Nullable Candidate best(TextHead head, char[] separators, int skipLines, Set<String> names) {
        Candidate best = null;
        String text = String.join("\n", head.lines());
        for (char separator : separators) {
            // Spaces also split titles and headers into words, so they are the last resort.
            boolean worthTrying = text.indexOf(separator) >= 0 && (separator != Cells.SPACES || best == null);
            Candidate candidate = worthTrying ? bestUnder(separator, head, skipLines, names) : null;
            if (candidate != null
                    && (best == null
                            || candidate.score() > best.score()
                            || (candidate.score() == best.score() && candidate.cells() > best.cells()))) {
                best = candidate;
            }
        }
        return best;
    }

    /** Of the lines of words above the first rows, the one with most known names, or else the first full one. */
    private static @Nullable Candidate bestUnder(char separator, TextHead head, int skipLines, Set<String> names) {
        Candidate best = null;
        int numberLines = 0;
        boolean anyRow = false;
        for (int line = skipLines; line < head.lines().size(); line++) {
            List<String> cells = split(head, line, separator);
            // Under a sure header, a date makes a row even if its values are all missing.
            boolean dated = best != null
                    && best.score() >= 2
                    && cells.stream().anyMatch(TableLayout::isDateLike)
                    && !cells.get(0).startsWith("#");
            if (dated || isRow(cells)) {
                anyRow = true;
                // A title block may have a line or two of numbers of its own.
                if (++numberLines >= 3 || cells.stream().anyMatch(TableLayout::isDateLike)) {
                    break;
                }
            } else if (cells.size() >= 2) {
                numberLines = 0;
                int score = (int) Header.allOf(cells).stream()
                        .filter(header -> isKnown(header, names))
                        .count();
                if (best == null
                        || score > best.score()
                        || (score == best.score() && cells.size() > best.cells())
                        || (score == best.score()
                                && score > 0
                                && head.lines().get(best.line()).startsWith("#"))) {
                    best = new Candidate(separator, line, score, cells.size());
                }
            }
        }
        boolean headerOnly = best != null
                && best.score() >= 2
                && head.lines().stream().skip(best.line() + 1L).noneMatch(line -> line.matches(".*\\d{4}.*"));
        return anyRow || headerOnly ? best : null;
    }

    private static boolean isKnown(Header header, Set<String> names) {
        return names.contains(header.key())
                || names.contains(Header.keyOf(header.text()))
                || TimeRole.of(header).isPresent()
                || Aliases.variableOf(header).isPresent();
    }

    private static boolean isRow(List<String> cells) {
        long dates = cells.stream().limit(8).filter(TableLayout::isDateLike).count();
        long numbers = cells.stream()
                .filter(cell -> cell.length() < 40 && NUMBER_LIKE.matcher(cell).matches())
                .count();
        if (!cells.isEmpty() && cells.get(0).startsWith("#")) {
            return false;
        }
        return (cells.size() >= 2
                        && dates > 0
                        && (isDateLike(cells.get(0))
                                || numbers >= 2
                                || (numbers == 1
                                        && (cells.size() > 2
                                                || NUMBER_LIKE
                                                        .matcher(cells.get(0))
                                                        .matches()))))
                || (numbers >= 2
                        && 2 * numbers
                                > cells.stream().filter(cell -> !cell.isEmpty()).count());
    }

    static boolean isDateLike(String cell) {
        return cell.length() < 60 && DATE_LIKE.matcher(cell).matches();
    }

    private static List<String> split(TextHead head, int line, char separator) {
        Cells cells = new Cells(head.source().name());
        cells.split(head.lines().get(line), separator, line + 1L);
        return cells.texts();
    }

    /** Where spaces separate cells, "ghi [W/m2]" is still one header, and a leading # is none. */
    private static List<String> joinBrackets(List<String> words) {
        List<String> headers = new ArrayList<>();
        for (String word : words) {
            int last = headers.size() - 1;
            if (last >= 0 && (word.matches("[\\[(].*") || headers.get(last).matches(".*[\\[(][^])]*"))) {
                headers.set(last, headers.get(last) + " " + word);
            } else if (!word.equals("#")) {
                headers.add(word);
            }
        }
        return headers;
    }

    private static void addUnitsRow(List<String> cells, char separator, List<Header> headers, Place place) {
        List<String> units =
                cells.stream().map(cell -> cell.replaceAll("^[\\[(]|[])]$", "")).toList();
        // A logger's row of Avg, Min and Max is not a row of units, though min is one.
        if (units.stream()
                .noneMatch(unit -> (Unit.find(unit).isPresent() && !unit.equals("Min"))
                        || unit.matches(".*[A-Za-z]/[A-Za-z].*"))) {
            return;
        }
        if (separator == Cells.SPACES && units.size() != headers.size()) {
            throw place.problem("these units cannot be matched to the " + headers.size()
                    + " columns. Give every column a unit or a dash, or remove the line and use --unit.");
        }
        for (int i = 0; i < Math.min(units.size(), headers.size()); i++) {
            headers.set(i, headers.get(i).with(new Header.Remark(units.get(i), true)));
        }
    }
}
