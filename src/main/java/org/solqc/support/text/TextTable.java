package org.solqc.support.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines cells up in columns for a terminal. */
public final class TextTable {
    private final String alignment;
    private final boolean hasHeadings;
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts a table; {@code alignment} has {@code l} or {@code r} for each column, and its last letter repeats. */
    public TextTable(String alignment, Object... headings) {
        this.alignment = alignment;
        this.hasHeadings = headings.length > 0;
        if (headings.length > 0) {
            row(headings);
        }
    }

    public void row(Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> Names.printable(String.valueOf(cell)))
                .toList());
    }

    /** The headings, if there are any, and then the rows. */
    public List<List<String>> rows() {
        return rows;
    }

    public boolean hasHeadings() {
        return hasHeadings;
    }

    public boolean isRight(int column) {
        return alignment.charAt(Math.min(column, alignment.length() - 1)) == 'r';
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
                line.append(isRight(i) ? padding + row.get(i) : row.get(i) + padding)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
