package org.solqc.input;

import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.columns.ColumnChoice;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.ReadingNotes;
import org.solqc.input.spool.SampleMaker;
import org.solqc.input.station.FileJoiner;
import org.solqc.input.time.Stamp;
import org.solqc.input.time.TimeRole;
import org.solqc.series.Column;
import org.solqc.series.Label;
import org.solqc.series.Observation;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Station;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Unit;
import org.solqc.series.Variables;
import org.solqc.series.Zones;
import org.solqc.support.text.Names;

/** Reads the rows that a program supplies. Internal. */
public final class ObservationRows {
    private static final String NAME = "observations";

    private final SeriesInfo info;
    private final SampleMaker maker;

    /** For rows that arrive one at a time, as {@link Input#live} describes them. */
    public ObservationRows(Input input, Set<String> wanted) {
        InputOptions options = input.options;
        Step step = options.step;
        if (!input.files.isEmpty() || input.rows != null || step == null) {
            throw new SolqcException("live rows need an Input made by Input.live.");
        }
        List<Column> columns = columns(
                options.columns.keySet().stream()
                        .filter(variable -> !TimeRole.isRole(variable))
                        .toList(),
                options);
        if (columns.isEmpty() || columns.size() > Variables.MOST || step.months() > 0) {
            throw new SolqcException("live rows need 1 to " + Variables.MOST
                    + " variables and a step of fixed length. Name them in Input.live.");
        }
        Set<String> variables = new LinkedHashSet<>(wanted);
        columns.forEach(column -> variables.add(column.variable()));
        Station station = FileJoiner.withLog(options, ZoneOffset.UTC, variables);
        info = new SeriesInfo(
                station,
                columns,
                step,
                options.label == null ? Label.START : options.label,
                TimeForm.INSTANT,
                ZoneOffset.UTC,
                new SeriesInfo.Extent(0, 0, 0, 0, 0, 0),
                new ReadingNotes(false).provenance());
        maker = new SampleMaker(columns, columns);
    }

    public SeriesInfo info() {
        return info;
    }

    public Sample sample(Observation row) {
        List<String> variables = info.variables();
        for (String variable : row.values().keySet()) {
            if (!variables.contains(variable)) {
                throw new SolqcException(
                        Names.quote(variable) + " was not named in Input.live. " + Names.suggest(variable, variables));
            }
        }
        long stamp = row.time().toEpochMilli();
        long start = info.label().startOf(stamp, info.step().millis());
        return maker.make(stamp, start, start + info.step().millis(), values(row, info.columns()), new byte[0], 0);
    }

    /** Rows with the same variables are spooled as one file. */
    static void read(Iterable<Observation> rows, Function<String, FileReading> next) {
        Map<Set<String>, FileReading> files = new HashMap<>();
        Stamp stamp = new Stamp();
        long number = 0;
        for (Observation row : rows) {
            FileReading file = files.computeIfAbsent(row.values().keySet(), variables -> {
                FileReading started = next.apply(NAME);
                started.format = NAME;
                started.begin(columns(variables, started.options));
                return started;
            });
            // On the station's own clock, so that daily rows stamped at its midnights are seen to be days.
            long instant = row.time().toEpochMilli();
            long offset = file.options.zone == null ? 0 : Zones.offsetMillis(file.options.zone, instant);
            stamp.set(instant + offset, (int) (offset / 1000), TimeForm.INSTANT);
            file.add(stamp, ++number, values(row, file.columns), new byte[0]);
        }
    }

    private static List<Column> columns(Collection<String> variables, InputOptions options) {
        return variables.stream()
                .sorted(ColumnChoice.outputOrder())
                .map(variable -> {
                    InputOptions.GivenUnit given = options.units.get(Variables.checkName(variable, Place.NOWHERE));
                    return new Column(
                            variable,
                            variable,
                            given != null ? given.unit() : Unit.standard(Variables.quantity(variable)));
                })
                .toList();
    }

    private static double[] values(Observation row, List<Column> columns) {
        return columns.stream()
                .mapToDouble(column -> row.values().getOrDefault(column.variable(), Double.NaN))
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
    }
}
