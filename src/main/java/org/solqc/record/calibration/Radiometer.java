package org.solqc.record.calibration;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.solqc.error.Place;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.record.ConstantsFile;
import org.solqc.record.DateRange;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.InstrumentSeries;
import org.solqc.record.Resampling;
import org.solqc.record.clearsky.Atmosphere;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;
import org.solqc.support.yaml.YamlWriter;

/** Calibrates a radiometer against a model at noon on cloud-free days, and corrects it for its narrower spectrum. */
public final class Radiometer {
    private static final String KIND = "radiometer";

    private final InstrumentFiles instruments;
    private final InstrumentFiles.Instrument source;

    /** From the radiometer's daily total in MJ/m2 to a pyranometer's. */
    private record Spectral(double slope, double intercept) {
        static Spectral of(YamlValue yaml) {
            return new Spectral(
                    yaml.with("slope", "intercept").get("slope").number(),
                    yaml.get("intercept").number());
        }
    }

    /** {@code test} names the radiometer's column. */
    public Radiometer(InstrumentFiles instruments, String test) {
        this.instruments = instruments;
        this.source = instruments.source(test, Variables.GHI);
    }

    /**
     * Finds the factor, and writes the constants as YAML.
     *
     * @param spectral a preset, "SLOPE,INTERCEPT", or empty
     * @param reference a pyranometer to fit the spectral correction to, or empty
     */
    public Results fit(
            Atmosphere atmosphere, DateRange range, String spectral, String reference, Optional<Output> output) {
        // Not yet calibrated, so it cannot be held to the limits of ghi.
        InstrumentSeries raw = Resampling.own(source.name(), instruments.open(source, InstrumentFiles.PLAIN));
        double reach = instruments.numbers.number("method.radiometer.noon_minutes") * Step.MINUTE;
        if (raw.step.millis() > 2 * reach) {
            throw instruments.problem("the radiometer's rows are " + raw.step.words()
                    + " long, too coarse to pick out solar noon. Give finer data.");
        }
        TheoreticalRadiation model = new TheoreticalRadiation(instruments, atmosphere);
        InstrumentSeries noons = new InstrumentSeries(raw.name, raw.unit, raw.step, raw.form, false);
        raw.rows()
                .filter(row -> Math.abs(Math.floorMod(
                                                instruments.sun().solarTime((raw.start(row) + raw.end(row)) / 2),
                                                Step.DAY)
                                        - Step.DAY / 2)
                                <= reach
                        && range.holds(model.dateOf(raw, row)))
                .forEach(row -> noons.add(raw.start(row), raw.value(row), 0));
        double[] modelled = model.over(noons);
        int[] rows = noons.rows()
                .filter(row -> modelled[row] > 0 && noons.value(row) > 0)
                .toArray();
        if (rows.length == 0) {
            throw instruments.problem(
                    "the radiometer has no value at noon on a cloud-free day, so it cannot be calibrated. Give more days.");
        }
        SummaryStatistics ratios = new SummaryStatistics();
        Arrays.stream(rows).forEach(row -> ratios.addValue(noons.value(row) / modelled[row]));
        long days = Arrays.stream(rows)
                .mapToObj(row -> model.dateOf(noons, row))
                .distinct()
                .count();
        Optional<Spectral> correction =
                reference.isEmpty() ? given(spectral) : Optional.of(fitted(ratios.getMean(), reference, range));
        YamlWriter yaml = ConstantsFile.start(
                        KIND,
                        "For 'solqc calibrate radiometer --constants'. Measurements are divided by the factor.",
                        instruments,
                        Map.of("period", raw.period(), "days", days))
                .put("factor", ConstantsFile.rounded(ratios.getMean()))
                .put("factor_sd", ConstantsFile.rounded(ratios.getStandardDeviation()));
        correction.ifPresent(line -> yaml.comment("For daily totals in MJ/m2.")
                .section(
                        "spectral",
                        () -> yaml.put("slope", ConstantsFile.rounded(line.slope()))
                                .put("intercept", ConstantsFile.rounded(line.intercept()))));
        output.ifPresent(out -> out.text(yaml.toString()));
        Results results = instruments
                .results()
                .put("factor", ratios.getMean())
                .put("factor_sd", ratios.getStandardDeviation())
                .put("n", rows.length)
                .put("days", days)
                .say("The factor, measurement over model, is " + Decimals.significant(ratios.getMean(), 4)
                        + " with a standard deviation of " + Decimals.significant(ratios.getStandardDeviation(), 2)
                        + ", from " + Names.count(rows.length, "value") + " at noon on "
                        + Names.count(days, "cloud-free day") + ".");
        correction.ifPresent(line -> results.put(
                        "spectral", new Json().put("slope", line.slope()).put("intercept", line.intercept()))
                .say("A daily total H in MJ/m2 is then corrected to " + Decimals.significant(line.slope(), 4) + " H + "
                        + Decimals.significant(line.intercept(), 4) + "."));
        return results;
    }

