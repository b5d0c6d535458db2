package org.solqc.input.columns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.text.Header;
import org.solqc.series.Position;
import org.solqc.series.Quantity;
import org.solqc.series.Step;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.series.Zones;
import org.solqc.solar.Sun;
import org.solqc.support.Medians;

/** Judges by its values whether a column is sunlight, and in which unit. It only ever leads to a proposal. */
final class SunLikeness {
    private static final double SOLAR_CONSTANT = 1361;
    private static final double LEAST_CORRELATION = 0.6;

    /** The sine of the sun's elevation below which it is night, with room for a clock that is an hour or two off. */
    private static final double DEEP_NIGHT = -0.3;

    /** By night, as a share of the highest value. */
    private static final double MOST_AT_NIGHT = 0.03;

    /** Of the sunlight above the atmosphere, the shares that reach the ground over some days: least, usual, most. */
    private static final double[] CLEARNESS = {0.08, 0.5, 1.2};

    /** The shares of it that the brightest rows have, if the sun came out at all: in days, and in finer rows. */
    private static final double[] BRIGHTEST_DAYS = {0.5, 0.95};

    private static final double[] BRIGHTEST_ROWS = {0.45, 1.2};

    /** So many days nearly always have some sunshine. */
    private static final int DAYS_WITH_SUNSHINE = 10;

    private static final int FEWEST_ROWS = 3;

    private final Preview preview;
    private final boolean placed;

    /** For each row, the sine of the sun's elevation; for rows of a day or more, its mean over the day. */
    private final double[] heights;

    SunLikeness(Preview preview, InputOptions facts) {
        this.preview = preview;
        Double lat = facts.lat;
        Double lon = facts.lon;
        this.placed = lat != null && lon != null && Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
        // Without a position or a zone, the clock is taken to show the sun's own time.
        Sun sun = new Sun(
                new Position(
                        placed && lat != null ? lat : 0, placed && lon != null && preview.zone() != null ? lon : 0),
                0);
        long lead = placed || preview.zone() == null || preview.instants().isEmpty()
                ? 0
                : Zones.offsetMillis(preview.zone(), preview.instants().get(0));
        LongToDoubleFunction height = instant -> Math.sin(Math.toRadians(sun.elevation(instant + lead)));
        heights = preview.instants().stream()
                .mapToDouble(instant -> isDaily()
                        ? LongStream.range(0, 12)
                                        .mapToDouble(
                                                i -> Math.max(0, height.applyAsDouble(instant + 2 * i * Step.HOUR)))
                                        .sum()
                                / 12
                        : height.applyAsDouble(instant))
                .toArray();
    }

    private boolean isDaily() {
        return preview.stepMillis() >= Step.DAY - Step.HOUR;
    }

    /** How closely a column that is zero by night follows the sun, up to 1; 0 if it does not. */
    double of(Header header) {
        SimpleRegression withSun = new SimpleRegression();
        DoubleSummaryStatistics night = new DoubleSummaryStatistics();
        double highest = 0;
        for (int row = 0; row < heights.length && !isDaily(); row++) {
            double value = preview.value(row, header);
            if (!Double.isNaN(value)) {
                withSun.addData(Math.max(0, heights[row]), value);
                highest = Math.max(highest, value);
                if (heights[row] < DEEP_NIGHT) {
                    night.accept(Math.abs(value));
                }
            }
        }
        boolean dark = night.getCount() == 0
                ? Math.abs(withSun.getIntercept()) < 0.2 * highest
                : night.getAverage() < MOST_AT_NIGHT * highest;
        return withSun.getN() >= 2 * FEWEST_ROWS && dark && withSun.getR() >= LEAST_CORRELATION ? withSun.getR() : 0;
    }

    /** Whether it is far from zero by night, as longwave is. Without a zone, only its lowest values can tell. */
    boolean isBrightAtNight(Header header) {
        double[] all = IntStream.range(0, heights.length)
                .mapToDouble(row -> preview.value(row, header))
                .toArray();
        return !isDaily()
                && Arrays.stream(heights).filter(height -> height < 0).count() > all.length / 5
                && Arrays.stream(all).filter(Double::isFinite).count() > 0.9 * all.length
                && Medians.quantile(all, 0.1) > 0.2 * Medians.quantile(all, 0.98);
    }

