package org.solqc.input.netcdf;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.input.columns.Aliases;
import org.solqc.input.columns.ColumnChoice;
import org.solqc.input.columns.HeaderWords;
import org.solqc.input.columns.MissingMarkers;
import org.solqc.input.columns.Preview;
import org.solqc.input.reading.FileReading;
import org.solqc.input.table.TableFormat;
import org.solqc.input.text.Header;
import org.solqc.input.text.Source;
import org.solqc.input.time.Stamp;
import org.solqc.series.Estimates;
import org.solqc.series.Label;
import org.solqc.series.Sample;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Encoding;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** Reads one station's series from a NetCDF file, by the CF conventions. */
public final class NetCdfReader {
    private static final YamlValue CF = Vocabulary.file("cf");
    private static final Map<String, String> BY_STANDARD_NAME = Vocabulary.keysByText(CF.get("standard_names"));
    private static final Set<String> STANDARD_WORDS = BY_STANDARD_NAME.keySet().stream()
            .flatMap(name -> Header.wordsOf(name).stream())
            .collect(Collectors.toSet());

    private final NetCdfContents contents;
    private final FileReading file;
    private final TimeAxis time;

    /** The variables that have a value for each time; a header's index is its place here. */
    private final List<StoredVariable> series;

    private NetCdfReader(NetCdfContents all, FileReading file) {
        this.file = file;
        if (!all.attributes().text("solqc_profile").isEmpty()) {
            file.isOwnOutput(all.variables().stream()
                    .map(variable ->
                            variable.name() + " [" + variable.attributes().text("units") + "]")
                    .toList());
        }
        NetCdfContents narrowed = StationChoice.narrow(all, file);
        TimeAxis axis = new TimeAxis(narrowed, file);
        this.contents = narrowed;
        this.time = axis;
        this.series = narrowed.variables().stream()
                .filter(variable -> axis.isAxisOf(variable) && !axis.variables().contains(variable))
                .toList();
    }

    public static boolean recognises(Source source) throws IOException {
        byte[] start = source.firstBytes(8);
        return isHdf5(start)
                || IntStream.of(1, 2, 5).anyMatch(version -> Encoding.startsWith(start, 'C', 'D', 'F', version));
    }

    private static boolean isHdf5(byte[] start) {
        return Encoding.startsWith(start, 0x89, 'H', 'D', 'F');
    }

