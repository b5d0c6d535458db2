package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.solqc.Validator;
import org.solqc.input.Input;
import org.solqc.samples.Weather;
import org.solqc.series.Diagnosis;
import org.solqc.series.Observation;
import org.solqc.series.Position;
import org.solqc.testing.Real;

/** Plants faults in a series of ghi, dni, dhi and temp_air, and tells what is diagnosed. */
record Faults(List<Observation> clean, Position position) {
    private static final Validator VALIDATOR = Validator.of("bsrn");
    private static final List<String> VARIABLES = List.of("ghi", "dni", "dhi", "temp_air");

    /** One row, open to change. */
    static final class Row {
        final Map<String, Double> values;
        Instant time;

        Row(Observation row) {
            values = new HashMap<>(row.values());
            values.keySet().retainAll(VARIABLES);
            time = row.time();
        }

        int day() {
            return time.atZone(ZoneOffset.UTC).getDayOfMonth();
        }

        void change(String variable, DoubleUnaryOperator how) {
            values.compute(variable, (key, value) -> how.applyAsDouble(value));
        }

        void shift(int minutes) {
            time = time.plusSeconds(60L * minutes);
        }
    }

    static Faults inAbashiri(int month) {
        List<Observation> rows = new ArrayList<>();
        VALIDATOR.validate(
                Input.files(Real.abashiri(month)), row -> rows.add(observation(row.time(), VARIABLES, row::value)));
        return new Faults(rows, new Position(44.018, 144.28));
    }

    static Faults inTheValley(int stepMinutes) {
        return new Faults(
                Weather.inTheValley("2023-05-01", 31, stepMinutes).stream()
                        .map(Weather.Reading::observation)
                        .toList(),
                Weather.VALLEY);
    }

    private static Observation observation(
            Instant time, Collection<String> variables, ToDoubleFunction<String> values) {
        Observation row = Observation.at(time);
        for (String variable : variables) {
            row = row.with(variable, values.applyAsDouble(variable));
        }
        return row;
    }

    List<Diagnosis> diagnose(Consumer<Row> fault) {
        List<Observation> rows = clean.stream()
                .map(Row::new)
                .map(row -> {
                    fault.accept(row);
                    return observation(row.time, row.values.keySet(), row.values::get);
                })
                .toList();
        return VALIDATOR
                .validate(Input.rows(rows).lat(position.lat()).lon(position.lon()))
                .diagnoses();
    }

    /** The diagnosis of a fault that must draw this one alone. */
    Diagnosis only(String kind, Consumer<Row> fault) {
        List<Diagnosis> found = diagnose(fault);
        assertThat(found).extracting(Diagnosis::kind).as(found.toString()).containsExactly(kind);
        return found.get(0);
    }
}
