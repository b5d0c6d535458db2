package org.solqc.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.input.columns.HeaderWords;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.DateParser;
import org.solqc.input.time.TimeRole;
import org.solqc.series.UnitSpellings;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** Makes a table's headers from its first lines: from one line or several, with a row of units, or from none. */
final class HeaderReader {
    private static final int MOST_ROWS_UNDER_HEADER = 5;

    private final TextHead head;
    private final TableFormat format;
    private final FileReading file;
    private final char[] separators;
    private final int skipped;

    HeaderReader(TextHead head, TableFormat format, FileReading file) {
        this.head = head;
        this.format = format;
        this.file = file;
        this.skipped = (int)
                Math.min((long) head.start() + format.skipLines(), head.lines().size());
        Character given = format.separator();
        this.separators = given == null ? HeaderSearch.SEPARATORS : new char[] {given};
    }

    TableLayout read() {
        if (format.get("headers").isPresent()) {
            return described(format.get("headers").texts());
        }
        if (format.get("header_lines").isPresent()) {
            return onLines(format.get("header_lines"));
        }
        return new ColumnLines(head, format).layout(separators).orElseGet(this::searched);
    }

    private TableLayout searched() {
        Set<String> names = new HashSet<>();
        file.options.columns.values().stream()
                .map(InputOptions.Named::header)
                .filter(name -> !name.matches("#\\d+"))
                .forEach(name -> names.add(Header.keyOf(name)));
        file.options.headers.values().forEach(headers -> headers.forEach(header -> names.add(Header.keyOf(header))));
        file.wanted.names().forEach(variable -> names.add(Header.keyOf(variable)));
        names.remove("");
        HeaderSearch.PossibleHeader best = new HeaderSearch(
                        head,
                        format.ownHeaders()
                                .or(header -> names.contains(header.key()) || names.contains(header.fullKey())),
                        header -> HeaderWords.variableOf(header, file).isPresent())
                .best(separators, skipped);
        boolean mereTitle = best != null
                && best.score() == 0
                && best.firstRow() < head.lines().size()
                && 2 * best.cells()
                        <= head.cells(best.firstRow(), best.separator()).size();
        if (best == null || mereTitle) {
            return numbered();
        }
        List<String> texts = head.cells(best.line(), best.separator());
        return withRowsBelow(
                completed(best.separator() == Cells.SPACES ? joinBrackets(texts) : texts, best),
                best.separator(),
                best.line(),
                best.line() + 1);
    }

