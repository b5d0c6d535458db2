package org.solqc.input.netcdf;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.input.columns.Aliases;
import org.solqc.input.columns.ColumnChoice;
import org.solqc.input.columns.MissingMarkers;
import org.solqc.input.columns.Preview;
import org.solqc.input.reading.FileReading;
import org.solqc.input.station.TitleBlock;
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

    private final NetCdfContents contents;
    private final FileReading file;
    private final TimeAxis time;

    /** The variables that have a value for each time; a header's index is its place here. */
    private final List<StoredVariable> series;

    private NetCdfReader(NetCdfContents contents, FileReading file) {
        this.contents = contents;
        this.file = file;
        if (!contents.attributes().text("solqc_profile").isEmpty()) {
            file.isOwnOutput(contents.variables().stream()
                    .map(variable ->
                            variable.name() + " [" + variable.attributes().text("units") + "]")
                    .toList());
        }
        this.time = new TimeAxis(contents, file);
        this.series = contents.variables().stream()
                .filter(variable ->
                        variable.isSeriesOf(time.size()) && !time.variables().contains(variable))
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
        readStation();
        refuseSeveralPlaces();

        List<Header> headers = IntStream.range(0, series.size())
                .mapToObj(i -> {
                    String units = series.get(i).attributes().text("units");
                    Header header = Header.of(i, series.get(i).name())
                            .describedAs(series.get(i).attributes().text("long_name"));
                    return units.isEmpty() ? header : header.with(new Header.Remark(units, true));
                })
                .toList();
        ColumnChoice choice = new ColumnChoice(file, headers, file.at(0), () -> Preview.NONE);
        Map<String, String> byStandardName = Vocabulary.keysByText(CF.get("standard_names"));
        choice.takeDeclared(header -> Optional.of(series.get(header.index()))
                .filter(variable -> !isStatistic(variable))
                .map(variable -> byStandardName.get(variable.standardName()))
                .filter(variable -> Variables.KNOWN.contains(variable)
                        || file.wanted.names().contains(variable)));
        // Whatever its name, a variable that CF calls something else is not one of ours.
        Predicate<Header> isOther = header -> CF.get("other_standard_names")
                        .pattern()
                        .matcher(series.get(header.index()).standardName())
                        .find()
                || isStatistic(series.get(header.index()));
        headers.stream().filter(isOther).forEach(choice::passOver);
        format.choose(choice, headers);
        List<ColumnChoice.Use> uses = choice.withRawColumns(choice.finish(), use -> file.declared.exactStamps);

        List<StoredVariable> measured =
                uses.stream().map(use -> series.get(use.index())).toList();
        List<Optional<FlagVariable>> flags = measured.stream()
                .map(variable -> FlagVariable.of(variable, contents))
                .toList();
        Set<String> ancillary = Stream.concat(
                        measured.stream()
                                .flatMap(variable -> variable.attributes().words("ancillary_variables").stream()),
                        flags.stream().flatMap(Optional::stream).map(own -> own.variable.name()))
                .collect(Collectors.toSet());
        headers.stream().filter(header -> ancillary.contains(header.text())).forEach(choice::claim);
        choice.reportUnused();
        if (file.declared.label == null
                && !measured.isEmpty()
                && measured.stream()
                        .allMatch(variable ->
                                variable.attributes().text("cell_methods").contains("time: point"))) {
            file.declared.label = Label.MIDDLE;
        }
        // ERA5's sums are over the hour before.
        if (file.declared.label == null
                && measured.stream()
                        .anyMatch(variable ->
                                variable.attributes().text("GRIB_stepType").equals("accum"))) {
            file.declared.label = Label.END;
        }
        file.begin(uses.stream().map(ColumnChoice.Use::column).toList());
        readRows(measured, flags);
    }

    private static boolean isStatistic(StoredVariable variable) {
        return CF.get("statistics")
                .pattern()
                .matcher(variable.attributes().text("cell_methods") + " " + variable.name())
                .find();
    }

    private void readRows(List<StoredVariable> measured, List<Optional<FlagVariable>> flagVariables) {
        // Where a flag says that a value is out of its valid range, the value is a reading and is kept.
        List<LongToDoubleFunction> sources = IntStream.range(0, measured.size())
                .mapToObj(i -> measured.get(i).values(flagVariables.get(i).isEmpty()))
                .toList();
        List<MissingMarkers> markers = file.columns.stream()
                .map(column -> new MissingMarkers(column.model(), file.facts().missing))
                .toList();
        double[] values = new double[measured.size()];
        List<Optional<LongToIntFunction>> methods = measured.stream()
                .map(variable -> MethodVariable.of(variable, contents).map(found -> found.numbers(file.notes)))
                .toList();
        boolean flagged =
                Stream.concat(flagVariables.stream(), methods.stream()).anyMatch(Optional::isPresent);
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
                values[i] = file.columns.get(i).text() ? file.codeOf(Decimals.exact(value), 0) : value;
            }
            for (int i = 0; i < flags.length; i++) {
                flags[i] = Sample.sourceCode(
                        flagVariables.get(i).isPresent()
                                ? flagVariables.get(i).get().at(row)
                                : Sample.NO_FLAG,
                        methods.get(i).isPresent() ? methods.get(i).get().applyAsInt(row) : Estimates.NONE);
            }
            file.add(stamp, 0, values, flags);
        }
        if (timeless > 0) {
            file.warn(0, Names.count(timeless, "row") + " without a time left out.");
        }
    }

    /** From a variable of one value, else from an attribute of the file. */
    private void readStation() {
        CF.get("station").entries().forEach((key, names) -> {
            Optional<String> ofVariable = contents.variables().stream()
                    .filter(variable -> variable.size() == 1
                            && (names.texts().contains(variable.standardName())
                                    || names.texts().contains(Names.lower(variable.name()))))
                    .map(variable -> Decimals.exact(variable.values(false).applyAsDouble(0)))
                    .filter(text -> !text.isEmpty())
                    .findFirst();
            Optional<String> ofFile = names.texts().stream()
                    .map(name -> key.equals("name")
                            ? Names.printable(contents.attributes().text(name)).replace("\"", "")
                            : Decimals.exact(contents.attributes().number(name, Double.NaN)))
                    .filter(text -> !text.isEmpty())
                    .findFirst();
            ofVariable.or(() -> ofFile).ifPresent(text -> TitleBlock.set(key, text, file.declared));
        });
    }

    private void refuseSeveralPlaces() {
        Map<String, String> byStandardName = Vocabulary.keysByText(CF.get("standard_names"));
        Predicate<StoredVariable> isOurs = variable -> byStandardName.containsKey(variable.standardName())
                || Aliases.variableOf(Header.of(0, variable.name())).isPresent();
        Optional<StoredVariable> wide = contents.variables().stream()
                .filter(variable -> variable.shape().contains(time.size())
                        && variable.size() > time.size()
                        && !time.variables().contains(variable))
                .filter(variable -> series.isEmpty() || isOurs.test(variable))
                .findFirst();
        boolean indexed = contents.variables().stream()
                .anyMatch(variable -> variable.standardName().equals("latitude")
                        && variable.size() > 1
                        && variable.size() != time.size());
        if (wide.isPresent() && series.stream().noneMatch(isOurs)) {
            throw file.at(0)
                    .problem(
                            Names.quote(wide.get().name()) + " has "
                                    + wide.get().size() / time.size()
                                    + " values for each time, as for several stations or a grid. Extract one place, such as with xarray's sel, and name that file.");
        }
        if (indexed) {
            throw file.at(0)
                    .problem("holds several stations. Extract one, such as with xarray's sel, and name that file.");
        }
        wide.ifPresent(variable ->
                file.warn(0, Names.quote(variable.name()) + " has several values for each time, and was not read."));
    }
}
