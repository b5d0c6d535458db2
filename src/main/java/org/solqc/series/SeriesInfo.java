package org.solqc.series;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;

/**
 * What is known of a series before its rows are checked. Internal.
 *
 * @param columns those that hold numbers
 * @param step the step of most rows
 * @param zone that of the input's clock; null for bare dates
 */
public record SeriesInfo(
        Station station,
        List<Column> columns,
        Step step,
        Label label,
        TimeForm timeForm,
        @Nullable ZoneId zone,
        Extent extent,
        Provenance provenance,
        List<String> textVariables,
        JoinedReferences references) {
    /**
     * The other series that this one is held against.
     *
     * @param descriptions one line for each, for people
     * @param variables those that any of them has
     * @param coarsest the longest of their steps and the series' own
     */
    public record JoinedReferences(
            List<String> descriptions,
            List<String> variables,
            @Nullable Step coarsest) {
        public static final JoinedReferences NONE = new JoinedReferences(List.of(), List.of(), null);
    }

    /**
     * How far a series reaches.
     *
     * @param first the first stamp
     * @param last the last stamp
     * @param absentRows rows that would fill the gaps
     * @param duplicates rows whose stamp an earlier row has too
     */
    public record Extent(long rows, long first, long last, long gaps, long absentRows, long duplicates) {}

    /**
     * Where a series came from, and what the user should know about how it was read.
     *
     * @param sourceFlags how many values carry each WRDC flag of the source's own, other than 0
     * @param needs what the user must still supply; only {@code inspect} reads on in spite of it
     */
    public record Provenance(
            List<SourceFile> files,
            List<String> unusedColumns,
            List<String> unreadRadiation,
            Map<Integer, Long> sourceFlags,
            Estimates estimates,
            List<String> assumptions,
            List<String> warnings,
            List<Need> needs,
            RawValues raw) {

        /** With more to tell. */
        public Provenance plus(List<String> moreAssumptions, List<String> moreWarnings) {
            return new Provenance(
                    files,
                    unusedColumns,
                    unreadRadiation,
                    sourceFlags,
                    estimates,
                    Stream.concat(assumptions.stream(), moreAssumptions.stream())
                            .toList(),
                    Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
                    needs,
                    raw);
        }

        public Provenance with(Estimates newEstimates, RawValues newRaw) {
            return new Provenance(
                    files,
                    unusedColumns,
                    unreadRadiation,
                    sourceFlags,
                    newEstimates,
                    assumptions,
                    warnings,
                    needs,
                    newRaw);
        }
    }

    /**
     * An input file as it was recognised.
     *
     * @param first its earliest stamp
     */
    public record SourceFile(String name, String format, String encoding, long rows, long first) {}

    /**
     * A fact that the input lacks.
     *
     * @param key where it goes in a station file, such as {@code tz} or {@code columns.ghi}
     */
    public record Need(String key, String message) {}

    public SeriesInfo withReferences(JoinedReferences joined, List<String> assumptions, List<String> warnings) {
        Provenance more = provenance.plus(assumptions, warnings);
        return new SeriesInfo(station, columns, step, label, timeForm, zone, extent, more, textVariables, joined);
    }

    public SeriesInfo with(Station newStation, List<Column> newColumns, Provenance newProvenance) {
        return new SeriesInfo(
                newStation, newColumns, step, label, timeForm, zone, extent, newProvenance, textVariables, references);
    }

    public SeriesInfo withExtent(Extent reached) {
        return new SeriesInfo(
                station, columns, step, label, timeForm, zone, reached, provenance, textVariables, references);
    }

    /** How far the station's own days, those of mean solar time, are ahead of UTC's. */
    public long dayLeadMillis() {
        return station.meanTimeOffsetMillis() + dateLineMillis();
    }

    /** A day, plus or minus, where the date line bends round the station, as at Samoa; else 0. */
    public long dateLineMillis() {
        if (zone == null || Math.abs(station.meanTimeOffsetMillis()) < 6 * Step.HOUR) {
            return 0;
        }
        long apart = Zones.offsetMillis(zone, extent.last()) - station.meanTimeOffsetMillis();
        return Math.abs(apart) > 20 * Step.HOUR ? Long.signum(apart) * Step.DAY : 0;
    }

    /** As {@link #dateOf}, in days since 1970. */
    public long dayOf(Sample sample) {
        return Math.floorDiv(
                sample.middle() + (timeForm == TimeForm.INSTANT ? dayLeadMillis() : sample.stamp() - sample.start()),
                Step.DAY);
    }

    public Estimates estimates() {
        return provenance.estimates;
    }

    /** The places in a {@link Sample} of the variables that are corrected. */
    public int[] correctedPlaces() {
        return provenance.raw.variables().stream().mapToInt(this::indexOf).toArray();
    }

    /** Whether no shortwave was read, although a file seems to have some. */
    public boolean lacksItsRadiation() {
        return !provenance.unreadRadiation.isEmpty() && columns.stream().noneMatch(Column::followsSun);
    }

    public List<String> variables() {
        return columns.stream().map(Column::variable).toList();
    }

    /** The variable's place in a {@link Sample}, or -1. */
    public int indexOf(String variable) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).variable().equals(variable)) {
                return i;
            }
        }
        return -1;
    }

    /** The variable's place in a {@link Sample}, for work that cannot do without it. */
    public int require(String variable, String purpose) {
        int index = indexOf(variable);
        if (index < 0) {
            throw problem(purpose + " needs " + variable + ", and the data has only " + String.join(", ", variables())
                    + ". Name its column with --column " + variable + "=HEADER.");
        }
        return index;
    }

    public Position requirePosition() {
        Position position = station.position();
        if (position == null) {
            throw problem(
                    "the station's position is needed to place the sun, and the data does not give it. Add --lat and --lon, or lat and lon in a --station file.");
        }
        return position;
    }

    /** The station's own date at the middle of a row, by mean solar time where the stamps are instants. */
    public LocalDate dateOf(Sample sample) {
        return LocalDate.ofEpochDay(dayOf(sample));
    }

    /** How far through its year a row's date is, from 0 to 1. */
    public double yearFraction(Sample sample) {
        LocalDate date = dateOf(sample);
        return (date.getDayOfYear() - 0.5) / date.lengthOfYear();
    }

    /** A problem with the series as a whole, laid at its first file. */
    public SolqcException problem(String text) {
        return new SolqcException(
                provenance.files().isEmpty() ? "" : provenance.files().get(0).name(), 0, text);
    }

    public String period() {
        return timeForm.format(extent.first()) + " to " + timeForm.format(extent.last());
    }
}
