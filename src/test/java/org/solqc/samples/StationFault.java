package org.solqc.samples;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.solqc.series.Plane;
import org.solqc.solar.Incidence;

/** The faults that our generator can plant in a station's ghi, dni and dhi. Their sizes and times are drawn by chance. */
public enum StationFault {
    /** The logger repeats its last values. */
    FROZEN("frozen", "ghi", sky -> {
        sky.outages(1.2, 4)
                .forEach(rows -> each(rows, (row, variable) -> rows.get(0).get(variable)));
        return Map.of();
    }),
    /** It writes zero while it has no signal. */
    DROPOUT("dropout", "ghi", sky -> {
        sky.outages(0.5, 5).forEach(rows -> each(rows, (row, variable) -> 0));
        return Map.of();
    }),
    /** A gap is bridged by a line. */
    INTERPOLATED("interpolated", "ghi", sky -> {
        for (List<Weather.Reading> rows : sky.outages(2, 5)) {
            Weather.Reading first = rows.get(0);
            Weather.Reading last = rows.get(rows.size() - 1);
            double length = (double) (sky.middle(last) - sky.middle(first));
            each(
                    rows,
                    (row, variable) -> first.get(variable)
                            + (last.get(variable) - first.get(variable))
                                    * (double) (sky.middle(row) - sky.middle(first))
                                    / length);
        }
        return Map.of();
    }),
    /** A lost day is filled with one of the two before it. */
    COPIED_DAY("copied_day", "ghi", sky -> {
        for (int day : sky.sunnyDays(3)) {
            int back = sky.rowsPerDay() * (1 + sky.random.nextInt(2));
            IntStream.range(0, sky.rows.size())
                    .filter(i -> sky.day(sky.rows.get(i)) == day)
                    .forEach(i -> each(
                            List.of(sky.rows.get(i)),
                            (row, variable) -> sky.rows.get(i - back).get(variable)));
        }
        return Map.of();
    }),
    /** The channel's range ends below the noon sun. */
    CLIPPING("clipping", "ghi", sky -> {
        double[] sorted = sky.rows.stream()
                .mapToDouble(row -> row.get("ghi"))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double ceiling = Math.rint(sorted[(int) (sorted.length * sky.between(0.92, 0.97))]);
        sky.rows.forEach(row -> row.set("ghi", Math.min(ceiling, row.get("ghi"))));
        return Map.of("ceiling", ceiling);
    }),
    /** A pole stands between the sun and both instruments. */
    SHADING("shading", "ghi", sky -> {
        double noon =
                sky.sun.azimuth(sky.middle(sky.where(row -> sky.hour(row) >= 12).get(0)));
        double azimuth = (Math.abs(noon - 180) < 90 ? 180 : 360) + sky.eitherWay(35, 65);
        double half = sky.between(3, 5);
        for (Weather.Reading row : sky.where(each ->
                Math.abs(Math.IEEEremainder(sky.sun.azimuth(sky.middle(each)) - azimuth, 360)) < half)) {
            row.set("ghi", row.get("ghi") - Sky.beam(row));
            row.set("dni", 0);
        }
        return Map.of("azimuth", azimuth % 360);
    }),
    /** The logger's crystal runs fast or slow. */
    CLOCK_DRIFT("clock_drift", "", sky -> {
        double perDay = sky.eitherWay(0.5, 1.5);
        List<Map<String, Double>> truth =
                sky.rows.stream().map(row -> Map.copyOf(row.values())).toList();
        for (int i = 0; i < truth.size(); i++) {
            int source = (int) Math.round(i * (1 - perDay / 1440));
            sky.rows
                    .get(i)
                    .values()
                    .replaceAll((name, value) ->
                            source < truth.size() ? truth.get(source).get(name) : Double.NaN);
        }
        return Map.of("minutes_per_day", perDay);
    }),
    /** Droplets on the dome scatter light in or out, and dry over the morning. */
    DEW("dew_or_frost", "ghi", sky -> {
        for (int day : sky.sunnyDays(5)) {
            double sunrise = sky.hour(
                    sky.where(row -> sky.day(row) == day && row.sun().mu() > 0).get(0));
            double hours = sky.between(2.5, 3.5);
            double error = sky.eitherWay(0.3, 0.5);
            for (Weather.Reading row : sky.where(each -> sky.day(each) == day && sky.hour(each) < sunrise + hours)) {
                row.set(
                        "ghi",
                        row.get("ghi") * (1 + error * (1 - Math.pow(Math.max(0, sky.hour(row) - sunrise) / hours, 4))));
                row.set(
                        "relative_humidity",
                        Math.max(row.get("relative_humidity"), 97 - 4 * Math.max(0, sky.hour(row) - sunrise)));
            }
        }
        return Map.of();
    }),
    /** Snow lies on the dome for two to four days of frost. */
    SNOW("snow", "ghi", sky -> {
        int first = sky.sunnyDays(1).get(0);
        int days = 2 + sky.random.nextInt(3);
        double through = sky.between(0.05, 0.4);
        List<Weather.Reading> rows = sky.where(row -> sky.day(row) >= first && sky.day(row) < first + days);
        rows.forEach(row -> row.set("ghi", through * row.get("ghi")));
        double warmest = rows.stream()
                .mapToDouble(row -> row.get("temp_air"))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        sky.rows.forEach(row -> row.set("temp_air", row.get("temp_air") - Math.max(0, warmest)));
        return Map.of();
    }),
    /** The ball's arm has slipped, and half or all of the beam falls on the dome. */
    SHADE_BALL_OFF("shade_ball_off", "dhi", sky -> {
        int first = sky.sunnyDays(1).get(0);
        double leak = sky.between(0.6, 1);
        sky.where(row -> sky.day(row) >= first && sky.day(row) < first + 4)
                .forEach(row -> row.set("dhi", row.get("dhi") + leak * Sky.beam(row)));
        return Map.of();
    }),
    /** The pyranometer is knocked out of level, more to the east or west than to the north or south. */
    TILT("tilt", "ghi", sky -> {
        double degrees = sky.between(1.5, 3);
        double towards = 180 + sky.eitherWay(65, 115);
        lean(sky, sky.fromTheMiddle(), degrees, towards);
        return Map.of("degrees", degrees, "towards", towards);
    }),
    GHI_STEP("calibration_step", "ghi", sky -> step(sky, "ghi")),
    DNI_STEP("calibration_step", "dni", sky -> step(sky, "dni")),
    DHI_STEP("calibration_step", "dhi", sky -> step(sky, "dhi")),
    /** The thermopile's paint fades. */
    DRIFT("drift", "ghi", sky -> {
        double inAll = sky.between(0.055, 0.1);
        sky.rows.forEach(row -> row.set("ghi", row.get("ghi") * (1 - inAll * sky.day(row) / sky.days())));
        return Map.of("percent_per_year", -100 * inAll * 365.25 / sky.days());
    }),
    /** Dust settles on the pyrheliometer, which is cleaned now and then. */
    SOILING("soiling", "dni", sky -> {
        double perDay = sky.between(0.003, 0.007);
        int[] sinceCleaning = new int[sky.days() + 1];
        for (int day = 0, due = 0, cleaned = 0; day < sinceCleaning.length; day++) {
            if (day == due) {
                cleaned = day;
                due += 16 + sky.random.nextInt(15);
            }
            sinceCleaning[day] = day - cleaned;
        }
        sky.rows.forEach(row -> row.set("dni", row.get("dni") * (1 - perDay * sinceCleaning[sky.day(row)])));
        return Map.of("percent_per_day", -100 * perDay);
    });

