package org.solqc.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.error.FileProblems;
import org.solqc.error.SolqcException;
import org.solqc.input.formats.Formats;
import org.solqc.input.formats.Sources;
import org.solqc.input.ledger.CorrectedSeries;
import org.solqc.input.netcdf.NetCdfReader;
import org.solqc.input.reading.FileContents;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.Format;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.ReadingNotes;
import org.solqc.input.reading.ReferenceSource;
import org.solqc.input.spool.SeriesClock;
import org.solqc.input.spool.Spool;
import org.solqc.input.spool.SpooledPart;
import org.solqc.input.spool.SpooledSeries;
import org.solqc.input.station.FileJoiner;
import org.solqc.input.text.Source;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.TimeRole;
import org.solqc.series.AdjustedSeries;
import org.solqc.series.Column;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Station;
import org.solqc.series.Variables;
import org.solqc.series.WantedVariables;
import org.solqc.support.text.Names;

/** Reads an {@link Input} as a series, as often as needed until it is closed. Internal. */
public final class SeriesReader implements AutoCloseable {
    /** A variable's flags, and then a column that only solqc writes. */
    private static final Pattern OWN_HEADER = Pattern.compile("time,.*_flag\\b.*(,failed\\b|_fill\\b|_bracketed)");

    private static final String NO_POSITION = "the position is not in the file. Give --lat and --lon.";

    private final Sources sources = new Sources();
    private boolean wholeLinesOnly;

    /** Reads an input once; {@code wanted} are the variables that the rules check, the user's own included. */
    public static Series readOnce(Input input, WantedVariables wanted) {
        try (SeriesReader reader = new SeriesReader()) {
            return reader.read(input, wanted);
        }
    }

    /** Reads on past missing facts such as the zone, and lists them as needs instead. */
    public static Series inspect(Input input, WantedVariables wanted) {
        try (SeriesReader reader = new SeriesReader()) {
            return reader.read(input, wanted, new ReadingNotes(true), new Spool());
        }
    }

    /** Every file that an input reads, which output must never replace. */
    public static List<Path> filesOf(Input input) {
        return Stream.concat(
                        filesOf(input.files, input.options),
                        input.options.references.stream().flatMap(source -> filesOf(source.files(), source.options())))
                .toList();
    }

    private static Stream<Path> filesOf(List<Path> data, InputOptions options) {
        return Stream.concat(
                data.stream().map(file -> Sources.isStandardInput(file) ? Path.of("/dev/stdin") : file),
                options.files.stream());
    }

    /** What one of an input's files offers, from its header alone. */
    public FileContents contents(Input input, Path path, WantedVariables wanted) {
        List<FileReading> begun = new ArrayList<>();
        try (Spool spool = new Spool()) {
            readFile(path, input.options, name -> {
                begun.add(new FileReading(name, 0, input.options, wanted, new ReadingNotes(true), spool));
                begun.get(0).headersOnly = true;
                return begun.get(0);
            });
        } catch (FileContents.Known known) {
            FileReading file = begun.get(0);
            InputOptions own = file.declared;
            boolean placed = own.lat != null && own.lon != null && Math.abs(own.lat) <= 90 && Math.abs(own.lon) <= 180;
            return new FileContents(path, file.headers, file.columns, (placed ? own : new InputOptions()).station());
        }
        throw new IllegalStateException("Every format begins its file or refuses it");
    }

    /** The series stays usable after this reader is closed, and must be closed itself. */
    public Series read(Input input, WantedVariables wanted) {
        return readGrowing(input, wanted, Spool::new);
    }

    static Series readReference(ReferenceSource source, WantedVariables wanted) {
        try (SeriesReader reader = new SeriesReader()) {
            return reader.readGrowing(
                    new Input(source.files(), source.rows(), source.options()), wanted, Spool::forReference);
        }
    }

    /** A window ends at the present, so a last line that cannot be read may be one that is being written. */
    private Series readGrowing(Input input, WantedVariables wanted, Supplier<Spool> spools) {
        ReadingNotes notes = new ReadingNotes(false);
        try {
            return read(input, wanted, notes, spools.get());
        } catch (SolqcException e) {
            if (notes.hasAsked()) {
                throw withAllThatIsMissing(e, input, wanted);
            }
            if (input.options.window == null || input.options.window.isEmpty() || wholeLinesOnly) {
                throw e;
            }
            wholeLinesOnly = true;
            return readGrowing(input, wanted, spools);
        }
    }

    /** The first question stops a reading, so the others are found by reading on as {@code inspect} does. */
    private SolqcException withAllThatIsMissing(SolqcException first, Input input, WantedVariables wanted) {
        if (input.rows != null) {
            return first;
        }
        try (Series inspected = read(input, wanted, new ReadingNotes(true), new Spool())) {
            UnaryOperator<String> withoutPlace = text -> text.replaceFirst("^.*?: (line \\d+: )?", "");
            String others = inspected.info().provenance().needs().stream()
                    .map(need -> need.key().equals("lat") && need.message().equals(NO_POSITION)
                            ? NO_POSITION
                            : withoutPlace.apply(need.message()))
                    .filter(text -> !first.forCommandLine().contains(text))
                    .map(text -> " Also, " + text)
                    .collect(Collectors.joining());
            return others.isEmpty() ? first : first.plus(others);
        } catch (SolqcException later) {
            return first;
        }
    }

