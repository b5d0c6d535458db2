package org.solqc.correct;

import java.nio.file.Path;
import java.time.Instant;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.solqc.Validator;
import org.solqc.diagnosis.FaultTrial;
import org.solqc.input.Input;
import org.solqc.samples.Weather;
import org.solqc.series.CheckedRow;
import org.solqc.series.Observation;
import org.solqc.support.text.Decimals;

/** A healthy station gets a fault, and then the corrections that are proposed for it. */
final class CorrectionTrial {
    private static final Validator PROPOSER = Validator.of("recommended");
    private static final Validator READER = Validator.of("bsrn");

    final List<String> proposed;
    final List<String> proposedAgain;
    private final List<Weather.Reading> truth;
    private final List<Weather.Reading> faulty;
    private final List<CheckedRow> corrected = new ArrayList<>();

    CorrectionTrial(
            FaultTrial.Site site,
            List<String> variables,
            Consumer<List<Weather.Reading>> fault,
            UnaryOperator<Input> more,
            Path folder) {
        truth = site.rows();
        faulty = site.copy();
        fault.accept(faulty);
        Input input = Input.rows(observations(faulty, variables))
                .lat(site.position().lat())
                .lon(site.position().lon())
                .alt(50);
        Path station = folder.resolve("station.yaml");
        proposed = PROPOSER.correct(more.apply(input), station);
        proposedAgain = proposed.isEmpty()
                ? proposed
                : PROPOSER.correct(more.apply(input).station(station), folder.resolve("again.yaml"));
        READER.validate(input.station(station), corrected::add);
    }

    static List<Observation> observations(List<Weather.Reading> rows, List<String> variables) {
        return rows.stream()
                .map(row -> {
                    Observation observation = Observation.at(row.time());
                    for (String variable : variables) {
                        observation = observation.with(variable, Decimals.round(row.get(variable), 1));
                    }
                    return observation;
                })
                .toList();
    }

    static Consumer<List<Weather.Reading>> scaling(String variable, double factor, String from, String to) {
        return rows -> rows.stream()
                .filter(row -> row.isIn(from + "T15:00:00Z", to + "T15:00:00Z"))
                .forEach(row -> row.set(variable, factor * row.get(variable)));
    }

    /** Means of so many rows each. */
    static FaultTrial.Site averaged(FaultTrial.Site site, int count) {
        List<Weather.Reading> means = new ArrayList<>();
        for (int from = 0; from < site.rows().size(); from += count) {
            List<Weather.Reading> part = site.rows().subList(from, from + count);
            Map<String, Double> values = new HashMap<>(part.get(0).values());
            values.replaceAll((variable, value) ->
                    part.stream().mapToDouble(row -> row.get(variable)).sum() / count);
            means.add(
                    new Weather.Reading(part.get(0).time(), part.get(count / 2).sun(), values));
        }
        return new FaultTrial.Site(means, site.position());
    }

    private IntStream rowsOf(String variable) {
        return IntStream.range(0, truth.size())
                .filter(i -> !Double.isNaN(truth.get(i).get(variable)
                        + faulty.get(i).get(variable)
                        + corrected.get(i).value(variable)));
    }

    /** The error of the sum over some rows, in per cent. */
    double errorOfSum(String variable, Predicate<Instant> wanted) {
        int[] rows =
                rowsOf(variable).filter(i -> wanted.test(truth.get(i).time())).toArray();
        return 100
                * Math.abs(Arrays.stream(rows)
                                        .mapToDouble(i -> corrected.get(i).value(variable))
                                        .sum()
                                / Arrays.stream(rows)
                                        .mapToDouble(i -> truth.get(i).get(variable))
                                        .sum()
                        - 1);
    }

    double worstMonth(String variable) {
        return Arrays.stream(Month.values())
                .mapToDouble(month ->
                        errorOfSum(variable, time -> time.atZone(ZoneOffset.UTC).getMonth() == month))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
    }

    /** The rms error of ghi after the corrections, over that before. */
    double errorLeft() {
        ToDoubleFunction<IntToDoubleFunction> squares = value -> rowsOf("ghi")
                .mapToDouble(i -> Math.pow(value.applyAsDouble(i) - truth.get(i).get("ghi"), 2))
                .sum();
        return Math.sqrt(squares.applyAsDouble(i -> corrected.get(i).value("ghi"))
                / squares.applyAsDouble(i -> faulty.get(i).get("ghi")));
    }
}
