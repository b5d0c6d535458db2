package org.solqc.input;

import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.columns.ColumnChoice;
import org.solqc.input.ledger.Scaling;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.ReadingNotes;
import org.solqc.input.spool.SampleMaker;
import org.solqc.input.spool.SpooledPart;
import org.solqc.input.spool.TextCodes;
import org.solqc.input.station.FileJoiner;
import org.solqc.input.time.Stamp;
import org.solqc.input.time.TimeRole;
import org.solqc.series.Column;
import org.solqc.series.Correction;
import org.solqc.series.Label;
import org.solqc.series.Observation;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.series.WantedVariables;
import org.solqc.series.Zones;
import org.solqc.support.text.Names;

/** Reads the rows that a program supplies. Internal. */
public final class ObservationRows {
    private static final String NAME = "observations";

    private final SeriesInfo info;
    private final SampleMaker maker;
    private final Scaling scaling;
    private final List<Correction> shifts;
    private final Optional<LevelBeam> levelBeam;

    /** For rows that arrive one at a time, as {@link Input#live} describes them. */
    public ObservationRows(Input input, WantedVariables wanted) {
        InputOptions options = input.options;
        Step step = options.step;
        if (!input.files.isEmpty() || input.rows != null || step == null) {
            throw new SolqcException("live rows need an Input made by Input.live.");
        }
        List<Column> all = columns(
                options.columns.keySet().stream()
                        .filter(variable -> !TimeRole.isRole(variable))
                        .toList(),
                options,
                wanted);
        List<Column> columns = all.stream().filter(column -> !column.text()).toList();
        if (columns.isEmpty() || columns.size() > Variables.MOST || step.months() > 0) {
            throw new SolqcException("live rows need 1 to " + Variables.MOST
                    + " variables and a step of fixed length. Name them in Input.live.");
        }
        Set<String> variables = new LinkedHashSet<>(wanted.names());
        columns.forEach(column -> variables.add(column.variable()));
        info = new SeriesInfo(
                FileJoiner.withLog(options, ZoneOffset.UTC, variables),
                columns,
                step,
                options.label == null ? Label.START : options.label,
                TimeForm.INSTANT,
                ZoneOffset.UTC,
                new SeriesInfo.Extent(0, 0, 0, 0, 0, 0),
                new ReadingNotes(false).provenance(),
                all.stream().filter(Column::text).map(Column::variable).toList(),
                SeriesInfo.JoinedReferences.NONE);
        maker = new SampleMaker(columns, columns, new TextCodes());
        scaling = new Scaling(columns, info.station().ledger());
        shifts = info.station().ledger().stream().filter(Correction::shifts).toList();
        levelBeam = LevelBeam.of(info, options);
    }

    public SeriesInfo info() {
        return info;
    }

    public Sample sample(Observation row) {
        requireNamed(row.values().keySet(), info.variables(), "");
        requireNamed(row.texts().keySet(), info.textVariables(), " It must also have 'text: true' in the profile.");
        long stamp = row.time().toEpochMilli();
        long start = info.label().startOf(stamp, info.step().millis());
        double[] values = info.columns().stream()
                .mapToDouble(column -> valueOf(row, column))
                .toArray();
        Sample sample = maker.make(stamp, start, start + info.step().millis(), values, new byte[0], 0)
                .withTexts(info.textVariables().stream()
                        .map(variable -> textOf(row, variable))
                        .toList());
        for (Correction shift : shifts) {
            if (shift.dates().hold(sample.middle())) {
                throw new SolqcException(
                        "the row at " + row.time() + " lies in the shift of " + shift.dates()
                                + ", and live rows cannot be shifted. Correct their times and end the shift before them, or use Input.rows.");
            }
        }
        Sample corrected = info.station().ledger().isEmpty() ? sample : scaling.apply(sample);
        return levelBeam.map(beam -> beam.apply(corrected)).orElse(corrected);
    }

    private static void requireNamed(Set<String> variables, List<String> named, String more) {
        for (String variable : variables) {
            if (!named.contains(variable)) {
                throw new SolqcException(Names.quote(variable) + " was not named in Input.live." + more + " "
                        + Names.suggest(variable, named));
            }
        }
    }

    /** Rows with the same variables are spooled as one file. */
    static void read(Iterable<Observation> rows, Function<String, FileReading> next) {
        Map<List<Set<String>>, FileReading> files = new HashMap<>();
        Stamp stamp = new Stamp();
        long number = 0;
        for (Observation row : rows) {
            FileReading file = files.computeIfAbsent(
                    List.of(row.values().keySet(), row.texts().keySet()), variables -> begin(next.apply(NAME), row));
            // On the station's own clock, so that daily rows stamped at its midnights are seen to be days.
            long instant = row.time().toEpochMilli();
            long offset = file.options.zone == null ? 0 : Zones.offsetMillis(file.options.zone, instant);
            stamp.set(instant + offset, (int) (offset / 1000), TimeForm.INSTANT);
            long line = ++number;
            double[] values = file.columns.stream()
                    .mapToDouble(column ->
                            column.text() ? file.codeOf(textOf(row, column.variable()), line) : valueOf(row, column))
                    .toArray();
            file.add(stamp, line, values, new byte[0]);
        }
    }

    private static FileReading begin(FileReading file, Observation first) {
        List<Column> columns = columns(
                Stream.concat(first.values().keySet().stream(), first.texts().keySet().stream())
                        .distinct()
                        .toList(),
                file.options,
                file.wanted);
        for (Column column : columns) {
            if (column.text() != first.texts().containsKey(column.variable())) {
                throw new SolqcException(Names.quote(column.variable())
                        + (column.text()
                                ? " is text, says the profile. Give it with Observation.withText."
                                : " is given as text. Declare it with 'text: true' in the profile."));
            }
        }
        file.format = NAME;
        file.kind = SpooledPart.Kind.SUPPLIED;
        file.begin(columns);
        return file;
    }

    private static List<Column> columns(Collection<String> variables, InputOptions options, WantedVariables wanted) {
        return variables.stream()
                .sorted(ColumnChoice.outputOrder())
                .map(variable -> {
                    InputOptions.GivenUnit given = options.units.get(Variables.checkName(variable, Place.NOWHERE));
                    return wanted.column(
                            variable,
                            variable,
                            given == null
                                    ? wanted.ruleUnitOf(variable)
                                    : wanted.requireFit(variable, given.unit(), given.place()));
                })
                .toList();
    }

    private static double valueOf(Observation row, Column column) {
        double value = row.values().getOrDefault(column.variable(), Double.NaN);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static String textOf(Observation row, String variable) {
        return row.texts().getOrDefault(variable, "").strip();
    }
}
