package org.solqc.input.station;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solqc.error.Place;
import org.solqc.input.reading.CorrectionText;
import org.solqc.input.reading.Format;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.LogPeriodText;
import org.solqc.input.reading.ReferenceSource;
import org.solqc.series.Horizon;
import org.solqc.series.Label;
import org.solqc.series.Plane;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.series.UnitSpellings;
import org.solqc.series.Variables;
import org.solqc.series.Zones;
import org.solqc.support.text.Glob;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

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
            "decimal",
            "sheet",
            "where",
            "headers",
            "unit_spellings",
            "direct",
            "operator_log",
            "corrections",
            "sensors",
            "horizon",
            "references");

    private StationFile() {}

    /** Finds the format that a file names. */
    public interface FormatFinder {
        Format named(String nameOrPath, Path namingFile, Place place);
    }

    public static InputOptions read(Path file, FormatFinder formats) {
        InputOptions options = options(YamlFile.read(file).asFileWith(KEYS.toArray(String[]::new)), file, formats);
        options.files.add(file);
        options.stationFile = file;
        return options;
    }

    /** The station keys of a map; paths in it are relative to {@code file}. */
    public static InputOptions options(YamlValue yaml, Path file, FormatFinder formats) {
        InputOptions options = conventions(yaml);
        yaml.find("name").ifPresent(value -> options.name = value.text());
        yaml.find("lat").ifPresent(value -> options.lat = Position.latitude(value.number(), value.place()));
        yaml.find("lon").ifPresent(value -> options.lon = Position.longitude(value.number(), value.place()));
        yaml.find("alt").ifPresent(value -> options.alt = Position.altitude(value.number(), value.place()));
        yaml.find("format").ifPresent(value -> options.setFormat(formats.named(value.text(), file, value.place())));
        yaml.get("columns")
                .entries()
                .forEach((variable, header) -> options.setColumn(variable, header.textOr(""), header.place()));
        yaml.find("sheet").ifPresent(value -> options.sheet = value.text());
        yaml.get("headers")
                .entries()
                .forEach((variable, headers) ->
                        options.headers.put(Variables.checkName(variable, headers.place()), headers.texts()));
        yaml.get("operator_log").items().forEach(entry -> options.log.add(LogPeriodText.read(entry)));
        yaml.get("corrections").items().forEach(entry -> options.ledger.add(CorrectionText.read(entry)));
        yaml.get("sensors")
                .entries()
                .forEach((variable, sensor) ->
                        readSensor(Variables.checkName(variable, sensor.place()), sensor, options));
        yaml.find("direct").ifPresent(value -> options.levelBeam = isHorizontal(value));
        yaml.find("horizon").ifPresent(value -> options.horizon = horizon(value));
        yaml.get("references").items().forEach(entry -> options.references.add(reference(entry, file, formats)));
        return options;
    }

    private static boolean isHorizontal(YamlValue direct) {
        if (!direct.text().matches("normal|horizontal")) {
            throw direct.place()
                    .problem("'direct' says which beam the dni column holds, and cannot be "
                            + Names.quote(direct.text()) + ". Give normal or horizontal.");
        }
        return direct.text().equals("horizontal");
    }

    private static void readSensor(String variable, YamlValue yaml, InputOptions options) {
        YamlValue uncertainty = yaml.with("tilt", "azimuth", "uncertainty").get("uncertainty");
        if (uncertainty.isPresent()) {
            if (!(uncertainty.number() >= 0 && uncertainty.number() <= 100)) {
                throw uncertainty.place().problem("'uncertainty' is in per cent, from 0 to 100. Give 2 for 2 %.");
            }
            options.uncertainties.put(variable, uncertainty.number());
        }
        if (!uncertainty.isPresent() || yaml.entries().size() > 1) {
            options.sensors.put(variable, plane(yaml));
        }
    }

    private static Plane plane(YamlValue yaml) {
        double tilt = yaml.get("tilt").number();
        return Plane.of(
                tilt,
                tilt == 0 && !yaml.get("azimuth").isPresent()
                        ? 0
                        : yaml.get("azimuth").number(),
                yaml.place());
    }

    private static Horizon horizon(YamlValue yaml) {
        Map<Double, Double> points = new LinkedHashMap<>();
        yaml.entries()
                .forEach((azimuth, elevation) -> points.put(
                        YamlValue.number("an azimuth of 'horizon'", azimuth, elevation.place()), elevation.number()));
        return Horizon.of(points, yaml.place());
    }

    /** A path or a pattern, or a map with the key "files" and those that say how to read them. */
    private static ReferenceSource reference(YamlValue entry, Path file, FormatFinder formats) {
        InputOptions options = new InputOptions();
        if (entry.isMap()) {
            entry.with(Stream.concat(
                            Stream.of("files"), KEYS.stream().filter(key -> !key.matches("sensors|horizon|references")))
                    .toArray(String[]::new));
            options = options(entry, file, formats);
        }
        List<Path> files = (entry.isMap() ? entry.get("files") : entry)
                .items().stream()
                        .flatMap(pattern -> Glob.expand(pattern.text(), file, pattern.place()).stream())
                        .distinct()
                        .toList();
        if (files.isEmpty()) {
            throw entry.place()
                    .problem("this reference has no 'files'. Give it a line such as 'files: satellite/*.csv'.");
        }
        return new ReferenceSource(files, null, options, entry, false);
    }

    /** The keys that a format file shares with a station file. */
    public static InputOptions conventions(YamlValue yaml) {
        InputOptions options = new InputOptions();
        yaml.find("tz").ifPresent(value -> options.zone = Zones.parse(value.text(), value.place()));
        yaml.find("label")
                .ifPresent(value -> options.label = Names.constant(Label.class, "label", value.text(), value.place()));
        yaml.find("step").ifPresent(value -> options.step = Step.parse(value.text(), value.place()));
        yaml.find("date_format").ifPresent(value -> options.setDateFormat(value.text(), value.place()));
        yaml.get("units").entries().forEach((variable, unit) -> options.setUnit(variable, unit.text(), unit.place()));
        options.missing.addAll(yaml.get("missing").texts());
        yaml.find("decimal").ifPresent(value -> options.setDecimalMark(value.text(), value.place()));
        yaml.get("where").entries().forEach((header, value) -> options.where.put(header, value.text()));
        options.unitSpellings.putAll(UnitSpellings.read(yaml.get("unit_spellings")));
        return options;
    }
}
