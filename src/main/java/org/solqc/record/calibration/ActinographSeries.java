package org.solqc.record.calibration;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.record.ConstantsFile;
import org.solqc.record.DateRange;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.InstrumentSeries;
import org.solqc.record.Resampling;
import org.solqc.record.sunshine.Sunshine;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

/** Turns an actinograph's areas or heights into radiation, by constants from an earlier fit. */
public final class ActinographSeries {
    private final InstrumentFiles instruments;
    private final YamlValue months;
    private final Set<Integer> lacking = new TreeSet<>();

    /** How areas become daily totals. */
    public enum Method {
        /** With the temperature. */
        PYR_1,
        PYR_2;

        @Override
        public String toString() {
            return Names.lower(name()).replace('_', '-');
        }
    }

    private ActinographSeries(InstrumentFiles instruments, Path constants) {
        this.instruments = instruments;
        this.months = ConstantsFile.of(YamlFile.read(constants), Actinograph.KIND, "months")
                .get("months")
                .with(IntStream.rangeClosed(1, 12).mapToObj(String::valueOf).toArray(String[]::new));
        months.entries().values().forEach(month -> month.with("days", "k", "f", "c"));
    }

    /** Daily totals from areas if there are any, and else irradiance from heights. */
    public static Results of(
            InstrumentFiles instruments, Path constants, Method method, DateRange range, Optional<Output> output) {
        ActinographSeries series = new ActinographSeries(instruments, constants);
        InstrumentSeries ghi = Actinograph.areas(instruments)
                .map(areas -> series.fromAreas(range.cut(areas, instruments), method))
                .or(() -> Actinograph.heights(instruments).map(heights -> series.fromHeights(heights, range)))
                .orElseThrow(() -> Actinograph.nothingToRead(instruments));
        if (!series.lacking.isEmpty()) {
            instruments.warn("The constants have nothing for month "
                    + Names.some(series.lacking.stream().map(String::valueOf).toList()) + ", so those stay gaps.");
        }
        output.ifPresent(out -> Resampling.write(out, ghi, Variables.GHI));
        return Resampling.counted(
                instruments.results(),
                ghi,
                ghi.step.isSubDaily() ? "There is ghi" : method.toString().toUpperCase(Locale.ROOT) + " gives ghi");
    }

    private InstrumentSeries fromAreas(InstrumentSeries areas, Method method) {
        double[] warmth = method == Method.PYR_1
                ? Actinograph.warmth(instruments, areas)
                : areas.rows().mapToDouble(row -> 1).toArray();
        if (Arrays.stream(warmth).allMatch(Double::isNaN)) {
            throw instruments.problem(
                    "PYR-1 needs each day's temp_air, and there is none. Add a file with it, or give --method pyr-2.");
        }
        double[] factors = IntStream.rangeClosed(1, 12)
                .mapToDouble(month ->
                        ConstantsFile.number(months.get(String.valueOf(month)).get(method == Method.PYR_1 ? "k" : "f")))
                .toArray();
        InstrumentSeries ghi = InstrumentSeries.ofDays(Variables.GHI, InstrumentFiles.MEGAJOULES);
        areas.rows().forEach(row -> {
            int month = areas.date(row).getMonthValue();
            add(ghi, areas.start(row), known(factors[month - 1], month) * areas.value(row) * warmth[row]);
        });
        return ghi;
    }

    private InstrumentSeries fromHeights(InstrumentSeries heights, DateRange range) {
        List<double[]> coefficients = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> months.get(String.valueOf(month)).get("c"))
                .map(list -> {
                    if (list.isPresent() && list.items().size() != Actinograph.SLOTS) {
                        throw list.place()
                                .problem("'c' must list " + Actinograph.SLOTS + " values, with ~ where there is none.");
                    }
                    return list.items().stream()
                            .mapToDouble(ConstantsFile::number)
                            .toArray();
                })
                .toList();
        InstrumentSeries ghi = new InstrumentSeries(Variables.GHI, "W/m2", heights.step, heights.form, false);
        heights.rows().forEach(row -> {
            LocalDate date = TimeForm.dateOf(heights.start(row) + instruments.lead());
            if (range.holds(date)) {
                add(
                        ghi,
                        heights.start(row),
                        known(
                                        at(
                                                coefficients.get(date.getMonthValue() - 1),
                                                Actinograph.slotOf(instruments, heights, row)),
                                        date.getMonthValue())
                                * heights.value(row));
            }
        });
        return ghi;
    }

    /** Between the middles of the slots that have a value, and beyond them the nearest. */
    private static double at(double[] slots, double place) {
        int before = IntStream.range(0, slots.length)
                .filter(slot -> slot + 0.5 <= place && Double.isFinite(slots[slot]))
                .max()
                .orElse(-1);
        int after = IntStream.range(0, slots.length)
                .filter(slot -> slot + 0.5 > place && Double.isFinite(slots[slot]))
                .min()
                .orElse(-1);
        if (before < 0 || after < 0) {
            return before == after ? Double.NaN : slots[Math.max(before, after)];
        }
        return slots[before] + (slots[after] - slots[before]) * (place - before - 0.5) / (after - before);
    }

    private double known(double constant, int month) {
        if (Double.isNaN(constant)) {
            lacking.add(month);
        }
        return constant;
    }

    private static void add(InstrumentSeries ghi, long start, double value) {
        ghi.add(start, value, Double.isNaN(value) ? Sunshine.ABSENT : 0);
    }
}
