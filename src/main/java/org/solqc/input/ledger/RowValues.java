package org.solqc.input.ledger;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Column;
import org.solqc.series.Sample;

/** The values of a row while they are being corrected. They start as those of the row's first columns. */
final class RowValues {
    /** Values are rounded to six digits, which is finer than any instrument. */
    private static final double LEAST_OF_SIX_DIGITS = 100_000;

    private static final double LARGEST_EXACT_SCALE = 1e22;

    private final Sample row;
    private final List<Column> columns;
    private final double[] given;
    private final double[] values;

    private byte @Nullable [] codes;

    RowValues(Sample row, List<Column> columns) {
        this.row = row;
        this.columns = columns;
        this.given = new double[columns.size()];
        this.values = areStandard(columns) ? given : new double[given.length];
        for (int i = 0; i < given.length; i++) {

            take(i, row, i);
        }
    }

    private static boolean areStandard(List<Column> columns) {
        for (int i = 0; i < columns.size(); i++) {
            if (!columns.get(i).unit().equals(columns.get(i).standardUnit())) {
                return false;
            }
        }
        return true;
    }

    /** The mean of 350 and 10 degrees is not south. */
    static boolean isDirection(Column column) {
        return column.model().endsWith("direction");
    }

    /** Sets a value from one in the standard unit. */
    void set(int variable, double value) {
        Column column = columns.get(variable);
        boolean standard = column.unit().equals(column.standardUnit());
        given[variable] = rounded(standard ? value : column.fromStandard(value, row.seconds()));
        values[variable] = standard ? given[variable] : column.toStandard(given[variable], row.seconds());
    }

    private static double rounded(double value) {
        double scale = 1;
        while (Math.abs(value) * scale < LEAST_OF_SIX_DIGITS && value != 0 && scale < LARGEST_EXACT_SCALE) {
            scale *= 10;
        }
        return Math.rint(value * scale) / scale + 0.0;
    }

    /** Takes a value of another row as it is, with what its source says of it. */
    void take(int variable, Sample other, int place) {
        given[variable] = other.given(place);
        values[variable] = other.value(place);
        setCode(variable, other.sourceCode(place));
    }

    void setCode(int variable, byte code) {
        if (codes == null && code != Sample.NO_FLAG) {
            codes = new byte[given.length];
            Arrays.fill(codes, Sample.NO_FLAG);
        }
        if (codes != null) {
            codes[variable] = code;
        }
    }

    Sample row() {
        return row.corrected(given, values, codes);
    }
}
