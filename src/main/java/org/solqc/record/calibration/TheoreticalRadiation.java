package org.solqc.record.calibration;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.solqc.input.reading.FileContents;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.InstrumentSeries;
import org.solqc.record.Resampling;
import org.solqc.record.clearsky.Atmosphere;
import org.solqc.record.clearsky.ClearSky;
import org.solqc.record.sunshine.Sunshine;
import org.solqc.series.TimeForm;
import org.solqc.series.Unit;
import org.solqc.series.Variables;
import org.solqc.solar.Solis;
import org.solqc.support.text.Decimals;

/** What calibration rests on: the cloud-free days, and what a model says they should have given. */
final class TheoreticalRadiation {
    private static final double HALF = 0.5;

    private final InstrumentFiles instruments;
    private final Optional<InstrumentSeries> own;
    private final Solis.Air usual;
    private final Optional<InstrumentSeries> aod;
    private final Optional<InstrumentSeries> water;
    final Set<LocalDate> cloudFree;

    /** The bench must have an instrument open already. */
    TheoreticalRadiation(InstrumentFiles instruments, Atmosphere atmosphere) {
        this.instruments = instruments;
        this.usual = atmosphere.usual(instruments.numbers, instruments.info().station());
        this.own = instruments
                .find(ClearSky.GHI_CLEAR)
                .map(source -> Resampling.own(source.name(), instruments.open(source, ClearSky.GHI_CLEAR)));
        this.aod = plain(Variables.AOD);
        this.water = plain(Variables.WATER);
        instruments.assume(
                own.isPresent()
                        ? "The clear sky is the column ghi_clear."
                        : Atmosphere.inWords(usual, aod.isPresent() || water.isPresent()));
        this.cloudFree = findCloudFreeDays();
    }

    private Optional<InstrumentSeries> plain(String variable) {
        return instruments.find(variable).map(source -> Resampling.own(variable, instruments.open(source, variable)));
    }

    private Set<LocalDate> findCloudFreeDays() {
        Optional<InstrumentSeries> marked =
                plain(ClearSky.CLEAR_DAY).or(() -> plain("clear").filter(series -> !series.step.isSubDaily()));
        if (marked.isPresent()) {
            InstrumentSeries marks = marked.get();
            Map<LocalDate, Double> shares = marks.rows()
                    .filter(row -> !Double.isNaN(marks.value(row)))
                    .boxed()
                    .collect(
                            Collectors.groupingBy(row -> dateOf(marks, row), Collectors.averagingDouble(marks::value)));
            shares.values().removeIf(share -> share <= HALF);
            return shares.keySet();
        }
        List<Path> withBoth = instruments.files.stream()
                .filter(file -> file.variables().containsAll(List.of(Variables.GHI, Variables.DHI)))
                .map(FileContents::file)
                .toList();
        ClearSky minutes =
                withBoth.isEmpty() ? null : new ClearSky(instruments.openWhole(withBoth), new Atmosphere("", ""));
        if (minutes != null && minutes.canDetect()) {
            instruments.assume("Cloud-free days were found from 1-minute ghi and dhi.");
            return Set.copyOf(minutes.cloudFreeDays());
        }
        if (instruments.find(Variables.SUNSHINE).isEmpty()) {
            throw instruments.problem(
                    "nothing tells which days were cloud-free. Add a file with a column clear_day (true or false), with 1-minute ghi and dhi, or with sunshine_duration.");
        }
        InstrumentSeries hours = Sunshine.daily(instruments);
        double least = instruments.numbers.number("method.clear_sky.min_fcs");
        instruments.assume("Days with sunshine for at least " + Decimals.exact(least)
                + " % of their length were taken as cloud-free.");
        return hours.rows()
                .filter(row -> Sunshine.fcs(instruments, hours.date(row), hours.value(row)) >= least)
                .mapToObj(hours::date)
                .collect(Collectors.toSet());
    }

    LocalDate dateOf(InstrumentSeries series, int row) {
        return TimeForm.dateOf((series.start(row) + series.end(row)) / 2 + leadOf(series));
    }

    private long leadOf(InstrumentSeries series) {
        return series.form == TimeForm.INSTANT ? instruments.lead() : 0;
    }

    /** The clear sky for each row of a series on a cloud-free day, and NaN for the others: in W/m2, or for days in MJ/m2. */
    double[] over(InstrumentSeries grid) {
        if (own.isPresent() && own.get().step.millis() > grid.step.millis()) {
            throw instruments.problem(
                    "ghi_clear has a step of " + own.get().step.words() + ", too coarse for rows of "
                            + grid.step.words() + ". Give a finer model run, or drop it with --column ghi_clear=");
        }
        boolean daily = !grid.step.isSubDaily();
        double[] given = aligned(own, grid, 1);
        double[] aods = aligned(aod, grid, 1e-6);
        double[] waters = aligned(water, grid, 1e-6);
        return grid.rows()
                .mapToDouble(row -> {
                    if (!cloudFree.contains(dateOf(grid, row))) {
                        return Double.NaN;
                    }
                    long shift = daily ? instruments.lead() : 0;
                    double mean = own.isPresent()
                            ? given[row]
                            : Solis.over(
                                            instruments.sun(),
                                            grid.start(row) - shift,
                                            grid.end(row) - shift,
                                            usual.withMeasured(aods[row], waters[row], Double.NaN))
                                    .ghi();
                    return daily && !(own.isPresent() && own.get().summed)
                            ? Unit.of("MJ/m2").fromStandard(mean, 86_400)
                            : mean;
                })
                .toArray();
    }

    private double[] aligned(Optional<InstrumentSeries> series, InstrumentSeries grid, double coverage) {
        return series.map(found -> found.over(grid, coverage, leadOf(found) - leadOf(grid)))
                .orElseGet(() -> grid.rows().mapToDouble(row -> Double.NaN).toArray());
    }
}
