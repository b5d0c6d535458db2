package org.solqc.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.solqc.Validator;
import org.solqc.input.Input;
import org.solqc.series.CheckedRow;
import org.solqc.series.Observation;
import org.solqc.series.Summary;

/** What rules see of other rows, against the same figure worked out afresh for every row. */
class OtherRowsTest {
    private static final Instant START = Instant.parse("2023-06-01T00:00:00Z");
    private static final Map<String, ToDoubleFunction<Map<Integer, Double>>> FIGURES = Map.of(
            "mean()", window -> statistics(window.values()).getMean(),
            "min()", window -> statistics(window.values()).getMin(),
            "max()", window -> statistics(window.values()).getMax(),
            "sd()",
                    window -> window.size() < 2
                            ? Double.NaN
                            : statistics(window.values()).getStandardDeviation(),
            "median()", window -> percentile(window.values(), 50),
            "quantile(0.9)", window -> percentile(window.values(), 90),
            "mad()",
                    window -> {
                        double median = percentile(window.values(), 50);
                        return percentile(
                                window.values().stream()
                                        .map(value -> Math.abs(value - median))
                                        .toList(),
                                50);
                    },
            "slope()",
                    window -> {
                        SimpleRegression line = new SimpleRegression();
                        window.forEach((row, value) -> line.addData(10.0 * row, value));
                        return line.getSlope();
                    });
    private static final Validator WINDOWS = showing(
            "{back: {variable: temp_air, window: 7h}, around: {variable: temp_air, window: 110min, centred: true}, today: {variable: temp_air, day: true}}",
            Stream.of("back", "around", "today")
                    .flatMap(name -> FIGURES.keySet().stream().map(figure -> "window(\"" + name + "\")." + figure))
                    .toList());

    private static DescriptiveStatistics statistics(Collection<Double> values) {
        return new DescriptiveStatistics(
                values.stream().mapToDouble(value -> value).toArray());
    }

    private static double percentile(Collection<Double> values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(statistics(values).getValues(), percent);
    }

    private static String idOf(String call) {
        return call.replaceAll("[^a-z]", "");
    }

    /** A profile with one check for each call on the row, whose finding holds the call's result. */
    private static Validator showing(String history, List<String> calls) {
        return Validator.fromText(calls.stream()
                        .map(call -> "  " + idOf(call) + ": {variables: [temp_air], severity: bad}\n")
                        .collect(Collectors.joining("", "rules: [r.drl]\nhistory: " + history + "\nchecks:\n", "")))
                .file(
                        "r.drl",
                        calls.stream()
                                .map(call -> "row.check(\"" + idOf(call) + "\").atMost(row." + call + ", 1e9);\n")
                                .collect(Collectors.joining(
                                        "",
                                        "package p;\nimport org.solqc.facts.*;\nrule \"all\" when row : Row() then\n",
                                        "end\n")))
                .build();
    }

    private static double shown(CheckedRow row, String call) {
        return row.findings().stream()
                .filter(finding -> finding.check().equals(idOf(call)))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @Property(tries = 6, seed = "5")
    void everyFigureOfAWindowIsThatOfItsValues(@ForAll long seed) {
        Random random = new Random(seed);
        NavigableMap<Integer, Double> values = new TreeMap<>();
        List<Observation> rows = new ArrayList<>();
        for (int row = 0; row < 500; row += random.nextInt(100) == 0 ? 50 : 1) {
            double value = random.nextInt(10) == 0 ? Double.NaN : random.nextInt(30) / 2.0;
            rows.add(Observation.at(START.plusSeconds(600L * row)).with("temp_air", value));
            values.put(row, value);
        }
        values.values().removeIf(value -> value.isNaN());
        // At 15 degrees east a day starts an hour, or six rows, before midnight UTC.
        Summary summary = WINDOWS.validate(Input.rows(rows).lat(45).lon(15), checked -> {
            int row = (int) (checked.time().getEpochSecond() - START.getEpochSecond()) / 600;
            int dawn = (row + 6) / 144 * 144 - 6;
            Map.of(
                            "back",
                            values.subMap(row - 41, row + 1),
                            "around",
                            values.subMap(row - 5, row + 6),
                            "today",
                            values.subMap(dawn, dawn + 144))
                    .forEach((name, window) ->
                            FIGURES.forEach((figure, expected) -> assertThat(shown(checked, "window" + name + figure))
                                    .as("%s %s at row %d", name, figure, row)
                                    .isCloseTo(expected.applyAsDouble(window), within(1e-6))));
        });
        assertThat(summary.rows()).isEqualTo(rows.size());
    }

    private static List<Double> onMinutes(String history, String call, IntStream minutes, IntToDoubleFunction value) {
        List<Double> results = new ArrayList<>();
        showing(history, List.of(call))
                .validate(
                        Input.rows(minutes.mapToObj(minute -> Observation.at(START.plusSeconds(60L * minute))
                                        .with("temp_air", value.applyAsDouble(minute)))
                                .toList()),
                        row -> results.add(shown(row, call)));
        return results;
    }

    @Test
    void aLeadIsTheValueExactlySoMuchLater() {
        assertThat(onMinutes(
                        "{next: {variable: temp_air, lead: 2min}}",
                        "lead(\"next\")",
                        IntStream.of(0, 1, 2, 4, 5),
                        minute -> minute))
                .containsExactly(2.0, Double.NaN, 4.0, Double.NaN, Double.NaN);
    }

    @Test
    void aRunEndsAtItsToleranceAMissingValueOrAGap() {
        double[] values = {7.1, 7.2, 7.0, 7.3, Double.NaN, 7.3, 7.3, 0, 7.3};
        assertThat(onMinutes(
                        "{same: {variable: temp_air, run: 0.1}}",
                        "run(\"same\").minutes()",
                        IntStream.of(0, 1, 2, 3, 4, 5, 6, 8),
                        minute -> values[minute]))
                .containsExactly(3.0, 3.0, 3.0, 1.0, Double.NaN, 2.0, 2.0, 1.0);
    }

    @Test
    void runsTooLongToHoldAreStillWhole() {
        assertThat(onMinutes(
                                "{same: {variable: temp_air, run: 0}}",
                                "run(\"same\").count()",
                                IntStream.range(0, 75_003),
                                minute -> minute < 3 ? 1 : minute < 30_003 ? 2 : 3)
                        .stream()
                        .collect(Collectors.groupingBy(length -> length, Collectors.counting())))
                .isEqualTo(Map.of(3.0, 3L, 30_000.0, 30_000L, 45_000.0, 45_000L));
    }

    @Test
    void aCentredWindowOfOneRowShowsNothing() {
        assertThat(onMinutes(
                        "{w: {variable: temp_air, window: 35min, centred: true}}",
                        "window(\"w\").median()",
                        IntStream.of(0, 60, 120),
                        minute -> 1))
                .containsOnly(Double.NaN);
    }
}
