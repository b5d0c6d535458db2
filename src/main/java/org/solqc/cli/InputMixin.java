package org.solqc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solqc.input.Input;
import org.solqc.series.Label;
import picocli.CommandLine.Option;

/** The options of every command that reads a series. */
final class InputMixin {
    @Option(
            names = "--station",
            paramLabel = "FILE",
            order = 100,
            description = "A YAML file with the station's facts; options override it.")
    @Nullable
    Path station;

    @Option(names = "--name", paramLabel = "NAME", order = 100, description = "The station's name, as in its network.")
    @Nullable
    String name;

    @Option(names = "--lat", paramLabel = "DEGREES", order = 101, description = "Latitude, north positive.")
    @Nullable
    Double lat;

    @Option(names = "--lon", paramLabel = "DEGREES", order = 102, description = "Longitude, east positive.")
    @Nullable
    Double lon;

    @Option(names = "--alt", paramLabel = "METRES", order = 103, description = "Altitude above sea level.")
    @Nullable
    Double alt;

    @Option(
            names = "--tz",
            paramLabel = "ZONE",
            order = 104,
            description = "The time zone, if the file does not say: UTC, UTC-7, Europe/Berlin.")
    @Nullable
    String zone;

    @Option(
            names = "--label",
            paramLabel = "start|middle|end",
            order = 105,
            description = "Whether a time stamp is the start, middle or end of its interval.")
    @Nullable
    String label;

    @Option(
            names = "--step",
            paramLabel = "LENGTH",
            order = 106,
            description = "Each row's interval, if the stamps do not show it: 1min, 1h, month.")
    @Nullable
    String step;

    @Option(
            names = "--format",
            paramLabel = "NAME|FILE",
            order = 107,
            description = "The input's format, if it is not recognised.")
    @Nullable
    String format;

    @Option(
            names = "--column",
            paramLabel = "VARIABLE=HEADER",
            order = 108,
            description = "The column of a variable, or of the time.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "VARIABLE=UNIT",
            order = 109,
            description = "The unit that a variable comes in.")
    List<String> units = new ArrayList<>();

    @Option(
            names = "--missing",
            paramLabel = "VALUE",
            order = 110,
            description = "A value that means missing, beyond the usual ones.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--date-format",
            paramLabel = "FORMAT",
            order = 111,
            description = "day-first, month-first, or a pattern: 'dd/MM/yyyy HH:mm'.")
    @Nullable
    String dateFormat;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 112,
            description = "The decimal mark, if the numbers do not show it.")
    @Nullable
    String decimal;

    @Option(names = "--sheet", paramLabel = "NAME", order = 113, description = "The one sheet of a workbook to read.")
    @Nullable
    String sheet;

    @Option(
            names = "--where",
            paramLabel = "HEADER=VALUE",
            order = 114,
            description = "Read only the rows with this value, such as one station's.")
    List<String> where = new ArrayList<>();

    @Option(names = "--ignore-source-flags", order = 115, description = "Drop the flags that the data's source gave.")
    boolean ignoreSourceFlags;

    Input of(List<Path> files) {
        Input input = Input.files(files);
        input = station == null ? input : input.station(station);
        input = name == null ? input : input.name(name);
        input = lat == null ? input : input.lat(lat);
        input = lon == null ? input : input.lon(lon);
        input = alt == null ? input : input.alt(alt);
        input = zone == null ? input : input.tz(zone);
        input = label == null ? input : input.label(Action.choice(Label.class, "--label", label));
        input = step == null ? input : input.step(step);
        input = format == null ? input : input.format(format);
        input = dateFormat == null ? input : input.dateFormat(dateFormat);
        for (Map.Entry<String, String> column :
                Action.pairs("--column", columns).entrySet()) {
            input = input.column(column.getKey(), column.getValue());
        }
        for (Map.Entry<String, String> unit : Action.pairs("--unit", units).entrySet()) {
            input = input.unit(unit.getKey(), unit.getValue());
        }
        input = decimal == null ? input : input.decimal(decimal);
        input = sheet == null ? input : input.sheet(sheet);
        for (Map.Entry<String, String> condition :
                Action.pairs("--where", where).entrySet()) {
            input = input.where(condition.getKey(), condition.getValue());
        }
        for (String marker : missing) {
            input = input.missing(marker);
        }
        return ignoreSourceFlags ? input.ignoreSourceFlags() : input;
    }
}
