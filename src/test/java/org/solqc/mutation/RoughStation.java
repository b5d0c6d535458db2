package org.solqc.mutation;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.solqc.samples.Weather;
import org.solqc.series.Step;
import org.solqc.support.text.Decimals;

/** Seeded weather with mishaps of every size, many of them on the edge of what a diagnosis notices. */
final class RoughStation {
    private static final List<String> SHORTWAVE = List.of("ghi", "dni", "dhi");
    private static final List<String> SENSORS =
            List.of("ghi", "ghi", "dni", "dhi", "lwd", "temp_air", "relative_humidity", "wind_speed", "pressure");

    private final Random random;
    private final List<Weather.Reading> rows;
    private final int perDay;

    private RoughStation(List<Weather.Reading> rows, long seed) {
        this.rows = rows;
        this.random = new Random(seed);
        this.perDay = (int) (Step.DAY
                / Duration.between(rows.get(0).time(), rows.get(1).time()).toMillis());
    }

    /** Changes the rows. */
    static void wear(List<Weather.Reading> rows, long seed) {
        RoughStation station = new RoughStation(rows, seed);
        rows.forEach(row ->
                row.set("pressure", Decimals.round(950 + row.get("temp_air") + station.random.nextGaussian() / 10, 1)));
        for (int day = 2; day < rows.size() / station.perDay - 12; day++) {
            station.mishap(day);
        }
    }

    private double size(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    private String oneOf(List<String> variables) {
        return variables.get(random.nextInt(variables.size()));
    }

    private List<Weather.Reading> hours(int day, double from, double length) {
        int first = day * perDay + (int) (from * perDay / 24);
        return rows.subList(first, first + 2 + (int) (length * perDay / 24));
    }

    private static void change(List<Weather.Reading> some, String variable, ToDoubleFunction<Weather.Reading> value) {
        some.forEach(row -> row.set(variable, Decimals.round(value.applyAsDouble(row), 1)));
    }

    private void mishap(int day) {
        String component = oneOf(SHORTWAVE);
        String sensor = oneOf(SENSORS);
        List<Weather.Reading> spell = hours(day, 4 + 12 * random.nextDouble(), size(0.2, 8));
        List<Weather.Reading> days = hours(day, 0, size(20, 200));
        double share = random.nextDouble();
        double factor = size(0.4, 1.8);
        switch (random.nextInt(14)) {
            case 0, 1, 2 -> {
                List<Weather.Reading> stuck = SHORTWAVE.contains(sensor) ? spell : hours(day, 24 * share, size(1, 30));
                change(stuck, sensor, row -> stuck.get(0).get(sensor));
            }
            case 3 -> change(spell, component, row -> 2 * share);
            case 4 -> {
                double first = spell.get(0).get(component);
                double rise = (spell.get(spell.size() - 1).get(component) - first) / (spell.size() - 1);
                change(
                        spell,
                        component,
                        row -> first + rise * spell.indexOf(row) + share * (random.nextDouble() - 0.5));
            }
            case 5 ->
                change(spell, "ghi", row -> rows.get(rows.indexOf(row) - perDay).get("ghi"));
            case 6, 7 -> {
                List<Weather.Reading> morning = hours(day, 3 + 6 * share, size(1, 9));
                change(morning, component, row -> factor * row.get(component));
                change(morning, "relative_humidity", row -> row.get("relative_humidity") + 20 * (factor - 0.8));
            }
            case 8 ->
                change(
                        hours(day, 24 * share * share, size(3, 40)),
                        "dhi",
                        row -> row.get("dhi")
                                + (factor - 0.4)
                                        / 1.4
                                        * row.get("dni")
                                        * row.sun().mu());
            case 9 -> change(hours(day, 12 * share, size(2, 30)), "dni", row -> Math.min(row.get("dni"), 20 * factor));
            case 10 -> change(hours(day, 0, 23), component, row -> share * row.get(component));
            case 11 -> change(days, component, row -> row.get(component) + 30 * (share - 0.6) * factor);
            case 12 -> change(days, component, row -> row.get(component) * (0.88 + 0.24 * share));
            default -> {
                double scale = size(0.003, 5);
                change(days, sensor, row -> scale * row.get(sensor));
            }
        }
    }
}
