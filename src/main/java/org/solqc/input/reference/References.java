package org.solqc.input.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.solqc.series.Label;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;

/** The references of one series, read and ready to be joined to its rows. Closing it closes them. */
public final class References implements AutoCloseable {
    private final List<Series> all;
    private final SeriesInfo info;
    private final double minCoverage;
    private final boolean byDate;

    /** A reference that has been read. */
    public record Named(String name, Series series) {}

    /** Takes the references over. {@code minCoverage} is the share of an interval that must have values. */
    public References(SeriesInfo station, List<Named> references, double minCoverage, List<String> earlierWarnings) {
        this.all = references.stream().map(Named::series).toList();
        this.minCoverage = minCoverage;
        this.byDate = station.timeForm() != TimeForm.INSTANT
                && all.stream().allMatch(series -> series.info().timeForm() != TimeForm.INSTANT);
        List<String> assumptions = new ArrayList<>();
        List<String> warnings = new ArrayList<>(earlierWarnings);
        for (Named reference : references) {
            SeriesInfo.Provenance source = reference.series().info().provenance();
            source.assumptions().forEach(text -> assumptions.add(remark(reference.name(), text)));
            source.warnings().forEach(text -> warnings.add(remark(reference.name(), text)));
            if (reference.series().info().variables().stream().anyMatch(source.estimates()::hasFilled)) {
                assumptions.add(
                        remark(reference.name(), "its filled values were left out, since they are no measurements."));
            }
            mismatch(station, reference).ifPresent(warnings::add);
        }
        this.info = station.withReferences(
                new SeriesInfo.JoinedReferences(
                        references.stream().map(References::describe).toList(),
                        all.stream()
                                .flatMap(series -> series.info().variables().stream())
                                .distinct()
                                .toList(),
                        Stream.concat(Stream.of(station), all.stream().map(Series::info))
                                .map(SeriesInfo::step)
                                .max(Comparator.comparingLong(Step::millis))
                                .orElseThrow()),
                assumptions,
                warnings);
    }

    /** Something said of a reference. The options that it names are the station's, so it says where a reference's go. */
    public static String remark(String name, String text) {
        String plain = text.replaceFirst(" If not, give --[\\w-]+\\.$", "");
        return "Reference " + name + ": " + plain
                + (plain.contains(" --")
                        ? " A reference takes such options as keys of its entry under 'references' in a station file."
                        : "");
    }

    private static String describe(Named reference) {
        SeriesInfo own = reference.series().info();
        return reference.name() + ": " + String.join(", ", own.variables()) + "; "
                + own.step().words() + (own.label() == Label.START ? "" : " stamped at the " + own.label()) + ", "
                + own.period();
    }

    private static Optional<String> mismatch(SeriesInfo station, Named reference) {
        SeriesInfo own = reference.series().info();
        long step = Math.max(own.step().millis(), station.step().millis());
        boolean apart = own.extent().first() >= station.extent().last() + step
                || own.extent().last() <= station.extent().first() - step;
        if (station.extent().rows() > 0 && apart) {
            return Optional.of(remark(
                    reference.name(),
                    "it runs from " + own.period() + ", and so does not overlap the station's " + station.period()
                            + ". Nothing was compared with it."));
        }
        if (Collections.disjoint(own.variables(), station.variables())) {
            return Optional.of(remark(
                    reference.name(),
                    "it has " + String.join(", ", own.variables()) + ", and none of the station's variables."));
        }
        return linesUp(station, own)
                ? Optional.empty()
                : Optional.of(
                        remark(
                                reference.name(),
                                "its intervals of " + own.step().words() + " do not line up with the station's of "
                                        + station.step().words()
                                        + ", so little or nothing was compared with it. Check its zone and label, or bring both to common intervals."));
    }

    private static boolean linesUp(SeriesInfo station, SeriesInfo reference) {
        long fine = Math.min(station.step().millis(), reference.step().millis());
        long coarse = Math.max(station.step().millis(), reference.step().millis());
        long allowed = IntervalMeans.longestOverhang(coarse);
        if (fine <= allowed
                || station.extent().rows() == 0
                || station.timeForm() != TimeForm.INSTANT
                || reference.timeForm() != TimeForm.INSTANT) {
            return true;
        }
        long offset = Math.floorMod(firstStart(station) - firstStart(reference), fine);
        return coarse % fine == 0 && Math.min(offset, fine - offset) <= allowed;
    }

    private static long firstStart(SeriesInfo series) {
        return series.label().startOf(series.extent().first(), series.step().millis());
    }

    /** The station's, with what is known of the references. */
    public SeriesInfo info() {
        return info;
    }

    /**
     * Gives rows, in time order, their references. {@code station} is their series, for its means over a coarser
     * reference's intervals; live rows have none.
     */
    public UnaryOperator<Sample> newJoin(Optional<Series> station) {

        return new ReferenceJoin(info, station, all, byDate, minCoverage);
    }

    @Override
    public void close() {
        all.forEach(Series::close);
    }
}
