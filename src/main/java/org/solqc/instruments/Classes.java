package org.solqc.instruments;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.text.Decimals;
import org.solqc.text.Names;

/**
 * A way to sort the rows of a comparison.
 *
 * @param of each row's place among the names, or -1
 */
record Classes(String key, String label, List<String> names, IntUnaryOperator of) {
    private static final int ZENITH_DEGREES = 10;
    private static final int ABOUT_SO_MANY = 6;
    private static final double HALF = 0.5;

    static Classes by(String key, Bench bench, Pairing pairing) {
        Track grid = pairing.grid();
        long lead = grid.form == TimeForm.INSTANT ? 0 : bench.lead();
        return switch (Names.lower(key)) {
            case "season" ->
                new Classes(
                        key,
                        "season",
                        List.of("DJF", "MAM", "JJA", "SON"),
                        row -> grid.date(row).getMonthValue() % 12 / 3);
            case "zenith" -> {
                if (!grid.step.isSubDaily()) {
                    throw bench.problem(
                            "days have no one zenith angle. Use --by zenith on hourly or finer data, without --period.");
                }
                yield even(
                        key,
                        "zenith angle [deg]",
                        grid.rows()
                                .mapToDouble(row -> 90 - bench.sun().elevation((grid.start(row) + grid.end(row)) / 2))
                                .toArray(),
                        ZENITH_DEGREES);
            }
            case "reference", "level" -> even(key, "reference" + grid.inUnit(), pairing.reference());
            case "fcs" -> byFcs(key, bench, grid, bench.lead() - lead);
            case "temperature", "temp_air" ->
                byColumn(key, bench.require(Variables.TEMPERATURE, "--by " + key), Variables.TEMPERATURE, bench, grid);
            case "humidity", "relative_humidity" ->
                byColumn(key, bench.require(Variables.HUMIDITY, "--by " + key), Variables.HUMIDITY, bench, grid);
            default -> byColumn(key, bench.source(key, Bench.PLAIN), Bench.PLAIN, bench, grid);
        };
    }

    private static Classes byColumn(String key, Bench.Source source, String variable, Bench bench, Track grid) {
        Track track = Tracks.own(source.name(), bench.open(source, variable));
        long lead = (grid.form == TimeForm.INSTANT ? 0 : bench.lead())
                - (track.form == TimeForm.INSTANT ? 0 : bench.lead());
        // A quantity such as AOD is measured now and then, so any value within an interval will do for it.
        return even(key, track.heading(), track.over(grid, variable.equals(Bench.PLAIN) ? 1e-6 : HALF, lead));
    }

    private static Classes byFcs(String key, Bench bench, Track grid, long toDate) {
        Track sunshine = Sunshine.daily(bench);
        List<SunshineClass> classes = SunshineCoefficients.standardClasses();
        Map<LocalDate, Integer> days = new HashMap<>();
        return new Classes(
                key,
                "FCS [%]",
                SunshineClass.names(classes),
                row -> days.computeIfAbsent(
                        TimeForm.dateOf(grid.start(row) + toDate),
                        date -> SunshineClass.indexOf(Sunshine.fcs(bench, date, sunshine.valueOn(date)), classes)));
    }

    /** Classes of a round width, chosen so that a few stray values do not crowd the rest into one. */
    private static Classes even(String key, String label, double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        double rough = (StatUtils.percentile(known, 99) - StatUtils.percentile(known, 1)) / ABOUT_SO_MANY;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return even(
                key,
                label,
                values,
                DoubleStream.of(1, 2, 5, 10)
                        .map(digit -> digit * power)
                        .filter(width -> width >= rough && width > 0)
                        .findFirst()
                        .orElse(1));
    }

    private static Classes even(String key, String label, double[] values, double width) {
        DoubleUnaryOperator number = value -> Math.floor(Decimals.denoise(value / width)) + 0.0;
        double[] numbers = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(number)
                .distinct()
                .sorted()
                .toArray();
        return new Classes(
                key,
                label,
                Arrays.stream(numbers)
                        .mapToObj(each -> Decimals.significant(each * width, 6) + " to "
                                + Decimals.significant((each + 1) * width, 6))
                        .toList(),
                row -> Math.max(-1, Arrays.binarySearch(numbers, number.applyAsDouble(values[row]))));
    }
}
