package org.solqc.fill;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.JudgedRow;
import org.solqc.series.Column;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;

/**
 * A judged row with what was filled in it. Values are reached by their place in the series.
 *
 * Internal.
 *
 * @param gap null if nothing was lacking
 */
public record MendedRow(JudgedRow row, @Nullable GapFact gap, SeriesInfo info) implements FilledRow {
    private static final String REMAINDER = "remainder";

    /** With nothing filled now. */
    public static MendedRow asItIs(JudgedRow row, SeriesInfo info) {
        return new MendedRow(row, null, info);
    }

    /** NaN if it is missing or bad, and was not filled. */
    public double usable(int variable) {
        return isFilledNow(variable) ? value(variable) : row.usable(variable);
    }

    /** The method that a filled value goes back to, which for a remainder is that of another component; else empty. */
    public String sourceOf(int variable) {
        if (!isFilledNow(variable) && !row.sample().isFilled(variable)) {
            return "";
        }
        return !method(variable).equals(REMAINDER)
                ? method(variable)
                : Stream.of(Variables.GHI, Variables.DHI, Variables.DNI)
                        .map(info::indexOf)
                        .filter(other -> other >= 0)
                        .map(this::method)
                        .filter(method -> !method.isEmpty() && !method.equals(REMAINDER))
                        .findFirst()
                        .orElse(REMAINDER);
    }

    double value(int variable) {
        return gap == null ? row.sample().value(variable) : gap.values[variable];
    }

    /** In the unit of the input. */
    double given(int variable) {
        if (!isFilledNow(variable)) {
            return Double.isNaN(value(variable)) ? Double.NaN : row.sample().given(variable);
        }
        Column column = info.columns().get(variable);
        return column.unit().equals(column.standardUnit())
                ? value(variable)
                : Double.parseDouble(Decimals.significant(
                        column.fromStandard(value(variable), row.sample().seconds()), 7));
    }

    int flag(int variable) {
        return isFilledNow(variable)
                ? Sample.CALCULATED
                : row.verdict().flag(variable).charAt(0) - '0';
    }

    boolean isFilledNow(int variable) {
        return gap != null && !gap.methods[variable].isEmpty();
    }

    /** Of this fill, or else the one that the value came with. */
    String method(int variable) {
        if (gap != null && isFilledNow(variable)) {
            return gap.methods[variable];
        }
        return Double.isNaN(value(variable)) ? "" : info.estimates().methodOf(row.sample(), variable);
    }

    @Override
    public Instant time() {
        return row.time();
    }

    @Override
    public List<String> variables() {
        return row.variables();
    }

    @Override
    public double value(String variable) {
        return value(row.indexOf(variable));
    }

    @Override
    public int flag(String variable) {
        return flag(row.indexOf(variable));
    }

    @Override
    public String method(String variable) {
        return method(row.indexOf(variable));
    }
}
