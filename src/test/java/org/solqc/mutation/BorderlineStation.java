package org.solqc.mutation;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.solqc.input.Input;
import org.solqc.samples.Sky;
import org.solqc.samples.StationFault;
import org.solqc.samples.Weather;
import org.solqc.series.Position;

/** Stations in situations that {@link MixedStation} hardly ever draws. The seed settles how near each comes to a limit. */
enum BorderlineStation {
    SHORT_NIGHTS(random -> {
        Position north = new Position(66, 7);
        return MixedStation.inputOf(
                new Weather(north, random.nextLong(), day -> true).readings("2023-05-10", 30, 30), north, 0);
    }),
    SLIGHT_CLOCK_DRIFT(random -> {
        List<Weather.Reading> rows = clearDays(List.of(12, 40, 90).get(random.nextInt(3)), 10);
        double inAll = 13 + 9 * random.nextDouble();
        for (int i = 0; i + 4 < rows.size(); i++) {
            double source = i + inAll / 10 * i / rows.size();
            double later = source % 1;
            rows.get(i)
                    .set(
                            "ghi",
                            (1 - later) * rows.get((int) source).get("ghi")
                                    + later * rows.get((int) source + 1).get("ghi"));
        }
        return inTheValley(rows, 0);
    }),
    POLE(random -> {
        List<Weather.Reading> rows = new Weather(Weather.VALLEY, random.nextLong(), day -> day % 9 == 0)
                .readings("2023-04-01", 5 + random.nextInt(30), random.nextBoolean() ? 5 : 20);
        StationFault.SHADING.plantIn(new Sky(rows, Weather.VALLEY, random.nextLong()));
        int minutesFast = random.nextBoolean() ? 0 : 10;
        if (random.nextInt(3) == 0) {
            rows.forEach(row -> row.values().keySet().removeAll(List.of("dni", "dhi")));
        }
        return inTheValley(rows, minutesFast);
    }),
    DISTANT_REFERENCE(random -> {
        List<Weather.Reading> rows = Weather.inTheValley("2023-01-01", 400, 1440);
        rows.forEach(row -> row.set("ghi", row.get("ghi") * Math.exp(0.3 * random.nextGaussian())));
        return inTheValley(rows, 0).reference(inTheValley(Weather.inTheValley("2023-01-01", 400, 1440), 0));
    }),
    QUICK_SOILING(random -> {
        List<Weather.Reading> rows = Weather.inTheValley("2023-03-01", 120, 60);
        double perDay = 0.006 + 0.004 * random.nextDouble();
        int cleanedEvery = 6 + random.nextInt(10);
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).set("dni", rows.get(i).get("dni") * (1 - perDay * (i / 24 % cleanedEvery)));
        }
        return inTheValley(rows, 0);
    }),
    TURNED_NORTH(random -> {
        List<Weather.Reading> rows = Weather.inTheValley("2023-01-01", 200, 30);
        StationFault.lean(
                new Sky(rows, Weather.VALLEY, 1), rows.subList(48 * (40 + random.nextInt(100)), rows.size()), 3, 0);
        return inTheValley(rows, 0);
    });

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<Random, Input> drawing;

    BorderlineStation(Function<Random, Input> drawing) {
        this.drawing = drawing;
    }

    /** The kinds take turns. */
    static Input of(int seed) {
        return values()[seed % values().length].drawing.apply(new Random(new SplittableRandom(seed).nextLong()));
    }

    private static List<Weather.Reading> clearDays(int days, int minutes) {
        return new Weather(Weather.VALLEY, 1, day -> true).readings("2023-02-01", days, minutes);
    }

    private static Input inTheValley(List<Weather.Reading> rows, int minutesFast) {
        return MixedStation.inputOf(rows, Weather.VALLEY, minutesFast);
    }
}
