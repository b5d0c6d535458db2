package org.solqc.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solqc.input.columns.ColumnChoice;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.RepeatedWarning;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.series.Sample;
import org.solqc.series.Unit;
import org.solqc.support.text.Names;

/** Reads the flags that a table's source gave its values, as WRDC's numbers. */
final class FlagColumns {
    private static final Map<String, Byte> DIGITS =
            IntStream.range(0, 10).boxed().collect(Collectors.toMap(String::valueOf, Integer::byteValue));

    private final int[] columns;
    private final List<Map<String, Byte>> meanings = new ArrayList<>();
    private final byte[] flags;
    private final RepeatedWarning unknown = new RepeatedWarning();

    FlagColumns(
            List<ColumnChoice.Use> uses,
            TableLayout layout,
            TableFormat format,
            ColumnChoice choice,
            FileReading file) {
        columns = new int[uses.size()];
        for (int i = 0; i < columns.length; i++) {
            ColumnChoice.Use use = uses.get(i);
            String suffix = format.flagSuffix();
            Set<String> keys = suffix.isEmpty()
                    ? Set.copyOf(List.of(
                            use.header().key() + "flag", use.header().key().replaceFirst("total$", "") + "flag"))
                    : Set.of(use.header().key() + Header.keyOf(suffix));
            Header header = layout.headers().stream()
                    .filter(other -> keys.contains(other.key()))
                    .findFirst()
                    .orElse(null);
            boolean fromSource = header != null && (!suffix.isEmpty() || isWrdc(header, use, layout, format, file));
            columns[i] = header != null && fromSource ? header.index() : -1;
            meanings.add(suffix.isEmpty() ? DIGITS : format.wrdcFlags());
            if (header != null && (fromSource || format.name().equals("solqc"))) {
                choice.claim(header);
            }
        }
        flags = new byte[Arrays.stream(columns).anyMatch(column -> column >= 0) ? columns.length : 0];
    }

    /** Totals and estimates head their flags without the scheme's name; nothing else puts digits beside an energy. */
    private static boolean isWrdc(
            Header header, ColumnChoice.Use use, TableLayout layout, TableFormat format, FileReading file) {
        if (header.remarks().stream().anyMatch(remark -> remark.text().equalsIgnoreCase("wrdc"))) {
            return true;
        }
        boolean summed = (use.column().unit().isEnergy() || use.column().unit() == Unit.HOURS)
                && !use.header().remarks().isEmpty();
        boolean ours = format.name().equals("solqc")
                && summed
                && header.remarks().isEmpty()
                && layout.sample().stream()
                        .allMatch(row -> header.index() < row.size() && DIGITS.containsKey(row.get(header.index())));
        if (ours && !file.options.ignoreSourceFlags) {
            file.notes.assume(
                    Names.quote(header.text())
                            + " was read as WRDC flags, as solqc writes them beside totals. If not, give --ignore-source-flags.");
        }
        return ours;
    }

    /** The flags of a row, in an array that the next call reuses; empty if the table has none. */
    byte[] read(Cells cells) {
        for (int i = 0; i < flags.length; i++) {
            String text = columns[i] < 0 ? "" : cells.text(columns[i]);
            Byte flag = meanings.get(i).get(text.endsWith(".0") ? text.substring(0, text.length() - 2) : text);
            if (flag == null && !text.isEmpty()) {
                unknown.add(cells.line(), text);
                flag = 1;
            }
            flags[i] = flag == null ? Sample.NO_FLAG : flag;
        }
        return flags;
    }

    void finish(FileReading file) {
        unknown.report(file, "source flag", "of unknown meaning taken as questionable");
    }
}
