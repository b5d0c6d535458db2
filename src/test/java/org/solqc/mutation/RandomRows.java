package org.solqc.mutation;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.solqc.samples.Weather;
import org.solqc.series.Observation;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Decimals;

/** Seeded rows that fall on both sides of every limit of the checks: plausible ones, wild ones, and ones that stand still. */
final class RandomRows {
    private static final int ROWS = 6000;
    private static final Map<String, Double> USUAL = new TreeMap<>(Map.of(
            "lwd",
            300.0,
            "lwu",
            380.0,
            "net_radiation",
            100.0,
            "temp_air",
            15.0,
            "temp_dew",
            14.0,
            "temp_module",
            30.0,
            "relative_humidity",
            60.0,
            "wind_speed",
            2.0,
            "wind_direction",
            300.0,
            "pressure",
            950.0));

    private static final Map<List<Long>, List<Observation>> DRAWN = new ConcurrentHashMap<>();

    private final Random random;
    private final long step;
    private final Sun sun = new Sun(Weather.VALLEY, 1367);
    private final Map<String, Double> values = new TreeMap<>();
    private final Map<String, Double> held = new TreeMap<>();
    private int rowsHeld;
    private double jitter;
    private double missingShare;

    private RandomRows(long step, long seed) {
        this.step = step;
        this.random = new Random(seed);
    }

    static List<Observation> of(long stepMillis, long seed) {
        return DRAWN.computeIfAbsent(List.of(stepMillis, seed), key -> drawAll(stepMillis, seed));
    }

    static void forget() {
        DRAWN.clear();
    }

    private static List<Observation> drawAll(long stepMillis, long seed) {
        RandomRows rows = new RandomRows(stepMillis, seed);
        return LongStream.range(0, ROWS)
                .mapToObj(i -> rows.at(Instant.parse("2003-06-01T00:00:00Z").toEpochMilli() + i * stepMillis))
                .toList();
    }

    /** As likely in one power of ten as in another. */
    private double size(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    private double signed(double least, double most) {
        return (random.nextBoolean() ? 1 : -1) * size(least, most);
    }

    private Observation at(long start) {
        if (rowsHeld-- > 0) {
            held.forEach((variable, value) -> values.put(
                    variable, random.nextDouble() < missingShare ? Double.NaN : value + jitter * random.nextDouble()));
            values.compute(
                    "ghi", (variable, ghi) -> jitter > 0 && random.nextInt(20) == 0 ? ghi + signed(100, 600) : ghi);
        } else {
            draw(sun.over(start, start + step));
            if (random.nextInt(60) == 0) {
                held.putAll(values);
                rowsHeld = (int) size(2, 300);
                jitter = random.nextBoolean() ? 0 : size(0.05, 50);
                missingShare = random.nextBoolean() ? 0 : 0.3 * random.nextDouble();
            }
        }
        Observation row = Observation.at(Instant.ofEpochMilli(start));
        for (Map.Entry<String, Double> value : values.entrySet()) {
            row = row.with(value.getKey(), Decimals.round(value.getValue(), 3));
        }
        return row;
    }

    private void draw(Sunlight light) {
        double dni =
                light.mu() == 0 ? 0 : (random.nextInt(4) == 0 ? size(0.01, 1) : random.nextDouble()) * 1.1 * light.i0();
        double dhi = random.nextDouble() * (light.toa() + 80);
        values.putAll(Map.of(
                "dni",
                dni,
                "dhi",
                dhi,
                "ghi",
                (dhi + dni * light.mu()) * (1 + signed(0.01, 0.6)),
                "gri",
                random.nextDouble() * (1.5 * light.toa() + 80)));
        values.put("ghi2", values.get("ghi") * (1 + signed(0.01, 0.5)));
        values.put("poa_global", values.get("ghi") * size(0.3, 2));
        values.put("sunshine_duration", light.sunlitSeconds() / 3600 + signed(0.001, 1));
        values.put("precipitation", size(0.1, 5000));
        USUAL.forEach((variable, usual) -> values.put(variable, usual + signed(usual / 1000, usual)));
        int wildOneIn = random.nextBoolean() ? 3 : 30;
        values.replaceAll((variable, value) -> random.nextInt(wildOneIn) == 0
                ? signed(random.nextBoolean() ? 0.01 : 10, 2000)
                : random.nextInt(100) == 0 ? Double.NaN : value);
    }
}
