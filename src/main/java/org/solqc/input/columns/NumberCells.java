package org.solqc.input.columns;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.RepeatedWarning;
import org.solqc.input.text.Cells;
import org.solqc.support.text.Names;

/** Reads the number cells of one file, whichever decimal mark it uses, and refuses to guess what 1,234 means. */
public final class NumberCells {
    public static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    private static final Pattern COMMA_DECIMAL =
            Pattern.compile("[-+]?([1-9]\\d{0,2}(\\.\\d{3})+|\\d*),\\d+([eE][-+]?\\d{1,3})?");
    private static final Pattern COMMA_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern POINT_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+");
    private static final Pattern SPACE_GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([ '’\\u00A0\\u202F\\u2009]\\d{3})+([.,]\\d*)?");
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final int LONGEST = 60;
    private static final char UNKNOWN = '?';

    private final RepeatedWarning text = new RepeatedWarning();
    private char mark;

    /** The first cell that reads differently by decimal mark, met while the mark was unknown. */
    private @Nullable SolqcException doubt;

    private char doubtAssumes = UNKNOWN;

    /** While the mark is unknown: the columns with a cell such as 1.571, and those with one such as 972. */
    private final BitSet doubtfulColumns = new BitSet();

    private final BitSet wholeNumberColumns = new BitSet();

    /** Starts with the format's mark, or else with the one that the first rows show. */
    public NumberCells(@Nullable Character declared, List<List<String>> sample) {
        mark = declared != null ? declared : markOf(sample);
    }

    private static char markOf(List<List<String>> sample) {
        int points = 0;
        int commas = 0;
        for (List<String> row : sample) {
            for (String cell : row) {
                char shown = cell.length() > LONGEST || (cell.indexOf('.') < 0 && cell.indexOf(',') < 0)
                        ? UNKNOWN
                        : markShownBy(cell);
                points += shown == '.' ? 1 : 0;
                commas += shown == ',' ? 1 : 0;
            }
        }
        if (points == commas) {
            return UNKNOWN;
        }
        return points > commas ? '.' : ',';
    }

    /** The decimal mark, if the cell is a number with one mark and not with the other. */
    private static char markShownBy(String cell) {
        boolean withPoint =
                PLAIN.matcher(cell).matches() || COMMA_GROUPED.matcher(cell).matches();
        boolean withComma = COMMA_DECIMAL.matcher(cell).matches()
                || POINT_GROUPED.matcher(cell).matches();
        if (withPoint == withComma) {
            return UNKNOWN;
        }
        return withPoint ? '.' : ',';
    }

    /** The cell's number, or NaN if it is missing or text. */
    public double read(Cells cells, int column, MissingMarkers markers) {
        byte[] bytes = cells.bytes();
        int start = cells.start(column);
        int end = cells.end(column);
        if (start == end) {
            return Double.NaN;
        }
        int first = bytes[start] == '-' ? start + 1 : start;
        long digits = 0;
        int point = -1;
        int at = first;
        for (; at < end; at++) {
            byte c = bytes[at];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (c == mark && c != UNKNOWN && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        // Up to 15 digits and their power of ten are exact doubles, so one division rounds correctly.
        if (at < end || end - first > 15 || end - first == (point < 0 ? 0 : 1)) {
            return readUnusual(cells, column, markers);
        }
        double value = point < 0 ? (double) digits : digits / POWERS_OF_TEN[end - point - 1];
        value = markers.filter(first > start ? 0.0 - value : value);
        if (mark == UNKNOWN && value >= 10) {
            wholeNumberColumns.set(column);
        }
        return value;
    }

    private double readUnusual(Cells cells, int column, MissingMarkers markers) {
        String cell = cells.text(column);
        if (markers.isMarker(cell)) {
            return Double.NaN;
        }
        if (markers.allowsTruth() && (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"))) {
            return cell.equalsIgnoreCase("true") ? 1 : 0;
        }
        String number = cell.length() > LONGEST ? "" : withPoint(tidy(cell), cells, column);
        double value = PLAIN.matcher(number).matches() ? JavaDoubleParser.parseDouble(number) + 0.0 : Double.NaN;
        if (!Double.isFinite(value)) {
            text.add(cells.line(), cell);
            return Double.NaN;
        }
        return markers.filter(value);
    }

    private static String tidy(String cell) {
        // East Asian keyboards type digits in their wide forms.
        boolean wide = cell.chars().anyMatch(c -> c > '\uFF00');
        String tidy = (wide ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : cell).replace('\u2212', '-');
        tidy = tidy.endsWith("%") ? tidy.substring(0, tidy.length() - 1).strip() : tidy;
        return SPACE_GROUPED.matcher(tidy).matches() ? tidy.replaceAll("[^-+.,\\d]", "") : tidy;
    }

    private String withPoint(String cell, Cells cells, int column) {
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            return cell;
        }
        char meant = markShownBy(cell);
        if (meant != UNKNOWN && mark == UNKNOWN) {
            mark = meant;
        } else if (meant == UNKNOWN
                && (COMMA_GROUPED.matcher(cell).matches()
                        || POINT_GROUPED.matcher(cell).matches())) {
            doubtfulColumns.set(column);
            meant = mark != UNKNOWN ? mark : doubt(cell, cells);
        }
        return switch (meant) {
            case '.' -> cell.replace(",", "");
            case ',' -> cell.replace(".", "").replace(',', '.');
            default -> "";
        };
    }

    /** Takes the cell's mark as a decimal mark for now; {@link #finish} sees whether the file bore that out. */
    private char doubt(String cell, Cells cells) {
        char assumed = cell.contains(",") ? ',' : '.';
        if (doubt == null) {
            doubtAssumes = assumed;
            doubt = cells.place()
                    .problem(
                            Names.quote(cell)
                                    + " could have a decimal mark or a thousands separator. Say which mark is the decimal one, with --decimal point or --decimal comma.");
        }
        if (assumed != doubtAssumes) {
            throw doubt;
        }
        return assumed;
    }

    public void finish(FileReading file) {
        // A column written with three decimals would not have whole numbers among them.
        boolean pointIsLikely = doubtAssumes == '.' && !doubtfulColumns.intersects(wholeNumberColumns);
        if (doubt != null && (mark == UNKNOWN ? !pointIsLikely : doubtAssumes != mark)) {
            throw doubt;
        }
        text.report(file, "number cell", "with text taken as missing");
    }
}
