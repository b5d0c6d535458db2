package org.solqc.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines cells up in columns for a terminal. */
public final class TextTable {
    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts a table; {@code alignment} has {@code l} or {@code r} for each column, and its last letter repeats. */
    public TextTable(String alignment, Object... headings) {
        this.alignment = alignment;
        if (headings.length > 0) {
            row(headings);
        }
    }

    public void row(Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> Names.printable(String.valueOf(cell)))
                .toList());
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                boolean right = alignment.charAt(Math.min(i, alignment.length() - 1)) == 'r';
                line.append(right ? padding + row.get(i) : row.get(i) + padding).append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
