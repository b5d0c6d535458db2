package org.solqc.samples;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.solqc.authoring.station.PassingClouds;
import org.solqc.series.Observation;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Decimals;

/** Invented but plausible weather, the same for the same seed. Its sky is a rule of thumb, not a model to rely on. */
public final class Weather {
    public static final Position VALLEY = new Position(46.8, 7.0);
    public static final List<String> VARIABLES =
            List.of("ghi", "dni", "dhi", "lwd", "temp_air", "relative_humidity", "wind_speed");

    private final Sun sun;
    private final Random random;
    private final PassingClouds clouds;
    private final LongPredicate clearDays;
    private long day = Long.MIN_VALUE;
    private double cloudiness;
    private double warmth;
    private double gust;

    /** One row; its values can be changed to plant a fault. */
    public record Reading(Instant time, Sunlight sun, Map<String, Double> values) {
        public double get(String variable) {
            return values.get(variable);
        }

        public void set(String variable, double value) {
            values.put(variable, value);
        }

        public boolean isIn(String from, String to) {
            return !time.isBefore(Instant.parse(from)) && time.isBefore(Instant.parse(to));
        }

        public Observation observation() {
            Observation row = Observation.at(time);
            for (Map.Entry<String, Double> value : values.entrySet()) {
                row = row.with(value.getKey(), value.getValue());
            }
            return row;
        }
    }

    /** {@code clearDays} picks epoch days that are sure to be cloudless. */
    public Weather(Position position, long seed, LongPredicate clearDays) {
        this.sun = new Sun(position, 1367);
        this.random = new Random(seed);
        this.clouds = new PassingClouds(random);
        this.clearDays = clearDays;
    }

    public static List<Reading> inTheValley(String firstDay, int days, int stepMinutes) {
        return new Weather(VALLEY, 1, day -> day % 4 == 0).readings(firstDay, days, stepMinutes);
    }

    public List<Reading> readings(String firstDay, int days, int stepMinutes) {
        long first = TimeForm.stampOf(LocalDate.parse(firstDay));
        long step = stepMinutes * Step.MINUTE;
        return LongStream.range(0, days * Step.DAY / step)
                .mapToObj(i -> next(first + i * step, step))
                .toList();
    }

    private Reading next(long start, long step) {
        if (Math.floorDiv(sun.solarTime(start), Step.DAY) != day) {
            day = Math.floorDiv(sun.solarTime(start), Step.DAY);
            cloudiness = clearDays.test(day) ? PassingClouds.CLOUDLESS : 1.4 * random.nextGaussian();
        }
        Sunlight light = sun.over(start, start + step);
        PassingClouds.Shine shine = clouds.next(light, step, cloudiness);
        gust = PassingClouds.wander(gust, step, 25, random);
        warmth = 0.998 * warmth + 0.08 * random.nextGaussian();
        double cloud = shine.cover();
        double wave =
                Math.sin(2 * Math.PI * (Math.floorMod(sun.solarTime(start), Step.DAY) / (double) Step.DAY - 0.375));
        double temperature =
                10 - 9 * Math.cos(2 * Math.PI * (day - 15) / 365.25) + 5 * wave + warmth + 0.1 * random.nextGaussian();
        Map<String, Double> values = new LinkedHashMap<>();
        values.put(
                "ghi",
                (shine.dhi() + shine.dni() * light.mu()) * (1 + (0.0002 + 0.004 * cloud) * random.nextGaussian()));
        values.put("dni", shine.dni());
        values.put("dhi", shine.dhi());
        values.put("lwd", (0.76 + 0.18 * cloud) * 5.67e-8 * Math.pow(temperature + 273.15, 4));
        values.put("temp_air", temperature);
        values.put("relative_humidity", 68 - 20 * wave + 0.7 * random.nextGaussian());
        values.put("wind_speed", Math.abs(3 + 1.2 * gust + 0.5 * random.nextGaussian()));
        values.replaceAll((variable, value) -> Decimals.round(value, 1));
        return new Reading(Instant.ofEpochMilli(start), light, values);
    }

    /** The readings as CSV under a title that gives the valley's position. */
    public static String csv(String title, List<Reading> readings, List<String> variables) {
        StringBuilder text = new StringBuilder(title(title))
                .append("time,")
                .append(String.join(",", variables))
                .append('\n');
        for (Reading reading : readings) {
            text.append(reading.time());
            variables.forEach(variable -> text.append(',').append(Decimals.rounded(reading.get(variable), 2)));
            text.append('\n');
        }
        return text.toString();
    }

    public static String title(String title) {
        return "# SYNTHETIC DATA. " + title
                + "\n# Station: Synthetic Valley\n# Latitude: 46.8\n# Longitude: 7.0\n# Altitude: 490\n";
    }
}
