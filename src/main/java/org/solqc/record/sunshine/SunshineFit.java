package org.solqc.record.sunshine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.record.ConstantsFile;
import org.solqc.record.DateRange;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.InstrumentSeries;
import org.solqc.record.Resampling;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;

/** Fits H / H0 = a n / N + b to all days, and to each class of FCS. */
public final class SunshineFit {
    private final List<SunshineClass> classes = SunshineCoefficients.standardClasses();
    private final SimpleRegression all = new SimpleRegression();
    private final List<SimpleRegression> lines =
            Stream.generate(SimpleRegression::new).limit(classes.size()).toList();
    private final double fewest;

    private SunshineFit(double fewest) {
        this.fewest = fewest;
    }

    /** {@code output} gets the coefficients as YAML. */
    public static Results of(InstrumentFiles instruments, DateRange range, Optional<Output> output) {
        InstrumentSeries measured = range.cut(
                Resampling.daily(
                        Variables.GHI, instruments.open(instruments.require(Variables.GHI, "the fit"), Variables.GHI)),
                instruments);
        InstrumentSeries hours = Sunshine.daily(instruments);
        SunshineFit fit = new SunshineFit(instruments.numbers.number("method.sunshine.min_days"));
        measured.rows().forEach(row -> {
            LocalDate date = measured.date(row);
            fit.add(
                    Sunshine.fcs(instruments, date, hours.valueOn(date)),
                    measured.value(row) / Sunshine.h0(instruments, date));
        });
        if (fit.all.getN() < fit.fewest) {
            throw instruments.problem(
                    "only " + Names.count(fit.all.getN(), "day") + " have both ghi and sunshine, and at least "
                            + Math.round(fit.fewest) + " are needed. Give a longer overlap.");
        }
        if (Double.isNaN(fit.all.getSlope())) {
            throw instruments.problem(
                    "the sunshine is the same on every day, so no line can be fitted. Check its column.");
        }
        if (instruments.readsFormat("knmi")) {
            instruments.warn(
                    "KNMI computes sunshine from global radiation, so this fit is circular: it agrees better than a sunshine recorder would.");
        }
        output.ifPresent(out -> out.text(fit.yaml(instruments, measured.period())));
        return fit.describe(instruments.results());
    }

    private void add(double fcs, double clearness) {
        if (Double.isFinite(fcs + clearness)) {
            all.addData(fcs / 100, clearness);
            lines.get(SunshineClass.indexOf(fcs, classes)).addData(fcs / 100, clearness);
        }
    }

    private boolean isThin(SimpleRegression line) {
        return line.getN() < fewest || Double.isNaN(line.getSlope());
    }

    private Map<String, Double> figures(SimpleRegression own) {
        SimpleRegression line = isThin(own) ? all : own;
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("a", line.getSlope());
        figures.put("a_error", line.getSlopeStdErr());
        figures.put("b", line.getIntercept());
        figures.put("b_error", line.getInterceptStdErr());
        figures.put("days", (double) own.getN());
        figures.put("share", Decimals.round(100.0 * own.getN() / all.getN(), 1));
        return figures;
    }

    private String yaml(InstrumentFiles instruments, String period) {
        List<Map<String, @Nullable Object>> entries = new ArrayList<>();
        for (int i = 0; i < classes.size(); i++) {
            SunshineClass each = classes.get(i);
            Map<String, @Nullable Object> entry = new LinkedHashMap<>();
            if (Double.isFinite(each.limit())) {
                entry.put(each.included() ? "fcs_up_to" : "fcs_below", each.limit());
            }
            entry.putAll(roundedFigures(lines.get(i)));
            if (isThin(lines.get(i))) {
                entry.put("from_all_days", true);
            }
            entries.add(entry);
        }
        return ConstantsFile.start(
                        SunshineCoefficients.KIND,
                        "H / H0 = a n / N + b, where a is the slope. For 'solqc sunshine estimate --coefficients'.",
                        instruments,
                        Map.of("period", period))
                .put("all_days", roundedFigures(all))
                .put("classes", entries)
                .toString();
    }

    private Map<String, @Nullable Object> roundedFigures(SimpleRegression line) {
        Map<String, @Nullable Object> rounded = new LinkedHashMap<>();
        figures(line).forEach((name, value) -> rounded.put(name, ConstantsFile.rounded(value)));
        return rounded;
    }

    private Results describe(Results results) {
        TextTable table = new TextTable("lrrrrrrl", "FCS [%]", "a", "+-", "b", "+-", "days", "% of days", "");
        List<String> names = SunshineClass.names(classes);
        List<Json> json = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            json.add(row(table, names.get(i), lines.get(i)).put("from_all_days", isThin(lines.get(i))));
        }
        return results.put("all_days", row(table, "all days", all))
                .put("classes", json)
                .say("H / H0 = a n / N + b, where a is the slope; +- is the standard error.\n" + table);
    }

    private Json row(TextTable table, String name, SimpleRegression line) {
        List<Object> cells = new ArrayList<>(List.of(name));
        Json json = new Json().put("fcs", name);
        figures(line).forEach((key, value) -> {
            cells.add(key.matches("days|share") ? Decimals.exact(value) : Decimals.fixed(value, 3));
            json.put(key, value);
        });
        cells.add(isThin(line) ? "too few days, so it has the line of all days" : "");
        table.row(cells.toArray());
        return json;
    }
}