    /** Whether it is on or off, or is the sun's own height in degrees, and so no measurement. */
    boolean isNoMeasurement(Header header) {
        // The height may be that of the interval's middle, and the sun climbs by up to 15 degrees an hour.
        double slack = 3 + 7.5 * preview.stepMillis() / Step.HOUR;
        int[] rows = IntStream.range(0, heights.length)
                .filter(row -> heights[row] > 0 && !Double.isNaN(preview.value(row, header)))
                .toArray();
        return rows.length >= FEWEST_ROWS
                && (Arrays.stream(rows)
                                        .mapToDouble(row -> preview.value(row, header))
                                        .distinct()
                                        .count()
                                < FEWEST_ROWS
                        || Arrays.stream(rows)
                                .allMatch(row ->
                                        Math.abs(preview.value(row, header) - Math.toDegrees(Math.asin(heights[row])))
                                                        < slack
                                                && !isDaily()));
    }

    /** Whether its values are far too small or too large for sunlight in that unit. */
    boolean rulesOut(Header header, Unit unit) {
        double brightest = brightest(header, unit);
        return placed && hasSeenSunshine() && (brightest < BRIGHTEST_ROWS[0] / 2 || brightest > 2 * BRIGHTEST_ROWS[1]);
    }

    private boolean hasSeenSunshine() {
        return preview.instants().stream()
                        .map(instant -> instant / Step.DAY)
                        .distinct()
                        .count()
                >= DAYS_WITH_SUNSHINE;
    }

    /** The unit in which its brightest rows are those of a clear sky. A few cloudy days could be in a larger unit, and still W/m2 is the likeliest. */
    Optional<Unit> suggestedUnit(Header header) {
        double[] range = isDaily() ? BRIGHTEST_DAYS : BRIGHTEST_ROWS;
        return unitOf(header)
                .filter(unit -> unit.isStandard() && (!placed || !hasSeenSunshine()))
                .or(() -> Stream.concat(
                                UnitSpellings.commonOf(Quantity.IRRADIANCE).stream(), Stream.of(Unit.of("langley")))
                        .filter(unit -> !unit.isEnergy() || preview.stepMillis() >= 10 * Step.MINUTE)
                        .filter(unit -> brightest(header, unit) >= range[0] && brightest(header, unit) <= range[1])
                        .min(Comparator.comparing((Unit unit) -> !unit.isStandard())
                                .thenComparingDouble(unit -> Math.abs(brightest(header, unit) - 0.78))));
    }

    private double brightest(Header header, Unit unit) {
        double high = Math.max(
                isDaily() ? 0.05 : 0.2, 0.6 * Arrays.stream(heights).max().orElse(0));
        return Medians.quantile(
                IntStream.range(0, heights.length)
                        .filter(row -> heights[row] > high)
                        .mapToDouble(row -> unit.toStandard(preview.value(row, header), preview.stepMillis() / 1000.0)
                                / (SOLAR_CONSTANT * heights[row]))
                        .toArray(),
                0.93);
    }

    /** Whether there is enough daylight among the rows to judge a column's size. */
    boolean canSize(Header header) {
        return placed && !Double.isNaN(clearness(header, Unit.standard(Quantity.IRRADIANCE)));
    }

    /** W/m2 if the values fit that, else the unit that fits best; none if no unit does. */
    Optional<Unit> unitOf(Header header) {
        List<Unit> fitting = UnitSpellings.commonOf(Quantity.IRRADIANCE).stream()
                // Sums over a minute are rare, and have the size of a thermopile's millivolts.
                .filter(unit -> !unit.isEnergy() || preview.stepMillis() >= 10 * Step.MINUTE)
                .filter(unit -> clearness(header, unit) >= CLEARNESS[0] && clearness(header, unit) <= CLEARNESS[2])
                .toList();
        return fitting.stream()
                .filter(Unit::isStandard)
                .findFirst()
                .or(() -> fitting.stream()
                        .min(Comparator.comparingDouble(
                                unit -> Math.abs(Math.log(clearness(header, unit) / CLEARNESS[1])))));
    }

    private double clearness(Header header, Unit unit) {
        double ground = 0;
        double above = 0;
        int count = 0;
        for (int row = 0; row < heights.length; row++) {
            double value = preview.value(row, header);
            if (!Double.isNaN(value) && heights[row] > (isDaily() ? 0.05 : 0.2)) {
                ground += unit.toStandard(value, preview.stepMillis() / 1000.0);
                above += SOLAR_CONSTANT * heights[row];
                count++;
            }
        }
        return count < FEWEST_ROWS || ground <= 0 ? Double.NaN : ground / above;
    }
}