    private Series read(Input input, WantedVariables wanted, ReadingNotes notes, Spool spool) {
        try {
            List<FileReading> files = new ArrayList<>();
            Function<String, FileReading> next = name -> {
                files.add(new FileReading(name, files.size(), input.options, wanted, notes, spool));
                return files.get(files.size() - 1);
            };
            if (input.rows != null) {
                ObservationRows.read(input.rows, next);
            }
            // By name, so that the order on the command line changes nothing, not even the order of warnings.
            List<Path> sorted = input.files.stream().sorted().toList();
            if (input.options.window == null) {
                sorted.forEach(file -> readFile(file, input.options, next));
            } else {
                input.options.window.readEach(sorted, input.options, file -> {
                    if (!GrowingFiles.isOnlyBegun(file, sorted)) {
                        readFile(file, input.options, next);
                        // One without rows in the window has put nothing into the spool, so the next can take its
                        // number.
                        while (!files.isEmpty() && files.get(files.size() - 1).kept == 0) {
                            files.remove(files.size() - 1);
                        }
                    }
                });
            }
            Series raw = assemble(files, input.options, wanted, notes, spool);
            Series corrected = CorrectedSeries.of(raw, raw.info().station().ledger());
            long late = input.options.label != null ? 0 : files.get(0).declared.valuesAfterStampMillis;
            Series series =
                    late == 0 ? corrected : new AdjustedSeries(corrected, corrected.info(), row -> row.movedBy(late));
            return notes.isInspecting()
                    ? series
                    : LevelBeam.of(series.info(), input.options)
                            .map(beam -> beam.over(series))
                            .orElse(series);
        } catch (RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private void readFile(Path path, InputOptions options, Function<String, FileReading> next) {
        try {
            for (Source source : sources.of(path, options)) {
                FileReading file = next.apply(source.name());
                source.warnings().forEach(warning -> file.warn(0, warning));
                if (NetCdfReader.recognises(source)) {
                    NetCdfReader.read(sources.asFile(source), file);
                } else {
                    TextHead head = TextHead.of(wholeLinesOnly ? GrowingFiles.wholeLinesOf(source) : source);
                    if (OWN_HEADER.matcher(head.text(1)).lookingAt()) {
                        file.isOwnOutput(head.cells(0, ','));
                    }
                    Format format = file.options.format != null ? file.options.format : Formats.byContent();
                    file.format = format.name();
                    file.encoding = head.encoding().charset().name();
                    format.read(head, file);
                }
                if (file.rows == 0 && options.window == null) {
                    throw file.at(0)
                            .problem(
                                    "has no rows of data. Check that the export or download finished, and that --format is right.");
                }
            }
        } catch (IOException e) {
            throw FileProblems.unreadable(Sources.nameOf(path), e);
        }
    }

    private static Series assemble(
            List<FileReading> files, InputOptions options, WantedVariables wanted, ReadingNotes notes, Spool spool) {
        if (files.isEmpty()) {
            throw new SolqcException("there are no rows to read. Give at least one file or observation.");
        }
        List<FileReading> byTime = files.stream()
                .filter(file -> file.kept > 0 || options.window == null)
                .sorted(Comparator.comparingLong(file -> file.clock.earliest))
                .toList();
        byTime.forEach(file -> notes.files.add(new SeriesInfo.SourceFile(
                file.shortName(), file.format, file.encoding, file.kept, file.clock.earliest)));
        FileJoiner agreement = new FileJoiner(byTime, options, notes);
        List<Column> columns = agreement.columns();
        SeriesClock clocking = agreement.clocking();
        Set<String> variables = new LinkedHashSet<>(wanted.names());
        columns.forEach(column -> variables.add(column.variable()));
        Station station = agreement.station(clocking.zone(), variables);
        if (!notes.unitless.isEmpty()) {
            notes.assume("Where the file gives no unit, the usual one was taken: " + String.join(", ", notes.unitless)
                    + ". If not, give --unit.");
        }
        warnOfUncheckedLookalikes(options, wanted, notes);
        warnOfUnknownSensors(station, variables, notes);
        LevelBeam.warnOfSecondConversion(files, options);
        if (notes.isInspecting()
                && station.position() == null
                && (columns.stream().anyMatch(Column::isShortwave) || notes.needs("columns.ghi"))) {
            notes.need("lat", new SolqcException(NO_POSITION));
        }
        Map<FileReading, Integer> ranks = new HashMap<>();
        byTime.forEach(file -> ranks.put(file, ranks.size()));
        List<SpooledPart> parts = files.stream()
                .map(file -> new SpooledPart(
                        file.name, file.shortName(), ranks.getOrDefault(file, 0), file.columns, file.kind))
                .toList();
        return new SpooledSeries(spool, parts, columns, station, clocking, notes);
    }

    private static void warnOfUnknownSensors(Station station, Set<String> variables, ReadingNotes notes) {
        Stream.concat(station.sensors().keySet().stream(), station.uncertainties().keySet().stream())
                .filter(sensor -> !variables.contains(sensor) && !Variables.KNOWN.contains(sensor))
                .forEach(sensor -> notes.warn("The station's sensor " + Names.quote(sensor)
                        + " is no variable of the data or the profile. " + Names.suggest(sensor, variables)));
    }

    /** With {@code --column gih=...} the real ghi would go unchecked, and nothing would say so. */
    private static void warnOfUncheckedLookalikes(InputOptions options, WantedVariables wanted, ReadingNotes notes) {
        for (String variable : options.columns.keySet()) {
            if (!wanted.names().contains(variable)
                    && !Variables.KNOWN.contains(variable)
                    && !TimeRole.isRole(variable)
                    && options.only.isEmpty()) {
                String nearest = Names.nearest(variable, Variables.KNOWN);
                notes.warn("No check of the profile is on " + Names.quote(variable) + "."
                        + (Names.isNear(variable, nearest) ? " Did you mean '" + nearest + "'?" : ""));
            }
        }
    }

    @Override
    public void close() {
        sources.close();
    }
}
