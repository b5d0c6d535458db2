package org.solqc.instruments;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.solqc.clearsky.Atmosphere;
import org.solqc.clearsky.ClearSky;
import org.solqc.clearsky.Solis;
import org.solqc.input.Contents;
import org.solqc.series.TimeForm;
import org.solqc.series.Unit;
import org.solqc.series.Variables;
import org.solqc.text.Decimals;

/** What calibration rests on: the cloud-free days, and what a model says they should have given. */
final class Theory {
    private static final double HALF = 0.5;

    private final Bench bench;
    private final Optional<Track> own;
    private final Solis.Air usual;
    private final Optional<Track> aod;
    private final Optional<Track> water;
    final Set<LocalDate> cloudFree;

    /** The bench must have an instrument open already. */
    Theory(Bench bench, Atmosphere atmosphere) {
        this.bench = bench;
        this.usual = atmosphere.usual(bench.numbers, bench.info().station());
        this.own = bench.find(ClearSky.GHI_CLEAR)
                .map(source -> Tracks.own(source.name(), bench.open(source, ClearSky.GHI_CLEAR)));
        this.aod = plain(Atmosphere.AOD);
        this.water = plain(Atmosphere.WATER);
        bench.assume(
                own.isPresent()
                        ? "The clear sky is the column ghi_clear."
                        : Atmosphere.inWords(usual, aod.isPresent() || water.isPresent()));
        this.cloudFree = findCloudFreeDays();
    }

    private Optional<Track> plain(String variable) {
        return bench.find(variable).map(source -> Tracks.own(variable, bench.open(source, variable)));
    }

    private Set<LocalDate> findCloudFreeDays() {
        Optional<Track> marked =
                plain(ClearSky.CLEAR_DAY).or(() -> plain("clear").filter(track -> !track.step.isSubDaily()));
        if (marked.isPresent()) {
            Track marks = marked.get();
            Map<LocalDate, Double> shares = marks.rows()
                    .filter(row -> !Double.isNaN(marks.value(row)))
                    .boxed()
                    .collect(
                            Collectors.groupingBy(row -> dateOf(marks, row), Collectors.averagingDouble(marks::value)));
            shares.values().removeIf(share -> share <= HALF);
            return shares.keySet();
        }
        List<Path> withBoth = bench.files.stream()
                .filter(file -> file.variables().containsAll(List.of(Variables.GHI, Variables.DHI)))
                .map(Contents::file)
                .toList();
        ClearSky minutes = withBoth.isEmpty() ? null : new ClearSky(bench.openWhole(withBoth), new Atmosphere("", ""));
        if (minutes != null && minutes.canDetect()) {
            bench.assume("Cloud-free days were found from 1-minute ghi and dhi.");
            return Set.copyOf(minutes.cloudFreeDays());
        }
        if (bench.find(Variables.SUNSHINE).isEmpty()) {
            throw bench.problem(
                    "nothing tells which days were cloud-free. Add a file with a column clear_day (true or false), with 1-minute ghi and dhi, or with sunshine_duration.");
        }
        Track hours = Sunshine.daily(bench);
        double least = bench.numbers.number("method.clear_sky.min_fcs");
        bench.assume("Days with sunshine for at least " + Decimals.exact(least)
                + " % of their length were taken as cloud-free.");
        return hours.rows()
                .filter(row -> Sunshine.fcs(bench, hours.date(row), hours.value(row)) >= least)
                .mapToObj(hours::date)
                .collect(Collectors.toSet());
    }

    LocalDate dateOf(Track track, int row) {
        return TimeForm.dateOf((track.start(row) + track.end(row)) / 2 + leadOf(track));
    }

    private long leadOf(Track track) {
        return track.form == TimeForm.INSTANT ? bench.lead() : 0;
    }

    /** The clear sky for each row of a track on a cloud-free day, and NaN for the others: in W/m2, or for days in MJ/m2. */
    double[] over(Track grid) {
        if (own.isPresent() && own.get().step.millis() > grid.step.millis()) {
            throw bench.problem("ghi_clear has a step of " + own.get().step.words() + ", too coarse for rows of "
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
                    long shift = daily ? bench.lead() : 0;
                    double mean = own.isPresent()
                            ? given[row]
                            : Solis.over(
                                            bench.sun(),
                                            grid.start(row) - shift,
                                            grid.end(row) - shift,
                                            Atmosphere.measured(usual, aods[row], waters[row], Double.NaN))
                                    .ghi();
                    return daily && !(own.isPresent() && own.get().summed)
                            ? Unit.MJ_M2.fromStandard(mean, 86_400)
                            : mean;
                })
                .toArray();
    }

    private double[] aligned(Optional<Track> track, Track grid, double coverage) {
        return track.map(found -> found.over(grid, coverage, leadOf(found) - leadOf(grid)))
                .orElseGet(() -> grid.rows().mapToDouble(row -> Double.NaN).toArray());
    }
}
