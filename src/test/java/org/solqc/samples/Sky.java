package org.solqc.samples;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.solar.Sun;

/** A station's rows with the sun's direction, for planting faults. Days count from 0, by mean solar time. */
public final class Sky {
    final List<Weather.Reading> rows;
    final Sun sun;
    final Random random;
    private final long lead;
    private final long step;

    public Sky(List<Weather.Reading> rows, Position position, long seed) {
        this.rows = rows;
        this.sun = new Sun(position, 1367);
        // Random's first numbers are much alike for small seeds.
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.lead = position.meanTimeOffsetMillis();
        this.step = Duration.between(rows.get(0).time(), rows.get(1).time()).toMillis();
    }

    long middle(Weather.Reading row) {
        return row.time().toEpochMilli() + step / 2;
    }

    int day(Weather.Reading row) {
        return (int)
                (Math.floorDiv(middle(row) + lead, Step.DAY) - Math.floorDiv(middle(rows.get(0)) + lead, Step.DAY));
    }

    double hour(Weather.Reading row) {
        return (double) Math.floorMod(middle(row) + lead, Step.DAY) / Step.HOUR;
    }

    int days() {
        return day(rows.get(rows.size() - 1));
    }

    int rowsPerDay() {
        return (int) (Step.DAY / step);
    }

    static double beam(Weather.Reading row) {
        return row.get("dni") > 0 ? row.get("dni") * row.sun().mu() : 0;
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    double eitherWay(double low, double high) {
        return (random.nextBoolean() ? 1 : -1) * between(low, high);
    }

    List<Weather.Reading> where(Predicate<Weather.Reading> wanted) {
        return rows.stream().filter(wanted).toList();
    }

    /** One day from each of so many equal parts of the record, the sunniest of a few that are drawn. */
    List<Integer> sunnyDays(int count) {
        double[] beams = new double[days() + 1];
        rows.forEach(row -> beams[day(row)] += beam(row));
        int part = (days() - 8) / count;
        return IntStream.range(0, count)
                .mapToObj(i -> random.ints(4, 3 + i * part, 2 + (i + 1) * part)
                        .boxed()
                        .max(Comparator.comparingDouble(day -> beams[day]))
                        .orElseThrow())
                .toList();
    }

    /** Some hours, at any time between the morning and the afternoon, on each of four days. */
    List<List<Weather.Reading>> outages(double shortest, double longest) {
        return sunnyDays(4).stream()
                .map(day -> {
                    double hours = between(shortest, longest);
                    double start = between(8, 16 - hours);
                    return where(row -> day(row) == day
                            && hour(row) >= start
                            && hour(row) < start + hours
                            && !Double.isNaN(row.get("ghi")));
                })
                .filter(outage -> outage.size() > 1)
                .toList();
    }

    /** The rows from a day somewhere in the middle third. */
    List<Weather.Reading> fromTheMiddle() {
        double first = between(1, 2) * days() / 3;
        return where(row -> day(row) >= first);
    }
}