    /** With the group that stands over a header, if that makes it something else, and a blank over R's names of rows. */
    private List<String> completed(List<String> texts, HeaderSearch.PossibleHeader table) {
        List<String> names = new ArrayList<>(texts);
        List<String> above = table.line() > skipped && table.separator() != Cells.SPACES
                ? head.cells(table.line() - 1, table.separator())
                : List.of();
        Pattern group = Vocabulary.file("layouts").get("other_groups").pattern();
        for (int i = 1; i < Math.min(above.size(), names.size()); i++) {
            names.set(i, group.matcher(above.get(i)).matches() ? above.get(i) + " " + names.get(i) : names.get(i));
        }
        List<List<String>> rows = filledLines()
                .filter(line -> line >= table.firstRow())
                .limit(3)
                .mapToObj(line -> {
                    Cells cells = new Cells(file.name);
                    TableRows.split(head.lines().get(line), table.separator(), line + 1L, cells);
                    return cells.texts();
                })
                .toList();
        boolean hasTime = Header.allOf(names).stream()
                .anyMatch(header -> TimeRole.of(header).isPresent());
        boolean unnamedFirst = rows.size() > 1
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).size() == names.size() + 1
                                && ((rows.get(i)
                                                        .get(0)
                                                        .equals(String.valueOf(DateParser.number(rows.get(0)
                                                                        .get(0))
                                                                + i))
                                                && rows.get(i).stream().skip(1).anyMatch(RowLooks::isDateLike))
                                        || (!hasTime
                                                && table.separator() != ','
                                                && RowLooks.isDateLike(
                                                        rows.get(i).get(0)))));
        return unnamedFirst ? Stream.concat(Stream.of(""), names.stream()).toList() : names;
    }

    private TableLayout described(List<String> headers) {
        char separator = separators[separators.length - 1];
        for (int line : filledLines().filter(line -> line >= skipped).limit(1).toArray()) {
            for (char other : separators) {
                List<String> cells = head.cells(line, separator);
                boolean better = (cells.size() < headers.size()
                                && head.cells(line, other).size() > cells.size())
                        || (!cells.isEmpty() && cells.get(0).endsWith(String.valueOf(other)));
                separator = better ? other : separator;
            }
        }
        return TableLayout.of(head, separator, Header.allOf(headers), skipped, skipped);
    }

    /** The headers of a table that has none are #1, #2 and so on. */
    private TableLayout numbered() {
        for (char separator : separators) {
            int[] rows = filledLines()
                    .filter(line -> line >= skipped && RowLooks.isRow(head.cells(line, separator)))
                    .toArray();
            if (rows.length > 0 && 2L * rows.length >= filledLines().count() - rows[0]) {
                Cells cells = new Cells(file.name);
                int width = 0;
                for (int line : rows) {
                    TableRows.split(head.lines().get(line), separator, line + 1L, cells);
                    width = Math.max(width, cells.filled());
                }
                file.notes.assume("The table has no header, so its columns are called #1 to #" + width + ".");
                return TableLayout.of(
                        head,
                        separator,
                        Header.allOf(IntStream.rangeClosed(1, width)
                                .mapToObj(number -> "#" + number)
                                .toList()),
                        rows[0],
                        rows[0]);
            }
        }
        throw file.at(1)
                .problem(
                        "no table was found. It needs a row for each time, and is best given a header such as 'time,ghi,dni,dhi'.");
    }

    private TableLayout onLines(YamlValue numbers) {
        int[] filled = filledLines().toArray();
        int[] lines = numbers.items().stream()
                .mapToInt(number -> {
                    if (!(number.number() >= 1 && number.number() <= filled.length)) {
                        throw file.at(0)
                                .problem("has no line " + number.text()
                                        + ", where its format has the header. Check --format.");
                    }
                    return filled[(int) number.number() - 1];
                })
                .sorted()
                .toArray();
        if (lines.length == 0) {
            throw numbers.place().problem("'header_lines' is empty. Give the numbers of the lines, such as [1, 2].");
        }
        int last = lines[lines.length - 1];
        char separator = Cells.SPACES;
        for (int i = separators.length - 1; i >= 0; i--) {
            separator =
                    separators.length == 1 || head.cells(last, separators[i]).size() > 2 ? separators[i] : separator;
        }
        List<String> texts = new ArrayList<>();
        for (int line : lines) {
            List<String> cells = separator == Cells.SPACES && lines.length > 1
                    ? wordsOverColumns(line, last)
                    : head.cells(line, separator);
            for (int i = 0; i < cells.size(); i++) {
                if (i == texts.size()) {
                    texts.add("");
                }
                texts.set(i, (texts.get(i) + " " + cells.get(i)).strip());
            }
        }
        return withRowsBelow(texts, separator, lines[0], last + 1);
    }

    /** In a table that is lined up with spaces, a word belongs to the first column that ends after the word begins. */
    private List<String> wordsOverColumns(int line, int lastHeaderLine) {
        Pattern word = Pattern.compile("\\S+");
        int[] ends = filledLines()
                .filter(row -> row > lastHeaderLine && RowLooks.isRow(head.cells(row, Cells.SPACES)))
                .limit(1)
                .flatMap(row -> word.matcher(head.lines().get(row)).results().mapToInt(MatchResult::end))
                .toArray();
        String[] cells = new String[Math.max(1, ends.length)];
        Arrays.fill(cells, "");
        word.matcher(head.lines().get(line)).results().forEach(found -> {
            int before = (int)
                    Arrays.stream(ends).filter(end -> end <= found.start()).count();
            cells[Math.min(before, cells.length - 1)] += " " + found.group();
        });
        return Arrays.stream(cells).map(String::strip).toList();
    }

    /** The lines between the header and the rows may hold units, or more of the names. */
    private TableLayout withRowsBelow(List<String> texts, char separator, int headerLine, int below) {
        List<String> names = new ArrayList<>(texts);
        List<List<String>> unitRows = new ArrayList<>();
        int firstRow = below;
        for (int extra = 0; firstRow < head.lines().size() && extra < MOST_ROWS_UNDER_HEADER; firstRow++) {
            List<String> cells = head.cells(firstRow, separator);
            if (cells.stream()
                    .anyMatch(
                            cell -> RowLooks.isDateLike(cell) || (!cell.equals("1") && RowLooks.isNumberLike(cell)))) {
                break;
            }
            extra += cells.isEmpty() ? 0 : 1;
            List<String> units = cells.stream()
                    .map(cell -> cell.replaceAll("^[\\[(]|[])]$", ""))
                    .toList();
            if (!cells.equals(texts) && isRowOfUnits(units)) {
                if (separator == Cells.SPACES && units.size() != names.size()) {
                    throw file.at(firstRow + 1L)
                            .problem(
                                    "these units cannot be matched to the " + names.size()
                                            + " columns. Give every column a unit or a dash, or remove the line and use --unit.");
                }
                unitRows.add(units);
            } else if (!cells.equals(texts) && separator != Cells.SPACES) {
                tellApart(names, cells);
            }
        }
        List<Header> headers = new ArrayList<>(Header.allOf(names));
        for (List<String> units : unitRows) {
            for (int i = 0; i < Math.min(units.size(), headers.size()); i++) {
                headers.set(i, headers.get(i).with(new Header.Remark(units.get(i), true)));
            }
        }
        return TableLayout.of(
                head,
                separator,
                Legend.addUnits(headers, head.lines().subList(0, headerLine), separator, file),
                headerLine,
                firstRow);
    }

    /** A logger's row of Avg, Min and Max is not a row of units, though min is one. */
    private boolean isRowOfUnits(List<String> cells) {
        boolean statistics = cells.stream().anyMatch(cell -> cell.matches("(?i)avg|mean|max|std"));
        return cells.stream()
                .anyMatch(cell -> (UnitSpellings.find(cell).isPresent()
                                && !cell.equals("Min")
                                && !(statistics && cell.equals("min")))
                        || cell.matches(".*[A-Za-z]/[A-Za-z].*")
                        || (UnitSpellings.findAny(cell).isEmpty()
                                && file.unitOf(cell).isPresent()));
    }

    /** Where a header is blank or stands twice, as "Temp" over "Max" and "Avg", the line below completes it. */
    private static void tellApart(List<String> names, List<String> below) {
        Map<String, Long> counts = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        for (int i = 0; i < Math.min(names.size(), below.size()); i++) {
            if (names.get(i).isEmpty() || counts.getOrDefault(names.get(i), 0L) > 1) {
                names.set(i, (names.get(i) + " " + below.get(i)).strip());
            }
        }
    }

    private IntStream filledLines() {
        return IntStream.range(head.start(), head.lines().size())
                .filter(line -> !head.lines().get(line).matches("[\\s,;|\"]*"));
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
}
