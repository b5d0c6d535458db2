package org.solqc.input;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.formats.Formats;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.ReferenceSource;
import org.solqc.input.station.StationFile;
import org.solqc.series.Horizon;
import org.solqc.series.Label;
import org.solqc.series.Observation;
import org.solqc.series.Plane;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.series.Zones;

/**
 * What to read, and what the data does not say about itself. Each method stands for the command-line option of the
 * same name, and overrides the station file, which overrides the data file.
 *
 * <p>Immutable: each method returns a changed copy. Bad values throw {@link SolqcException}.
 */
public final class Input {

    final List<Path> files;
    final @Nullable Iterable<Observation> rows;
    final InputOptions options;

    Input(List<Path> files, @Nullable Iterable<Observation> rows, InputOptions options) {
        this.files = files;
        this.rows = rows;
        this.options = options;
    }

    /** The files of one station, in any order; {@code -} is standard input. */
    public static Input files(Path... files) {
        return files(List.of(files));
    }

    /** The files of one station, in any order; {@code -} is standard input. */
    public static Input files(List<Path> files) {
        if (files.isEmpty()) {
            throw new SolqcException("there is nothing to read. Name at least one file.");
        }
        return new Input(List.copyOf(files), null, new InputOptions());
    }

    /** Rows of one station, in any order. They are gone through once. */
    public static Input rows(Iterable<Observation> rows) {
        return new Input(List.of(), rows, new InputOptions());
    }

    /** Rows that will arrive one at a time, with these variables and this step. */
    public static Input live(Duration step, String... variables) {
        Input input = new Input(List.of(), null, new InputOptions()).step(step.toString());
        for (String variable : variables) {
            input = input.column(variable, variable);
        }
        return input;
    }

    /** A YAML file with the station's facts. It is read now. */
    public Input station(Path file) {
        InputOptions station = StationFile.read(file, Formats::named);
        return new Input(files, rows, options.over(station));
    }

    /** The station's name, by which entries in a shared operator's log find it. */
    public Input name(String name) {
        return with(changed -> changed.name = name);
    }

    /** Degrees north. */
    public Input lat(double degrees) {
        return with(changed -> changed.lat = Position.latitude(degrees, option("--lat")));
    }

    /** Degrees east; west is negative. */
    public Input lon(double degrees) {
        return with(changed -> changed.lon = Position.longitude(degrees, option("--lon")));
    }

    /** Metres above sea level. */
    public Input alt(double metres) {
        return with(changed -> changed.alt = Position.altitude(metres, option("--alt")));
    }

    /** The zone of stamps that carry none, such as {@code UTC-7} or {@code Europe/Berlin}. */
    public Input tz(String zone) {
        return with(changed -> changed.zone = Zones.parse(zone, option("--tz")));
    }

    /** Which point of its interval a stamp names. */
    public Input label(Label label) {
        return with(changed -> changed.label = label);
    }

    /** The length of each row's interval, such as {@code 10min}, {@code PT1H} or {@code month}. */
    public Input step(String step) {
        return with(changed -> changed.step = Step.parse(step, option("--step")));
    }

    /** The name of a built-in format, or the path of a YAML file that describes a table. */
    public Input format(String nameOrFile) {
        return with(changed -> changed.setFormat(Formats.named(nameOrFile, Path.of("."), option("--format"))));
    }

    /** The header of a variable's column, or with {@code time} of the time column. An empty header drops the variable. */
    public Input column(String variable, String header) {
        return with(changed -> changed.setColumn(variable, header, option("--column")));
    }

    /** The unit that a variable comes in. */
    public Input unit(String variable, String unit) {
        return with(changed -> changed.setUnit(variable, unit, option("--unit")));
    }

    /** One more marker of a missing value. */
    public Input missing(String marker) {
        return with(changed -> changed.missing.add(marker.strip()));
    }

    /** {@code day-first}, {@code month-first}, or a pattern such as {@code dd/MM/yyyy HH:mm} or {@code %d/%m/%Y %H:%M}. */
    public Input dateFormat(String format) {
        return with(changed -> changed.setDateFormat(format, option("--date-format")));
    }

    /** The decimal mark, {@code point} or {@code comma}, for a file whose numbers do not show it. */
    public Input decimal(String mark) {
        return with(changed -> changed.setDecimalMark(mark, option("--decimal")));
    }

    /** The one sheet of a workbook to read. */
    public Input sheet(String name) {
        return with(changed -> changed.sheet = name);
    }

    /** Reads only the rows that have this value under this header, such as one station's. */
    public Input where(String header, String value) {
        return with(changed -> changed.where.put(header.strip(), value.strip()));
    }

    /**
     * One more series to hold this one against, such as a neighbour's or a satellite's: files or rows, with options of
     * their own. Several references give their median.
     */
    public Input reference(Input other) {
        if (other.files.isEmpty() && other.rows == null) {
            throw new SolqcException("a reference cannot be live. Make it with Input.files or Input.rows.");
        }
        return with(changed ->
                changed.references.add(new ReferenceSource(other.files, other.rows, other.options, null, false)));
    }

    /** How a variable's sensor is mounted: degrees from the horizontal, and degrees clockwise from north. */
    public Input sensor(String variable, double tilt, double azimuth) {
        Place place = option("Input.sensor");
        return with(
                changed -> changed.sensors.put(Variables.checkName(variable, place), Plane.of(tilt, azimuth, place)));
    }

    /** The skyline: its elevation by azimuth, both in degrees. */
    public Input horizon(Map<Double, Double> elevationByAzimuth) {
        return with(changed -> changed.horizon = Horizon.of(elevationByAzimuth, option("Input.horizon")));
    }

    /** Drops the flags that the data's own source gave. */
    public Input ignoreSourceFlags() {
        return with(changed -> changed.ignoreSourceFlags = true);
    }

    Input under(InputOptions overrides) {
        return new Input(files, rows, overrides.over(options));
    }

    private Input with(Consumer<InputOptions> change) {
        InputOptions changed = new InputOptions();
        change.accept(changed);
        return under(changed);
    }

    private static Place option(String name) {
        return new Place(name, 0);
    }
}
