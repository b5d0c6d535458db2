package org.solqc.input;

import java.nio.file.Path;
import java.util.List;
import org.solqc.error.Place;
import org.solqc.series.Position;
import org.solqc.series.Station;

/** Makes inputs that are a part of another. Internal. */
public final class Narrowing {
    private Narrowing() {}

    /** The files in the order in which they were named. */
    public static List<Path> files(Input input) {
        return input.files;
    }

    /** Some of its files, of which only one variable is read; with an empty header, from wherever it is recognised. */
    public static Input to(Input input, List<Path> files, String variable, String header) {
        InputOptions options = new InputOptions();
        options.only = variable;
        if (!header.isEmpty()) {
            options.setColumn(variable, header, new Place("the command line", 0));
        }
        return new Input(files, null, options.over(input.options));
    }

    /** The input, at this station unless its options place it elsewhere. */
    public static Input at(Input input, Station station) {
        InputOptions options = new InputOptions();
        Position position = station.position();
        options.lat = position == null ? null : position.lat();
        options.lon = position == null ? null : position.lon();
        options.alt = Double.isNaN(station.alt()) ? null : station.alt();
        return new Input(input.files, input.rows, input.options.over(options));
    }
}
