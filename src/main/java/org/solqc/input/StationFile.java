package org.solqc.input;

import java.nio.file.Path;
import java.util.List;
import org.solqc.series.Label;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.series.Zones;
import org.solqc.text.Names;
import org.solqc.yaml.YamlFile;
import org.solqc.yaml.YamlValue;

/** Reads a station file, or the same keys within a network or format file. Internal. */
public final class StationFile {
    /** The keys of a station file, all optional. */
    public static final List<String> KEYS = List.of(
            "name",
            "lat",
            "lon",
            "alt",
            "tz",
            "label",
            "step",
            "format",
            "date_format",
            "columns",
            "units",
            "missing",
            "operator_log");

    private StationFile() {}

    /** The input with the station keys of a map laid over it; paths in the map are relative to {@code file}. */
    public static Input apply(YamlValue map, Path file, Input input) {
        return input.under(options(map, file));
    }

    /** The input with a station file laid over it. */
    public static Input apply(Path file, Input input) {
        return input.under(read(YamlFile.read(file), file));
    }

    public static Input named(String name, Input input) {
        InputOptions options = new InputOptions();
        options.name = name;
        return input.under(options);
    }

    static InputOptions read(YamlValue yaml, Path file) {
        InputOptions options = options(yaml.asFileWith(KEYS.toArray(String[]::new)), file);
        options.files.add(file);
        return options;
    }

    private static InputOptions options(YamlValue yaml, Path file) {
        InputOptions options = conventions(yaml);
        yaml.find("name").ifPresent(value -> options.name = value.text());
        yaml.find("lat").ifPresent(value -> options.lat = Position.latitude(value.number(), value.place()));
        yaml.find("lon").ifPresent(value -> options.lon = Position.longitude(value.number(), value.place()));
        yaml.find("alt").ifPresent(value -> options.alt = Position.altitude(value.number(), value.place()));
        yaml.find("format").ifPresent(value -> options.format = Formats.named(value.text(), file, value.place()));
        yaml.get("columns")
                .entries()
                .forEach((variable, header) -> options.setColumn(variable, header.textOr(""), header.place()));
        yaml.get("operator_log").items().forEach(entry -> options.log.add(TypedPeriod.read(entry)));
        return options;
    }

    /** The keys that a format file shares with a station file. */
    static InputOptions conventions(YamlValue yaml) {
        InputOptions options = new InputOptions();
        yaml.find("tz").ifPresent(value -> options.zone = Zones.parse(value.text(), value.place()));
        yaml.find("label")
                .ifPresent(value -> options.label = Names.constant(Label.class, "label", value.text(), value.place()));
        yaml.find("step").ifPresent(value -> options.step = Step.parse(value.text(), value.place()));
        yaml.find("date_format").ifPresent(value -> options.dateFormat = DateFormat.parse(value.text(), value.place()));
        yaml.get("units").entries().forEach((variable, unit) -> options.setUnit(variable, unit.text(), unit.place()));
        options.missing.addAll(yaml.get("missing").texts());
        return options;
    }
}
