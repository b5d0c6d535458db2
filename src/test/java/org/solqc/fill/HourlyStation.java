package org.solqc.fill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.solqc.samples.Weather;
import org.solqc.testing.Texts;

/** Hours from 1 June 2023, of which 2 June is cloudless. Two stations with one seed have the same weather. */
final class HourlyStation {
    static final List<String> HERE = List.of("--lat", "46.8", "--lon", "7");

    /** The row of 10:00 on 2 June. */
    static final int TEN = 34;

    final List<Weather.Reading> readings;

    HourlyStation(long seed, int days) {
        readings = new ArrayList<>(
                new Weather(Weather.VALLEY, seed, day -> day == 19_510).readings("2023-06-01", days, 60));
    }

    double value(int row, String variable) {
        return readings.get(row).get(variable);
    }

    HourlyStation with(String variable, ToDoubleFunction<Weather.Reading> value) {
        readings.forEach(reading -> reading.set(variable, value.applyAsDouble(reading)));
        return this;
    }

    HourlyStation change(int from, int to, String variable, DoubleUnaryOperator change) {
        readings.subList(from, to)
                .forEach(reading -> reading.set(variable, change.applyAsDouble(reading.get(variable))));
        return this;
    }

    HourlyStation cut(int from, int to, String... variables) {
        List.of(variables).forEach(variable -> change(from, to, variable, value -> Double.NaN));
        return this;
    }

    Path write(Path folder, String name, String... variables) {
        return Texts.write(folder, name, Weather.csv(name, readings, List.of(variables)));
    }

    static Map<String, String> at(List<Map<String, String>> rows, String time) {
        return rows.stream()
                .filter(row -> row.get("time").startsWith(time))
                .findFirst()
                .orElseThrow();
    }
}