    private static Optional<Spectral> given(String text) {
        Place place = new Place("--spectral", 0);
        String[] parts = text.split(",", -1);
        if (parts.length == 2) {
            return Optional.of(new Spectral(
                    YamlValue.number("the slope", parts[0].strip(), place),
                    YamlValue.number("the intercept", parts[1].strip(), place)));
        }
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(Spectral.of(ConstantsFile.preset(text)
                        .filter(preset -> preset.get("slope").isPresent())
                        .orElseThrow(() -> place.problem("unknown value " + Names.quote(text)
                                + ". Give izana-mfrsr or SLOPE,INTERCEPT, or fit the correction with --reference."))));
    }

    private Spectral fitted(double factor, String reference, DateRange range) {
        InstrumentSeries totals = range.cut(
                Resampling.daily(source.name(), instruments.open(source, Variables.GHI, 1 / factor)), instruments);
        InstrumentSeries broadband = Resampling.daily(
                reference, instruments.open(instruments.source(reference, Variables.GHI), Variables.GHI));
        SimpleRegression line = new SimpleRegression();
        totals.rows()
                .filter(row -> !Double.isNaN(totals.value(row) + broadband.valueOn(totals.date(row))))
                .forEach(row -> line.addData(totals.value(row), broadband.valueOn(totals.date(row))));
        if (line.getN() < instruments.numbers.number("method.compare.min_pairs") || Double.isNaN(line.getSlope())) {
            throw instruments.problem("the radiometer and the reference share " + Names.count(line.getN(), "whole day")
                    + ", too few or too alike to fit a spectral correction. Give more days.");
        }
        return new Spectral(line.getSlope(), line.getIntercept());
    }

    /** Writes calibrated ghi: row by row, or with a spectral correction as daily totals. */
    public Results apply(Path constants, DateRange range, Optional<Output> output) {
        YamlValue yaml = ConstantsFile.of(YamlFile.read(constants), KIND, "factor", "factor_sd", "spectral");
        double factor = yaml.get("factor").number();
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw yaml.get("factor").place().problem("the factor must be a positive number.");
        }
        CheckedSeries series = instruments.open(source, Variables.GHI, 1 / factor);
        Optional<Spectral> correction = yaml.find("spectral").map(Spectral::of);
        InstrumentSeries scaled = correction.isPresent()
                ? Resampling.daily(source.name(), series)
                : Resampling.own(source.name(), series);
        Spectral line = correction.orElse(new Spectral(1, 0));
        InstrumentSeries ghi =
                new InstrumentSeries(Variables.GHI, scaled.unit, scaled.step, scaled.form, scaled.summed);
        scaled.rows()
                .filter(row -> range.holds(scaled.date(row)))
                .forEach(row -> ghi.add(
                        scaled.start(row),
                        scaled.value(row) == 0 ? 0 : line.slope() * scaled.value(row) + line.intercept(),
                        scaled.flag(row)));
        output.ifPresent(out -> Resampling.write(out, ghi, Variables.GHI));
        return Resampling.counted(instruments.results(), ghi, "There is calibrated ghi");
    }
}
