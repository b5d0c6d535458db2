package org.solqc.record.compare;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.InstrumentSeries;
import org.solqc.record.Pairing;
import org.solqc.record.Resampling;
import org.solqc.record.sunshine.Sunshine;
import org.solqc.record.sunshine.SunshineClass;
import org.solqc.record.sunshine.SunshineCoefficients;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/**
 * A way to sort the rows of a comparison.
 *
 * @param of each row's place among the names, or -1
 */
record ComparisonClasses(String key, String label, List<String> names, IntUnaryOperator of) {
    private static final int ZENITH_DEGREES = 10;
    private static final int ABOUT_SO_MANY = 6;
    private static final double HALF = 0.5;

    static ComparisonClasses by(String key, InstrumentFiles instruments, Pairing pairing) {
        InstrumentSeries grid = pairing.grid();
        long lead = grid.form == TimeForm.INSTANT ? 0 : instruments.lead();
        return switch (Names.lower(key)) {
            case "season" ->
                new ComparisonClasses(
                        key,
                        "season",
                        List.of("DJF", "MAM", "JJA", "SON"),
                        row -> grid.date(row).getMonthValue() % 12 / 3);
            case "zenith" -> {
                if (!grid.step.isSubDaily()) {
                    throw instruments.problem(
                            "days have no one zenith angle. Use --by zenith on hourly or finer data, without --period.");
                }
                yield even(
                        key,
                        "zenith angle [deg]",
                        grid.rows()
                                .mapToDouble(
                                        row -> 90 - instruments.sun().elevation((grid.start(row) + grid.end(row)) / 2))
                                .toArray(),
                        ZENITH_DEGREES);
            }
            case "reference", "level" -> even(key, "reference" + grid.inUnit(), pairing.reference());
            case "fcs" -> byFcs(key, instruments, grid, instruments.lead() - lead);
            case "temperature", "temp_air" ->
                byColumn(
                        key,
                        instruments.require(Variables.TEMPERATURE, "--by " + key),
                        Variables.TEMPERATURE,
                        instruments,
                        grid);
            case "humidity", "relative_humidity" ->
                byColumn(
                        key,
                        instruments.require(Variables.HUMIDITY, "--by " + key),
                        Variables.HUMIDITY,
                        instruments,
                        grid);
            default ->
                byColumn(key, instruments.source(key, InstrumentFiles.PLAIN), InstrumentFiles.PLAIN, instruments, grid);
        };
    }

    private static ComparisonClasses byColumn(
            String key,
            InstrumentFiles.Instrument source,
            String variable,
            InstrumentFiles instruments,
            InstrumentSeries grid) {
        InstrumentSeries series = Resampling.own(source.name(), instruments.open(source, variable));
        long lead = (grid.form == TimeForm.INSTANT ? 0 : instruments.lead())
                - (series.form == TimeForm.INSTANT ? 0 : instruments.lead());
        // A quantity such as AOD is measured now and then, so any value within an interval will do for it.
        return even(
                key, series.heading(), series.over(grid, variable.equals(InstrumentFiles.PLAIN) ? 1e-6 : HALF, lead));
    }

    private static ComparisonClasses byFcs(
            String key, InstrumentFiles instruments, InstrumentSeries grid, long toDate) {
        InstrumentSeries sunshine = Sunshine.daily(instruments);
        List<SunshineClass> classes = SunshineCoefficients.standardClasses();
        Map<LocalDate, Integer> days = new HashMap<>();
        return new ComparisonClasses(
                key,
                "FCS [%]",
                SunshineClass.names(classes),
                row -> days.computeIfAbsent(
                        TimeForm.dateOf(grid.start(row) + toDate),
                        date -> SunshineClass.indexOf(
                                Sunshine.fcs(instruments, date, sunshine.valueOn(date)), classes)));
    }

    /** Classes of a round width, chosen so that a few stray values do not crowd the rest into one. */
    private static ComparisonClasses even(String key, String label, double[] values) {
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

    private static ComparisonClasses even(String key, String label, double[] values, double width) {
        DoubleUnaryOperator number = value -> Math.floor(Decimals.denoise(value / width)) + 0.0;
        double[] numbers = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(number)
                .distinct()
                .sorted()
                .toArray();
        return new ComparisonClasses(
                key,
                label,
                Arrays.stream(numbers)
                        .mapToObj(each -> Decimals.significant(each * width, 6) + " to "
                                + Decimals.significant((each + 1) * width, 6))
                        .toList(),
                row -> Math.max(-1, Arrays.binarySearch(numbers, number.applyAsDouble(values[row]))));
    }
}
