package org.solqc.input.table;

import java.util.List;
import java.util.regex.Pattern;

/** Tells a row of data from a line of words by how its cells look. */
final class RowLooks {
    private static final Pattern DATE_LIKE = Pattern.compile(
            "(?i)(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.] ?\\d\\d?[-/.] ?\\d{2,4}|\\d\\d?[- /][a-z]{3,9}[- /]\\d{2,4}|([a-z]{3},? )?[a-z]{3,9} \\d\\d?,? \\d{4}|(19|20)\\d\\d[01]\\d[0-3]\\d(\\d\\d){0,3}(\\.0)?)([T _:,].*)?|\\d{4}-[01]\\d|\\d{4}[年년] ?\\d\\d?[月월].*");
    private static final Pattern NUMBER_LIKE = Pattern.compile("[-+]?[\\d.,:]*\\d[\\d.,:]*([eE][-+]?\\d+)?");

    private RowLooks() {}

    static boolean isNumberLike(String cell) {
        return cell.length() < 40 && NUMBER_LIKE.matcher(cell).matches();
    }

    static boolean isDateLike(String cell) {
        return cell.length() <= 80 && DATE_LIKE.matcher(cell).matches();
    }

    static boolean isRow(List<String> cells) {
        if (cells.size() < 2 || cells.get(0).startsWith("#") || TimeAcross.isHeader(cells)) {
            return false;
        }
        long numbers = cells.stream().filter(RowLooks::isNumberLike).count();
        boolean dated = cells.stream().limit(8).anyMatch(RowLooks::isDateLike)
                && (isDateLike(cells.get(0))
                        || numbers >= 2
                        || (numbers == 1 && (cells.size() > 2 || isNumberLike(cells.get(0)))));
        return dated
                || (numbers >= 2
                        && 2 * numbers
                                > cells.stream().filter(cell -> !cell.isEmpty()).count());
    }
}
