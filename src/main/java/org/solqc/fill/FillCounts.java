package org.solqc.fill;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.solqc.error.OptionNames;
import org.solqc.output.Json;
import org.solqc.output.Results;
import org.solqc.series.Column;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;

/** Counts what was filled, and puts it into words and JSON. */
final class FillCounts implements Consumer<MendedRow>, FillSummary {
    private final SeriesInfo info;
    private final Trials trials;
    private final List<Map<String, Long>> filled;
    private final long[] unfilled;

    /** Values that came as estimates, such as those of an earlier fill. */
    private final long[] calculated;

    private Results results = new Results(Json.summary());

    FillCounts(SeriesInfo info, Trials trials) {
        this.info = info;
        this.trials = trials;
        this.filled = Stream.<Map<String, Long>>generate(TreeMap::new)
                .limit(info.columns().size())
                .toList();
        this.unfilled = new long[filled.size()];
        this.calculated = new long[filled.size()];
    }

    @Override
    public void accept(MendedRow row) {
        for (int i = 0; i < unfilled.length; i++) {
            if (row.isFilledNow(i)) {
                filled.get(i).merge(row.method(i), 1L, Long::sum);
            } else if (!row.method(i).isEmpty()) {
                calculated[i]++;
            }
            unfilled[i] += Double.isNaN(row.value(i)) ? 1 : 0;
        }
    }

    /** Adds the counts and errors to the results of the validation. */
    Results addTo(Results ofValidation, long absentRows) {
        TextTable shares = new TextTable("lrrrr", "variable", "measured", "filled", "share", "still missing");
        TextTable methods = new TextTable("llrrrrl", "variable", "method", "filled", "tried on", "bias", "rmse", "");
        Json json = new Json();
        for (Column column : info.columns()) {
            String variable = column.variable();
            long count = filled(variable).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
            long before = calculated[info.indexOf(variable)];
            long measured = rows() - count - unfilled(variable) - before;
            shares.row(
                    variable,
                    measured,
                    count,
                    Decimals.fixed(100.0 * (double) count / (double) rows(), 2) + " %",
                    unfilled(variable));
            json.put(
                    variable,
                    new Json()
                            .put("measured", measured)
                            .put("filled_before", before)
                            .put("filled", count)
                            .put("share_filled", (double) count / (double) rows())
                            .put("missing", unfilled(variable))
                            .put("unit", column.standardUnit())
                            .put("methods", methodsOf(column, methods)));
        }
        results = ofValidation
                .put("rows_added", absentRows)
                .put("trial_minutes", trials.spanMinutes())
                .put("variables", json)
                .say(absentRows == 0 ? shares : Names.count(absentRows, "absent row") + " added.\n\n" + shares);
        if (LongStream.of(calculated).sum() > 0) {
            results = results.say(
                    "The input marks " + Names.count(LongStream.of(calculated).sum(), "value")
                            + " as filled already. They were kept, and are not counted as measured.");
        }
        return methods.rows().size() == 1
                ? results
                : results.say(methods + "\nEach error was measured on good values of this series, hidden in spans of "
                        + Step.ofMillis(Math.round(trials.spanMinutes() * Step.MINUTE))
                                .words() + ".");
    }

    /** The table has the methods that were used, and the summary also those that were only tried. */
    private Json methodsOf(Column column, TextTable table) {
        Map<String, Long> used = filled(column.variable());
        Json json = new Json();
        for (String method : Stream.concat(used.keySet().stream(), trials.of(column.variable()).keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            Trials.Misses misses = trials.of(column.variable()).getOrDefault(method, new Trials.Misses());
            json.put(
                    method,
                    new Json()
                            .put("filled", used.getOrDefault(method, 0L))
                            .put("tried", misses.count)
                            .put("bias", misses.bias())
                            .put("rmse", misses.rmse()));
            if (used.containsKey(method)) {
                table.row(
                        column.variable(),
                        method,
                        used.get(method),
                        misses.count,
                        Decimals.fixed(misses.bias(), 2),
                        Decimals.fixed(misses.rmse(), 2),
                        column.standardUnit());
            }
        }
        return json;
    }

    @Override
    public long rows() {
        return info.extent().rows();
    }

    @Override
    public Map<String, Long> filled(String variable) {
        return info.indexOf(variable) < 0 ? Map.of() : Collections.unmodifiableMap(filled.get(info.indexOf(variable)));
    }

    @Override
    public long unfilled(String variable) {
        return info.indexOf(variable) < 0 ? 0 : unfilled[info.indexOf(variable)];
    }

    @Override
    public double rmse(String variable, String method) {
        return trials.of(variable).getOrDefault(method, new Trials.Misses()).rmse();
    }

    @Override
    public List<String> warnings() {
        return results.warnings().stream().map(OptionNames::asMethods).toList();
    }

    @Override
    public String toJson() {
        return results.toJson();
    }
}
