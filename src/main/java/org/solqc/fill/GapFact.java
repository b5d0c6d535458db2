package org.solqc.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.solqc.engine.JudgedRow;
import org.solqc.facts.Gap;
import org.solqc.fill.StandIns.Fit;
import org.solqc.series.Quality;
import org.solqc.series.Step;
import org.solqc.support.Medians;
import org.solqc.support.text.Decimals;

/** A row with lacking values, as the rules see it, and what they filled it with. */
final class GapFact implements Gap {
    final JudgedRow row;
    final double[] values;

    /** For each variable, the method that filled it; else empty. */
    final String[] methods;

    private final RowWindow window;
    private final int index;
    private final Hidden hidden;
    private final List<String> variables;
    private final long lackingAtFirst;
    private final Map<String, Double> clearSkies = new HashMap<>(4);

    /**
     * Values that a trial takes for missing, to see how near the methods come to them.
     *
     * @param variables as bits
     * @param first the first hidden row
     * @param last the last
     */
    record Hidden(long variables, int first, int last, boolean references) {
        static final Hidden NOTHING = new Hidden(0, 0, 0, false);

        boolean hides(int variable) {
            return (variables >> variable & 1) == 1;
        }
    }

    GapFact(RowWindow window, int index, Hidden hidden) {
        this.window = window;
        this.index = index;
        this.hidden = hidden;
        this.row = window.rows.get(index);
        this.variables = window.plan.variables();
        this.values = new double[variables.size()];
        this.methods = new String[values.length];
        Arrays.fill(methods, "");
        long bits = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = hidden.hides(i) ? Double.NaN : row.usable(i);
            bits |= Double.isNaN(values[i]) ? 1L << i : 0;
        }
        this.lackingAtFirst = bits;
    }

    @Override
    public List<String> lacking() {
        List<String> lacking = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                lacking.add(variables.get(i));
            }
        }
        return lacking;
    }

    @Override
    public boolean lacks(String variable) {
        int column = window.plan.indexOf(variable);
        return column >= 0 && (lackingAtFirst >> column & 1) == 1;
    }

    @Override
    public boolean isInSeries(String variable) {
        return window.plan.indexOf(variable) >= 0;
    }

    @Override
    public boolean isShortwave(String variable) {
        return isInSeries(variable) && window.survey.isShortwave(window.plan.indexOf(variable));
    }

    @Override
    public double value(String variable) {
        int column = window.plan.indexOf(variable);
        return column < 0 || (!lacks(variable) && row.verdict().quality(column) == Quality.SUSPECT)
                ? Double.NaN
                : values[column];
    }

    @Override
    public boolean filled(String variable) {
        return !lacks(variable) && row.sample().isFilled(window.plan.indexOf(variable));
    }

    @Override
    public String like(String variable) {
        return window.plan.profile().wanted().modelOf(variable);
    }

    @Override
    public boolean night() {
        return row.toa() == 0;
    }

    @Override
    public boolean sunlit() {
        return row.toa() > 0;
    }

    @Override
    public double mu() {
        return row.sunlight().mu();
    }

    @Override
    public double i0() {
        return row.sunlight().i0();
    }

    @Override
    public double stepMinutes() {
        return row.sample().seconds() / 60;
    }

    @Override
    public double clearSky(String variable) {
        return clearSkies.computeIfAbsent(variable, component -> window.plan.clearSky(component, row.sample()));
    }

    @Override
    public double minutes(String variable) {
        int column = window.plan.indexOf(variable);
        if (column < 0 || before(column) < 0 || after(column) < 0) {
            return Double.POSITIVE_INFINITY;
        }
        long millis = Math.max(
                0,
                window.sample(after(column)).start()
                        - window.sample(before(column)).end());
        return millis > window.survey.reach() ? Double.POSITIVE_INFINITY : (double) millis / Step.MINUTE;
    }

    private int before(int variable) {
        return window.soundUpTo(hidden.hides(variable) ? hidden.first() - 1 : index, variable);
    }

    private int after(int variable) {
        return window.soundFrom(hidden.hides(variable) ? hidden.last() + 1 : index, variable);
    }

    @Override
    public double line(String variable) {
        int column = window.plan.indexOf(variable);
        return Double.isInfinite(minutes(variable))
                ? Double.NaN
                : between(
                        column,
                        window.rows.get(before(column)).sound(column),
                        window.rows.get(after(column)).sound(column));
    }

    @Override
    public double clearSkyIndex(String variable) {
        if (Double.isInfinite(minutes(variable))) {
            return Double.NaN;
        }
        int column = window.plan.indexOf(variable);
        int length = Math.max(1, after(column) - before(column) - 1);
        double first = window.edgeIndex(before(column), -1, column, length);
        double last = window.edgeIndex(after(column), 1, column, length);
        return between(column, Double.isNaN(first) ? last : first, Double.isNaN(last) ? first : last);
    }

    private double between(int variable, double first, double last) {
        long from = window.sample(before(variable)).middle();
        long to = window.sample(after(variable)).middle();
        return to == from
                ? first
                : first + (last - first) * (double) (row.sample().middle() - from) / (double) (to - from);
    }

    @Override
    public double reference(String variable) {
        List<Fit> all = references(variable);
        List<Fit> fitted = all.stream().filter(fit -> !Double.isNaN(fit.mean())).toList();
        return median(fitted.isEmpty() ? all : fitted, Fit::value);
    }

    @Override
    public double ownMeanAround(String variable) {
        return median(references(variable), Fit::ownMean);
    }

    @Override
    public double referenceMeanAround(String variable) {
        return median(references(variable), Fit::mean);
    }

    @Override
    public double scaledReference(String variable) {
        return median(references(variable), Fit::scaled);
    }

    @Override
    public double shiftedReference(String variable) {
        return median(references(variable), Fit::shifted);
    }

    @Override
    public double scaledTwin(String variable) {
        return median(twins(variable), Fit::scaled);
    }

    @Override
    public double shiftedTwin(String variable) {
        return median(twins(variable), Fit::shifted);
    }

    private static double median(List<Fit> fits, ToDoubleFunction<Fit> what) {
        return fits.isEmpty() ? Double.NaN : Medians.of(fits.stream().mapToDouble(what));
    }

    private List<Fit> references(String variable) {
        int column = window.plan.indexOf(variable);
        return column < 0 || hidden.references() ? List.of() : fits(window.survey.standIns(column).references);
    }

    private List<Fit> twins(String variable) {
        int column = window.plan.indexOf(variable);
        return column < 0 ? List.of() : fits(window.survey.standIns(column).twins);
    }

    /** Of those that have a value here. A trial must not see the values that it hid, so it goes without its own day. */
    private List<Fit> fits(List<StandIns.StandIn> standIns) {
        return standIns.stream()
                .filter(standIn -> standIn.column < 0 || !hidden.hides(standIn.column))
                .map(standIn -> standIn.at(row, hidden.variables() == 0))
                .filter(fit -> !Double.isNaN(fit.value()))
                .toList();
    }

    @Override
    public void fill(String variable, String method, double value) {
        int column = window.plan.indexOf(variable);
        if (column >= 0 && Double.isNaN(values[column]) && Double.isFinite(value)) {
            values[column] = Decimals.round(value, 2);
            methods[column] = method;
        }
    }

    @Override
    public double number(String name) {
        return window.plan.numbers().number(name);
    }

    @Override
    public String toString() {
        return "the row at " + window.plan.info().timeForm().format(row.sample().stamp());
    }
}