    /** The kind of diagnosis that must name it. */
    public final String kind;
    /** The variable at fault; empty for the whole station. */
    public final String variable;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<Sky, Map<String, Double>> planting;

    StationFault(String kind, String variable, Function<Sky, Map<String, Double>> planting) {
        this.kind = kind;
        this.variable = variable;
        this.planting = planting;
    }

    /** Changes the rows, and returns the figures that a diagnosis should give. */
    public Map<String, Double> plantIn(Sky sky) {
        return planting.apply(sky);
    }

    private static void each(List<Weather.Reading> rows, ToDoubleBiFunction<Weather.Reading, String> value) {
        rows.forEach(row ->
                List.of("ghi", "dni", "dhi").forEach(name -> row.set(name, value.applyAsDouble(row, name))));
    }

    private static Map<String, Double> step(Sky sky, String variable) {
        double factor = 1 + sky.eitherWay(0.04, 0.1);
        sky.fromTheMiddle().forEach(row -> row.set(variable, factor * row.get(variable)));
        return Map.of("factor", factor);
    }

    /** Tilts the ghi pyranometer in some of the rows. */
    public static void lean(Sky sky, List<Weather.Reading> rows, double degrees, double towards) {
        for (Weather.Reading row : rows) {
            double incidence = Incidence.meanCosine(
                    sky.sun, new Plane(degrees, towards), sky.middle(row) - 1, sky.middle(row) + 1);
            row.set("ghi", row.get("ghi") + (row.get("dni") > 0 ? row.get("dni") * incidence - Sky.beam(row) : 0));
        }
    }
}
