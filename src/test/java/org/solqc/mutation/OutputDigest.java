package org.solqc.mutation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.solqc.testing.Csv;

/** What a command wrote, short enough to keep on record and plain enough to read in a diff. */
final class OutputDigest {
    private static final int MOST_WORDS = 16;
    private static final int MOST_NUMBERS = 4;

    private OutputDigest() {}

    /** A table becomes a line for each column. Other text stays, with JSON's members on fewer lines. */
    static String of(List<String> lines) {
        if (lines.isEmpty() || !lines.get(0).matches("[\\w \\[\\]/.%]+(,[\\w \\[\\]/.%]+)+")) {
            return String.join("\n", lines).replaceAll("\n {3,}", " ").replaceAll(" +", " ");
        }
        List<Map<String, String>> rows = Csv.parse(String.join("\n", lines));
        return List.of(lines.get(0).split(",", -1)).stream()
                .map(header -> header + ": " + ofColumn(Csv.column(rows, header)))
                .collect(Collectors.joining("\n"));
    }

    private static String ofColumn(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        Map<String, Long> counts =
                filled.stream().collect(Collectors.groupingBy(cell -> cell, TreeMap::new, Collectors.counting()));
        boolean words = filled.stream().noneMatch(cell -> cell.matches("-?\\d.+"));
        if (counts.size() <= (words ? MOST_WORDS : MOST_NUMBERS)) {
            return counts.toString();
        }
        return filled.stream().allMatch(cell -> cell.matches("-?[\\d.]+"))
                ? filled.size() + " numbers that add up to "
                        + filled.stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add)
                : filled.size() + " texts from " + filled.get(0) + " to " + filled.get(filled.size() - 1);
    }
}