    public static void read(Path path, FileReading file) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            boolean hdf5 = isHdf5(Channels.newInputStream(channel).readNBytes(4));
            file.encoding = hdf5 ? "NetCDF-4" : "classic";
            new NetCdfReader(hdf5 ? Hdf5File.read(channel, file.at(0)) : ClassicFile.read(channel, file.at(0)), file)
                    .read();
        } catch (ArithmeticException e) {
            throw NetCdfContents.damaged(file.at(0), "a size is impossibly large");
        }
    }

    private void read() {
        String attributes = contents.attributes().asLines();
        TableFormat format = file.options.format instanceof TableFormat usersOwn
                ? usersOwn
                : CF.get("formats").texts().stream()
                        .map(TableFormat::builtIn)
                        .filter(known -> known.recognises(attributes))
                        .findFirst()
                        .orElseThrow();
        format.declare(file);
        time.declare(file.declared);
        // solqc wrote its own stamps as it had placed them.
        file.declared.exactStamps = !contents.attributes().text("solqc_profile").isEmpty();
        StationChoice.declare(contents, file.declared);
        refuseSeveralValues();
        List<ColumnChoice.Use> uses = choose(format);
        List<StoredVariable> measured =
                uses.stream().map(use -> series.get(use.index())).toList();
        if (file.declared.label == null
                && !measured.isEmpty()
                && measured.stream()
                        .allMatch(variable ->
                                variable.attributes().text("cell_methods").contains("time: point"))) {
            file.declared.label = Label.MIDDLE;
        }
        Accumulations sums = new Accumulations(time, measured, file);
        file.begin(uses.stream().map(ColumnChoice.Use::column).toList());
        readRows(
                measured,
                measured.stream()
                        .map(variable -> FlagVariable.of(variable, contents, format.get("flags"), file))
                        .toList(),
                sums);
    }

    private List<ColumnChoice.Use> choose(TableFormat format) {
        List<Header> headers = IntStream.range(0, series.size())
                .mapToObj(i -> {
                    String units = series.get(i).attributes().text("units");
                    Header header = Header.of(i, series.get(i).name())
                            .describedAs(series.get(i).attributes().text("long_name"));
                    return units.isEmpty() ? header : header.with(new Header.Remark(units, true));
                })
                .toList();
        ColumnChoice choice = new ColumnChoice(file, headers, file.at(0), this::preview);
        Set<String> ancillary = series.stream()
                .flatMap(variable -> Stream.concat(
                        variable.attributes().words("ancillary_variables").stream(),
                        Stream.of("qc_" + variable.name())))
                .collect(Collectors.toSet());
        headers.stream()
                .filter(header -> ancillary.contains(header.text())
                        && series.get(header.index()).standardName().matches("|.*flag|.* .*")
                        && !file.wanted.names().contains(header.text()))
                .forEach(choice::claim);
        format.chooseNamed(choice, headers);
        choice.takeDeclared(header -> Optional.of(series.get(header.index()))
                .filter(variable -> !isStatistic(variable))
                .map(variable -> BY_STANDARD_NAME.get(variable.standardName()))
                .filter(variable -> Variables.KNOWN.contains(variable)
                        || file.wanted.names().contains(variable)));
        headers.stream()
                .filter(header -> isSomethingElse(series.get(header.index())))
                .forEach(choice::passOver);
        format.choose(choice, headers);
        List<ColumnChoice.Use> uses = choice.withRawColumns(choice.finish(), use -> file.declared.exactStamps);
        choice.reportUnused();
        return uses;
    }

    /** What CF calls a variable beats its name, unless that is the name of a variable that CF has no word for. */
    private boolean isSomethingElse(StoredVariable variable) {
        String name = variable.standardName();
        boolean usersOwn = file.wanted.names().contains(variable.name())
                && !CF.get("standard_names").get(variable.name()).isPresent();
        boolean foreign = !name.equalsIgnoreCase(variable.name())
                && Header.wordsOf(name).stream()
                        .anyMatch(word -> !STANDARD_WORDS.contains(word) && !HeaderWords.knows(word));
        return isStatistic(variable)
                || CF.get("other_standard_names").pattern().matcher(name).find()
                || (!usersOwn && (foreign || BY_STANDARD_NAME.containsKey(name)));
    }

    private static boolean isStatistic(StoredVariable variable) {
        return CF.get("statistics")
                .pattern()
                .matcher(variable.attributes().text("cell_methods") + " "
                        + variable.attributes().text("long_name") + " " + variable.name())
                .find();
    }

    private Preview preview() {
        List<LongToDoubleFunction> sources =
                series.stream().map(StoredVariable::values).toList();
        List<Long> instants = new ArrayList<>();
        List<float[]> rows = new ArrayList<>();
        Stamp stamp = new Stamp();
        for (long row = 0; row < Math.min(time.size(), Preview.MOST_ROWS); row++) {
            if (time.read(row, stamp) && Math.abs(stamp.localTime().getYear() - 1900) < 300) {
                instants.add(stamp.roughInstant(file.facts().zone));
                float[] values = new float[sources.size()];
                for (int i = 0; i < values.length; i++) {
                    values[i] = (float) sources.get(i).applyAsDouble(row);
                }
                rows.add(values);
            }
        }
        return new Preview(
                instants, rows, rows.size() < 2 ? 0 : Math.abs(instants.get(1) - instants.get(0)), file.facts().zone);
    }

    private void readRows(List<StoredVariable> measured, List<List<FlagVariable>> flagVariables, Accumulations sums) {
        List<LongToDoubleFunction> sources = measured.stream()
                .map(variable -> sums.of(variable, variable.values()))
                .toList();
        List<DoublePredicate> invalid =
                measured.stream().map(StoredVariable::invalid).toList();
        long[] leftOut = new long[measured.size()];
        List<MissingMarkers> markers = file.columns.stream()
                .map(column -> new MissingMarkers(column.model(), file.facts().missing))
                .toList();
        double[] values = new double[measured.size()];
        List<Optional<LongToIntFunction>> methods = measured.stream()
                .map(variable -> MethodVariable.of(variable, contents).map(found -> found.numbers(file.notes)))
                .toList();
        boolean flagged = methods.stream().anyMatch(Optional::isPresent)
                || !flagVariables.stream().allMatch(List::isEmpty);
        byte[] flags = new byte[flagged ? values.length : 0];
        Stamp stamp = new Stamp();
        long timeless = 0;
        for (long row = 0; row < time.size(); row++) {
            if (!time.read(row, stamp)) {
                // A header may claim any number of times that were never written.
                if (++timeless > 1_000_000 + file.rows) {
                    throw NetCdfContents.damaged(file.at(0), "most of its times are missing");
                }
                continue;
            }
            for (int i = 0; i < values.length; i++) {
                double value = markers.get(i).filter(sources.get(i).applyAsDouble(row));
                // Where a flag says that a value is out of its valid range, the value is a reading and is kept.
                if (flagVariables.get(i).isEmpty() && invalid.get(i).test(value)) {
                    leftOut[i]++;
                    value = Double.NaN;
                }
                values[i] = file.columns.get(i).text() ? file.codeOf(Decimals.exact(value), 0) : value;
            }
            for (int i = 0; i < flags.length; i++) {
                flags[i] = Sample.sourceCode(
                        FlagVariable.at(flagVariables.get(i), row),
                        methods.get(i).isPresent() ? methods.get(i).get().applyAsInt(row) : Estimates.NONE);
            }
            file.add(stamp, 0, values, flags);
        }
        if (timeless > 0) {
            file.warn(0, Names.count(timeless, "row") + " without a time left out.");
        }
        for (int i = 0; i < leftOut.length; i++) {
            String range = "the range from valid_min to valid_max of "
                    + Names.quote(measured.get(i).name());
            if (measured.get(i).hasUnpackedRange()) {
                file.warn(0, range + " is not of the type of its packed values, and was taken as unpacked.");
            }
            if (leftOut[i] > 0) {
                file.warn(0, Names.count(leftOut[i], "value") + " outside " + range + " taken as missing.");
            }
        }
    }

    /** As for several heights, or for stations that the file does not place. */
    private void refuseSeveralValues() {
        Predicate<StoredVariable> isOurs = variable -> BY_STANDARD_NAME.containsKey(variable.standardName())
                || Aliases.variableOf(Header.of(0, variable.name())).isPresent();
        List<StoredVariable> wide = contents.variables().stream()
                .filter(variable -> variable.dimensions().containsAll(time.dimensions())
                        && variable.size() > time.size()
                        && !time.variables().contains(variable))
                .filter(variable -> series.isEmpty() || isOurs.test(variable))
                .toList();
        for (StoredVariable variable : wide) {
            String other = variable.dimensions().stream()
                    .filter(name -> !time.dimensions().contains(name) && variable.length(name) > 1)
                    .findFirst()
                    .orElse("");
            String problem = Names.quote(variable.name()) + " has " + variable.size() / Math.max(1, time.size())
                    + " values for each time, as for several stations or heights";
            String remedy = Stream.concat(
                            contents.texts().stream()
                                    .filter(text -> text.dimension().equals(other))
                                    .map(NetCdfContents.TextVariable::name),
                            contents.variables().stream()
                                    .filter(each -> each.dimensions().equals(List.of(other)))
                                    .map(StoredVariable::name))
                    .findFirst()
                    .map(name -> "Choose one with --where " + name + "=VALUE.")
                    .orElse("Extract one, such as with xarray's isel, and name that file.");
            if (series.stream().noneMatch(isOurs)) {
                throw file.at(0).problem(problem + ". " + remedy);
            }
            file.warn(0, problem + ", and was not read. " + remedy);
        }
    }
}
