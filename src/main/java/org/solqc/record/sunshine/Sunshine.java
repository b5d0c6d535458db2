package org.solqc.record.sunshine;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.record.AgreementStatistics;
import org.solqc.record.DateRange;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.InstrumentSeries;
import org.solqc.record.Resampling;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Sample;
import org.solqc.series.Step;
import org.solqc.series.Unit;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextTable;
import org.solqc.totals.Period;
import org.solqc.totals.Totaller;

/** Daily sunshine from the beam, and daily global radiation from sunshine. */
public final class Sunshine {
    private static final int POLAR_NIGHT = 4;
    public static final int ABSENT = 2;

    private Sunshine() {}

    /** As it was recorded, or else as the beam gives it. */
    public static InstrumentSeries daily(InstrumentFiles instruments) {
        return daily(instruments, instruments::open);
    }

    private static InstrumentSeries daily(
            InstrumentFiles instruments, BiFunction<InstrumentFiles.Instrument, String, CheckedSeries> opener) {
        return instruments.find(Variables.SUNSHINE).isEmpty()
                        && instruments.find(Variables.DNI).isPresent()
                ? fromBeam(instruments, opener)
                : Resampling.daily(
                        Variables.SUNSHINE,
                        opener.apply(instruments.require(Variables.SUNSHINE, "this command"), Variables.SUNSHINE));
    }

    private static InstrumentSeries fromBeam(
            InstrumentFiles instruments, BiFunction<InstrumentFiles.Instrument, String, CheckedSeries> opener) {
        CheckedSeries series = opener.apply(instruments.require(Variables.DNI, "deriving sunshine"), Variables.DNI);
        double coarsest = instruments.numbers.number("method.sunshine.max_step_minutes");
        if (series.info().step().millis() > coarsest * Step.MINUTE) {
            throw instruments.problem("sunshine cannot be told from means over "
                    + series.info().step().words() + ". Give dni with a step of at most " + Decimals.exact(coarsest)
                    + " min.");
        }
        double threshold = instruments.numbers.number("method.sunshine.dni_above");
        instruments.assume(
                "Sunshine is the time with dni above " + Decimals.exact(threshold) + " W/m2, by true solar day.");
        InstrumentSeries hours = InstrumentSeries.ofDays(Variables.SUNSHINE, "h");
        Totaller.ofSunshine(series, threshold).run(sums -> {
            if (sums.period() == Period.DAY) {
                hours.add(
                        sums.stamp(),
                        Decimals.denoise(sums.each().get(0).amount()),
                        sums.each().get(0).flag(),
                        sums.each().get(0).method());
            }
        });
        return hours;
    }

    /** The fraction of clear sky in per cent: sunshine over the astronomical day length. */
    public static double fcs(InstrumentFiles instruments, LocalDate date, double hours) {
        double length = instruments.sunOn(date).sunlitSeconds() / 3600;
        return length > 0 ? 100 * hours / length : Double.NaN;
    }

    /** The day's total above the atmosphere, in MJ/m2. */
    static double h0(InstrumentFiles instruments, LocalDate date) {
        return Unit.of("MJ/m2").fromStandard(instruments.sunOn(date).toa(), 86_400);
    }

    public static Results derive(InstrumentFiles instruments, DateRange range, Optional<Output> output) {
        InstrumentSeries hours = range.cut(fromBeam(instruments, instruments::openWithFilled), instruments);
        output.ifPresent(out -> Resampling.write(
                out,
                hours,
                Variables.SUNSHINE,
                List.of("fcs [%]"),
                row -> List.of(Decimals.rounded(fcs(instruments, hours.date(row), hours.value(row)), 1))));
        double total =
                hours.rows().mapToDouble(hours::value).filter(Double::isFinite).sum();
        return Resampling.counted(instruments.results(), hours, "There is a total")
                .put("sunshine_hours", total)
                .say("Sunshine in all: " + Decimals.rounded(total, 2) + " h.");
    }

    /** Estimates daily ghi; where the files have measured ghi too, says how well the two agree. */
    public static Results estimate(
            InstrumentFiles instruments, String coefficients, DateRange range, Optional<Output> output) {
        List<SunshineClass> classes = SunshineCoefficients.load(coefficients);
        InstrumentSeries hours = range.cut(daily(instruments, instruments::openWithFilled), instruments);
        InstrumentSeries estimate = InstrumentSeries.ofDays(Variables.GHI, InstrumentFiles.MEGAJOULES);
        hours.rows().forEach(row -> {
            double fcs = fcs(instruments, hours.date(row), hours.value(row));
            double h0 = h0(instruments, hours.date(row));
            int place = SunshineClass.indexOf(fcs, classes);
            if (place >= 0) {
                estimate.add(
                        hours.start(row),
                        h0
                                * (classes.get(place).a() * fcs / 100
                                        + classes.get(place).b()),
                        Sample.CALCULATED);
            } else {
                estimate.add(hours.start(row), h0 == 0 ? 0 : Double.NaN, h0 == 0 ? POLAR_NIGHT : ABSENT);
            }
        });
        output.ifPresent(out -> Resampling.write(out, estimate, Variables.GHI));
        Optional<double[]> measured = instruments
                .find(Variables.GHI)
                .map(source -> Resampling.daily(Variables.GHI, instruments.open(source, Variables.GHI))
                        .over(estimate, 1, 0));
        Results results = Resampling.counted(instruments.results(), estimate, "ghi is estimated");
        measured.ifPresent(reference -> addAgreement(
                reference, estimate.rows().mapToDouble(estimate::value).toArray(), results));
        return results;
    }

    private static void addAgreement(double[] measured, double[] estimated, Results results) {
        int[] rows = IntStream.range(0, measured.length)
                .filter(row -> !Double.isNaN(measured[row] + estimated[row]))
                .toArray();
        if (rows.length > 0) {
            AgreementStatistics agreement = new AgreementStatistics(measured, estimated, rows);
            TextTable table = AgreementStatistics.table("in MJ/m2");
            agreement.addTo(table, "estimate - measured");
            results.put("against_measured", agreement.json()).say(table);
        }
    }
}
