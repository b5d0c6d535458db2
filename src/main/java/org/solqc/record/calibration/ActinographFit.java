package org.solqc.record.calibration;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.record.ConstantsFile;
import org.solqc.record.DateRange;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.InstrumentSeries;
import org.solqc.record.clearsky.Atmosphere;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextTable;
import org.solqc.support.yaml.YamlWriter;

/** Fits an actinograph's constants, month by month, to the theoretical radiation of cloud-free days. */
public final class ActinographFit {
    private final List<MonthFit> months =
            Stream.generate(MonthFit::new).limit(12).toList();

    private static final class MonthFit {
        final SimpleRegression k = new SimpleRegression(false);
        final SummaryStatistics f = new SummaryStatistics();
        final double[] irradiances = new double[Actinograph.SLOTS];
        final double[] heights = new double[Actinograph.SLOTS];
        boolean hasData;

        /** The regression needs two days, and the line through the origin and one day is their ratio. */
        double firstK = Double.NaN;

        double k() {
            return k.getN() > 1 ? k.getSlope() : firstK;
        }

        double[] c() {
            return IntStream.range(0, heights.length)
                    .mapToDouble(slot -> irradiances[slot] / heights[slot])
                    .toArray();
        }

        long slots() {
            return Arrays.stream(c()).filter(Double::isFinite).count();
        }

        void writeTo(YamlWriter yaml) {
            yaml.put("days", f.getN())
                    .put("k", ConstantsFile.rounded(k()))
                    .put("f", ConstantsFile.rounded(f.getMean()));
            if (slots() > 0) {
                yaml.put(
                        "c", Arrays.stream(c()).mapToObj(ConstantsFile::rounded).toList());
            }
        }

        boolean isFitted() {
            return f.getN() > 0 || slots() > 0;
        }
    }

    private ActinographFit() {}

    /** {@code output} gets the constants as YAML. */
    public static Results of(
            InstrumentFiles instruments, Atmosphere atmosphere, DateRange range, Optional<Output> output) {
        Optional<InstrumentSeries> areas = Actinograph.areas(instruments).map(series -> range.cut(series, instruments));
        Optional<InstrumentSeries> heights = Actinograph.heights(instruments);
        InstrumentSeries any = areas.or(() -> heights).orElseThrow(() -> Actinograph.nothingToRead(instruments));
        TheoreticalRadiation model = new TheoreticalRadiation(instruments, atmosphere);
        ActinographFit fit = new ActinographFit();
        areas.ifPresent(series -> fit.addAreas(series, Actinograph.warmth(instruments, series), model.over(series)));
        heights.ifPresent(series -> fit.addHeights(series, model, range, instruments));
        if (fit.months.stream().noneMatch(MonthFit::isFitted)) {
            throw instruments.problem(
                    "no cloud-free day has a chart, so nothing can be calibrated. Give charts of more days.");
        }
        List<String> lacking = IntStream.range(0, 12)
                .filter(i -> fit.months.get(i).hasData && !fit.months.get(i).isFitted())
                .mapToObj(ActinographFit::nameOf)
                .toList();
        if (!lacking.isEmpty()) {
            instruments.warn("There is no cloud-free day in " + String.join(", ", lacking)
                    + ", so there are no constants for those months.");
        }
        if (areas.isPresent() && fit.months.stream().allMatch(month -> month.k.getN() == 0)) {
            instruments.warn("There is no temp_air for the cloud-free days, so PYR-1's K was not fitted.");
        }
        output.ifPresent(out -> out.text(fit.yaml(instruments, any.period())));
        return fit.describe(instruments.results());
    }

    private static String nameOf(int index) {
        return Month.of(index + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    private void addAreas(InstrumentSeries areas, double[] warmth, double[] theoretical) {
        areas.rows().filter(row -> areas.value(row) > 0).forEach(row -> {
            MonthFit month = months.get(areas.date(row).getMonthValue() - 1);
            month.hasData = true;
            if (!Double.isNaN(theoretical[row])) {
                month.f.addValue(theoretical[row] / areas.value(row));
            }
            if (!Double.isNaN(theoretical[row] + warmth[row])) {
                month.k.addData(areas.value(row) * warmth[row], theoretical[row]);
                month.firstK = theoretical[row] / (areas.value(row) * warmth[row]);
            }
        });
    }

    private void addHeights(
            InstrumentSeries heights, TheoreticalRadiation model, DateRange range, InstrumentFiles instruments) {
        double[] theoretical = model.over(heights);
        double faintest = instruments.numbers.number("method.actinograph.min_height");
        heights.rows()
                .filter(row -> heights.value(row) >= faintest && range.holds(model.dateOf(heights, row)))
                .forEach(row -> {
                    MonthFit month = months.get(model.dateOf(heights, row).getMonthValue() - 1);
                    month.hasData = true;
                    if (!Double.isNaN(theoretical[row])) {
                        int slot = (int) Actinograph.slotOf(instruments, heights, row);
                        month.irradiances[slot] += theoretical[row];
                        month.heights[slot] += heights.value(row);
                    }
                });
    }

    private String yaml(InstrumentFiles instruments, String period) {
        YamlWriter yaml = ConstantsFile.start(
                Actinograph.KIND,
                "For 'solqc calibrate actinograph --constants'. k and f are in MJ/m2 per cm2, and c in W/m2 per mm for each ten minutes of the solar day.",
                instruments,
                Map.of("period", period));
        return yaml.section(
                        "months",
                        () -> IntStream.range(0, months.size())
                                .filter(i -> months.get(i).isFitted())
                                .forEach(i -> yaml.section(
                                        String.valueOf(i + 1),
                                        () -> months.get(i).writeTo(yaml))))
                .toString();
    }

    private Results describe(Results results) {
        TextTable table =
                new TextTable("lr", "month", "cloud-free days", "K (PYR-1)", "F (PYR-2)", "sd of F", "C at noon");
        Json json = new Json();
        for (int i = 0; i < months.size(); i++) {
            MonthFit month = months.get(i);
            if (month.isFitted()) {
                double spread = month.f.getN() > 1 ? month.f.getStandardDeviation() : Double.NaN;
                table.row(
                        nameOf(i),
                        month.f.getN(),
                        Decimals.significant(month.k(), 4),
                        Decimals.significant(month.f.getMean(), 4),
                        Decimals.significant(spread, 2),
                        Decimals.significant(month.c()[Actinograph.SLOTS / 2], 4));
                json.put(
                        String.valueOf(i + 1),
                        new Json()
                                .put("days", month.f.getN())
                                .put("k", month.k())
                                .put("f", month.f.getMean())
                                .put("f_sd", spread)
                                .put(
                                        "c",
                                        month.slots() == 0
                                                ? List.of()
                                                : Arrays.stream(month.c())
                                                        .boxed()
                                                        .toList()));
            }
        }
        return results.put("months", json).say("K and F are in MJ/m2 per cm2, and C in W/m2 per mm.\n" + table);
    }
}
