package org.solqc.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.solqc.error.Place;
import org.solqc.input.formats.Formats;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.ReferenceSource;
import org.solqc.input.station.StationFile;
import org.solqc.series.Position;
import org.solqc.series.Station;
import org.solqc.support.yaml.YamlValue;

/** Makes inputs from others, in ways that {@link Input} does not offer to programs. Internal. */
public final class DerivedInputs {
    private DerivedInputs() {}

    /** The files in the order in which they were named. */
    public static List<Path> files(Input input) {
        return input.files;
    }

    /** Some of its files, of which only one variable is read; with an empty header, from wherever it is recognised. */
    public static Input oneVariable(Input input, List<Path> files, String variable, String header) {
        InputOptions options = new InputOptions();
        options.only = variable;
        if (!header.isEmpty()) {
            options.setColumn(variable, header, new Place("the command line", 0));
        }
        return new Input(files, null, options.over(input.options));
    }

    /** The input with only the corrections of one variable, which it reads under another name. */
    public static Input correctedAs(Input input, String own, String readAs) {
        InputOptions options = input.options.over(new InputOptions());
        options.ledger.clear();
        input.options.ledger.forEach(entry -> entry.forColumn(own, readAs).ifPresent(options.ledger::add));
        return new Input(input.files, input.rows, options);
    }

    /** The input, at this station unless its options place it elsewhere. */
    public static Input atStation(Input input, Station station) {
        InputOptions options = new InputOptions();
        Position position = station.position();
        options.lat = position == null ? null : position.lat();
        options.lon = position == null ? null : position.lon();
        options.alt = Double.isNaN(station.alt()) ? null : station.alt();
        return new Input(input.files, input.rows, input.options.over(options));
    }

    /** The input with the station keys of a map laid over it; paths in the map are relative to {@code file}. */
    public static Input withStationKeys(Input input, YamlValue map, Path file) {
        return input.under(StationFile.options(map, file, Formats::named));
    }

    /** The input with some options laid over it. */
    public static Input with(Input input, InputOptions options) {
        return input.under(options);
    }

    /** What the options and the station file say. The caller must not change it. */
    public static InputOptions options(Input input) {
        return input.options;
    }

    /** The input, telling of each file that is read without having been named, such as DWD's station history. */
    public static Input reportingSideFiles(Input input, Consumer<Path> listener) {
        InputOptions options = new InputOptions();
        options.onSideFile = listener;
        return input.under(options);
    }

    /** The input, held against a neighbour that it can do without. */
    public static Input withNeighbour(Input input, Input neighbour) {
        InputOptions options = new InputOptions();
        options.references.add(new ReferenceSource(neighbour.files, neighbour.rows, neighbour.options, null, true));
        return input.under(options);
    }
}
