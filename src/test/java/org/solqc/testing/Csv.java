package org.solqc.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads CSV without solqc's own readers. */
public final class Csv {
    private Csv() {}

    public static List<Map<String, String>> parse(String text) {
        return CsvReader.builder().ofNamedCsvRecord(text).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }

    public static List<Map<String, String>> read(Path file) {
        return parse(Texts.read(file));
    }

    public static List<String> column(List<Map<String, String>> rows, String header) {
        return rows.stream()
                .map(row -> Objects.requireNonNull(row.get(header), () -> header + " is not in " + row))
                .toList();
    }

    /** NaN for an empty cell. */
    public static double number(Map<String, String> row, String header) {
        String cell = Objects.requireNonNull(row.get(header), () -> header + " is not in " + row);
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }
}
