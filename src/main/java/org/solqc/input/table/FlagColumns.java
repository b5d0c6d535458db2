package org.solqc.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.input.columns.ColumnChoice;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.RepeatedWarning;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.series.Estimates;
import org.solqc.series.Sample;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** Reads the flags that a table's source gave its values, as WRDC's numbers, and the methods that filled them. */
final class FlagColumns {
    private static final byte QUESTIONABLE = 1;
    private static final int MOST_REMEMBERED = 1000;

    private final TableLayout layout;
    private final FileReading file;
    private final int[] columns;
    private final int[] methodColumns;
    private final Pattern noMethod = Vocabulary.file("flags").get("no_method").pattern();
    private final List<Meanings> meanings = new ArrayList<>();
    private final byte[] flags;
    private final RepeatedWarning unknown = new RepeatedWarning();

    /** The WRDC flag for each text of a flag column, as a format or {@code vocabulary/flags.yaml} gives it. */
    private static final class Meanings {
        private final Map<String, Byte> byText = new HashMap<>();
        private final Map<Pattern, Byte> byPattern = new LinkedHashMap<>();

        Meanings(YamlValue yaml) {
            yaml.get("wrdc").entries().forEach((own, wrdc) -> byText.put(own, digit(wrdc)));
            yaml.get("patterns").entries().forEach((regex, wrdc) -> byPattern.put(wrdc.pattern(regex), digit(wrdc)));
        }

        private static byte digit(YamlValue wrdc) {
            if (!wrdc.text().matches("\\d")) {
                throw wrdc.place().problem("a WRDC flag is a digit from 0 to 9.");
            }
            return Byte.parseByte(wrdc.text());
        }

        @Nullable
        Byte of(String cell) {
            String text = cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
            Byte flag = byText.get(text);
            if (flag == null) {
                flag = byPattern.entrySet().stream()
                        .filter(entry -> entry.getKey().matcher(text).matches())
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
                if (flag != null && byText.size() < MOST_REMEMBERED) {
                    byText.put(text, flag);
                }
            }
            return flag;
        }
    }

    FlagColumns(
            List<ColumnChoice.Use> uses,
            TableLayout layout,
            TableFormat format,
            ColumnChoice choice,
            FileReading file) {
        this.layout = layout;
        this.file = file;
        YamlValue described =
                format.get("flags").with("suffix", "column", "next_column", "variables", "wrdc", "patterns");
        columns = new int[uses.size()];
        methodColumns = new int[uses.size()];
        for (int i = 0; i < columns.length; i++) {
            ColumnChoice.Use use = uses.get(i);
            Optional<Header> header =
                    described.isPresent() ? describedColumn(use, described) : withKeyOf(use, "flag", layout);
            Optional<YamlValue> scheme = header.flatMap(
                    found -> described.isPresent() ? Optional.of(described) : ownScheme(found, use, format));
            columns[i] = scheme.isPresent() ? header.orElseThrow().index() : -1;
            meanings.add(new Meanings(scheme.orElse(described)));
            header.filter(found -> scheme.isPresent() || format.name().equals("solqc"))
                    .ifPresent(choice::claim);
            Optional<Header> methods = withKeyOf(use, "fill", layout)
                    .filter(found ->
                            scheme.isPresent() || layout.cellsOf(found).noneMatch(cell -> cell.matches("[-+.,\\d].*")));
            methods.ifPresent(choice::claim);
            methodColumns[i] = methods.map(Header::index).orElse(-1);
        }
        boolean any = IntStream.concat(Arrays.stream(columns), Arrays.stream(methodColumns))
                .anyMatch(column -> column >= 0);
        flags = new byte[any ? columns.length : 0];
    }

    private Optional<Header> describedColumn(ColumnChoice.Use use, YamlValue described) {
        if (described.get("variables").isPresent()
                && !described.get("variables").texts().contains(use.column().variable())) {
            return Optional.empty();
        }
        if (described.get("next_column").isTrue()) {
            return layout.headers().stream().skip(use.index() + 1L).findFirst();
        }
        return described.get("column").isPresent()
                ? layout.named(described.get("column").texts())
                : withKeyOf(use, Header.keyOf(described.get("suffix").textOr("flag")), layout);
    }

    /** The flag of ghi_total is ghi_flag. */
    static Optional<Header> withKeyOf(ColumnChoice.Use use, String suffix, TableLayout layout) {
        List<String> keys =
                List.of(use.header().key() + suffix, use.header().key().replaceFirst("total$", "") + suffix);
        return layout.headers().stream()
                .filter(other -> other.index() != use.index() && keys.contains(other.key()))
                .findFirst();
    }

    /** Which of solqc's own schemes a column is in, if any. */
    private Optional<YamlValue> ownScheme(Header header, ColumnChoice.Use use, TableFormat format) {
        YamlValue schemes = Vocabulary.file("flags").get("schemes");
        Optional<YamlValue> named = header.remarks().stream()
                .flatMap(remark -> schemes.find(Names.lower(remark.text())).stream())
                .findFirst();
        if (named.isPresent()
                || !header.remarks().isEmpty()
                || layout.cellsOf(header).findAny().isEmpty()) {
            return named;
        }
        // Totals and estimates head their flags without the scheme's name; nothing else puts digits beside an energy.
        boolean summed =
                (use.column().unit().isEnergy() || use.column().unit().symbol().equals("h"))
                        && !use.header().remarks().isEmpty();
        String scheme = format.name().equals("solqc")
                        && summed
                        && layout.cellsOf(header).allMatch(cell -> cell.matches("\\d"))
                ? "wrdc"
                : "words";
        Meanings known = new Meanings(schemes.get(scheme));
        if (!layout.cellsOf(header).allMatch(cell -> known.of(cell) != null)) {
            return Optional.empty();
        }
        if (!file.options.ignoreSourceFlags) {
            file.notes.assume(
                    scheme.equals("wrdc")
                            ? Names.quote(header.text())
                                    + " was read as WRDC flags, as solqc writes them beside totals. If not, give --ignore-source-flags."
                            : "The file's own flags were kept, so a value that it calls bad or suspect stays so. To judge afresh, give --ignore-source-flags.");
        }
        return Optional.of(schemes.get(scheme));
    }

    /** The codes of a row, in an array that the next call reuses; empty if the table has none. */
    byte[] read(Cells cells) {
        for (int i = 0; i < flags.length; i++) {
            String text = columns[i] < 0 ? "" : cells.text(columns[i]);
            Byte flag = text.isEmpty() ? null : meanings.get(i).of(text);
            if (flag == null && !text.isEmpty() && !text.matches("NA|NaN|-9{3,}(\\.0)?")) {
                unknown.add(cells.line(), text);
                flag = QUESTIONABLE;
            }
            String method = methodColumns[i] < 0 ? "" : cells.text(methodColumns[i]);
            flags[i] = Sample.sourceCode(
                    flag == null ? Sample.NO_FLAG : flag,
                    method.isEmpty() || noMethod.matcher(method).matches()
                            ? Estimates.NONE
                            : file.notes.numberOf(method));
        }
        return flags;
    }

    void finish() {
        unknown.report(file, "source flag", "of unknown meaning taken as questionable");
    }
}
