package org.solqc.mutation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.solqc.input.Input;
import org.solqc.samples.Sky;
import org.solqc.samples.StationFault;
import org.solqc.samples.Weather;
import org.solqc.series.Position;
import org.solqc.support.text.Decimals;

/** A station whose place, step, length, sensors, gaps and faults are all drawn from a seed. Many of the faults are slight. */
final class MixedStation {
    private static final int MOST_ROWS = 15_000;
    private static final List<StationFault> SLOW_FAULTS =
            List.of(StationFault.GHI_STEP, StationFault.DNI_STEP, StationFault.DRIFT, StationFault.SOILING);

    private final Random random;
    private final Position position;
    private final int minutes;
    private final int days;
    private final String firstDay;
    private final long skies;

    private MixedStation(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        position = new Position(oneOf(List.of(46.8, 46.8, 15.0, 63.0, -33.0)), 7);
        minutes = oneOf(List.of(1, 3, 5, 10, 10, 15, 30, 30, 32, 60, 60, 1440));
        int longest = Math.min(1300, MOST_ROWS * minutes / 1440);
        days = random.nextInt(12) == 0 ? 4 + random.nextInt(4) : (int) (longest * between(0.4, 1));
        firstDay = "2020-" + oneOf(List.of("01", "03", "06", "09")) + "-01";
        skies = random.nextLong();
    }

    static Input of(long seed) {
        return new MixedStation(seed).input();
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private List<Weather.Reading> weather() {
        return new ArrayList<>(new Weather(position, skies, day -> day % 4 == 0).readings(firstDay, days, minutes));
    }

    private Input input() {
        List<Weather.Reading> rows = weather();
        for (int faults = random.nextInt(5); faults > 0 && days > 40; faults--) {
            plant(rows);
        }
        scatter(rows);
        if (minutes <= 60 && random.nextInt(3) == 0) {
            RoughStation.wear(rows, random.nextLong());
        }
        for (int gaps = random.nextInt(4); gaps > 0; gaps--) {
            int length = (int) (rows.size() * between(0, 0.25) * random.nextDouble());
            int from = random.nextInt(rows.size() - length);
            rows.subList(from, from + length).clear();
        }
        boolean hasReference = minutes > 60 || random.nextInt(3) == 0;
        if (random.nextInt(hasReference ? 2 : 5) == 0) {
            rows.forEach(row -> row.values().keySet().removeAll(List.of("dni", "dhi")));
        }
        Input input = inputOf(rows, position, minutes < 60 && random.nextInt(4) == 0 ? random.nextInt(14) : 0);
        return hasReference ? input.reference(inputOf(weather(), position, 0)) : input;
    }

    /** In a part of the rows, and at a share of its full size. */
    private void plant(List<Weather.Reading> all) {
        int perDay = 1440 / minutes;
        int first = random.nextBoolean() ? 0 : random.nextInt(days - 40);
        List<Weather.Reading> rows = all.subList(first * perDay, all.size());
        List<Map<String, Double>> before =
                rows.stream().map(row -> Map.copyOf(row.values())).toList();
        Sky sky = new Sky(rows, position, random.nextLong());
        if (minutes <= 60 && random.nextInt(6) == 0) {
            StationFault.lean(
                    sky, rows.subList(random.nextInt(rows.size()), rows.size()), between(0.3, 4), between(0, 360));
        } else {
            oneOf(minutes > 60 || random.nextInt(3) == 0 ? SLOW_FAULTS : List.of(StationFault.values()))
                    .plantIn(sky);
        }
        double share = Math.min(1, between(0.2, 1.6));
        for (int i = 0; i < rows.size(); i++) {
            Map<String, Double> truth = before.get(i);
            rows.get(i)
                    .values()
                    .replaceAll((name, value) -> Decimals.round(value + (1 - share) * (truth.get(name) - value), 1));
        }
    }

    /** No two instruments agree equally well each day. */
    private void scatter(List<Weather.Reading> rows) {
        double size = oneOf(List.of(0.0, 0.0, 0.004, 0.01, 0.02, 0.05));
        double factor = 1;
        for (int i = 0; i < rows.size(); i++) {
            factor = i % (1440 / minutes) == 0 ? 1 + size * random.nextGaussian() : factor;
            rows.get(i).set("ghi", Decimals.round(factor * rows.get(i).get("ghi"), 1));
        }
    }

    static Input inputOf(List<Weather.Reading> rows, Position position, int minutesFast) {
        return Input.rows(rows.stream()
                        .map(row -> new Weather.Reading(
                                        row.time().plusSeconds(60L * minutesFast), row.sun(), row.values())
                                .observation())
                        .toList())
                .lat(position.lat())
                .lon(position.lon())
                .tz("UTC");
    }
}
