package org.solqc.run;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solqc.input.reading.Format;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.reading.ReferenceSource;
import org.solqc.series.Correction;
import org.solqc.series.Horizon;
import org.solqc.series.Position;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Station;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.YamlValue;
import org.solqc.support.yaml.YamlWriter;

/**
 * A station file with all that the options, an earlier station file and the data say. What none of them says is left
 * blank, so that nothing is guessed by using the file as it is.
 *
 * @param needs the keys that must still be filled in, such as {@code tz} or {@code columns.ghi}
 */
public record StationFileDraft(SeriesInfo info, InputOptions given, Set<String> needs) {
    String yaml(Path file) {
        return yaml(file, List.of());
    }

    /** With more corrections after its own. */
    public String yaml(Path file, List<Correction> more) {
        YamlWriter yaml = new YamlWriter().put("format_version", 1);
        writePlace(yaml);
        writeClock(yaml);
        Format format = given.format;
        if (format != null) {
            yaml.put(
                    "format",
                    format.file().map(own -> TextFiles.pathFrom(file, own)).orElse(format.name()));
        }
        writeByVariable(
                "columns",
                given.columns,
                InputOptions.Named::header,
                "the header; it can be one of those listed above",
                yaml);
        writeByVariable("units", given.units, InputOptions.GivenUnit::unit, "the unit", yaml);
        if (!given.missing.isEmpty()) {
            yaml.put("missing", given.missing.stream().distinct().toList());
        }
        writeReading(yaml);
        if (!given.log.isEmpty()) {
            yaml.put(
                    "operator_log",
                    given.log.stream().map(period -> period.entry().plain()).toList());
        }
        writeSurroundings(yaml, file);
        List<@Nullable Object> ledger = new ArrayList<>();
        given.ledger.forEach(entry -> ledger.add(entry.period().entry().plain()));
        more.forEach(entry ->
                ledger.add(entry.entryFor(given.isShared() ? info.station().name() : "")));
        if (!ledger.isEmpty()) {
            yaml.putLines("corrections", ledger);
        }
        return yaml.toString();
    }

    private void writeReading(YamlWriter yaml) {
        if (given.decimalMark != null) {
            yaml.put("decimal", given.decimalMark == ',' ? "comma" : "point");
        }
        if (given.sheet != null) {
            yaml.put("sheet", given.sheet);
        }
        writeMap("where", given.where, yaml);
        writeMap("headers", given.headers, yaml);
        writeMap("unit_spellings", given.unitSpellings, yaml);
    }

    private static void writeMap(String key, Map<String, ?> entries, YamlWriter yaml) {
        if (!entries.isEmpty()) {
            yaml.section(key, () -> entries.forEach(yaml::put));
        }
    }

    private void writeSurroundings(YamlWriter yaml, Path file) {
        Set<String> sensors = new LinkedHashSet<>(given.sensors.keySet());
        sensors.addAll(given.uncertainties.keySet());
        if (!sensors.isEmpty()) {
            yaml.section(
                    "sensors",
                    () -> sensors.forEach(variable -> yaml.section(variable, () -> {
                        Optional.ofNullable(given.sensors.get(variable))
                                .ifPresent(
                                        plane -> yaml.put("tilt", plane.tilt()).put("azimuth", plane.azimuth()));
                        Optional.ofNullable(given.uncertainties.get(variable))
                                .ifPresent(percent -> yaml.put("uncertainty", percent));
                    })));
        }
        if (Boolean.TRUE.equals(given.levelBeam)) {
            yaml.put("direct", "horizontal");
        }
        Horizon horizon = given.horizon;
        if (horizon != null) {
            yaml.section(
                    "horizon",
                    () -> horizon.points()
                            .forEach((azimuth, elevation) -> yaml.put(Decimals.exact(azimuth), elevation)));
        }
        // A file cannot name the rows that a program supplies.
        List<ReferenceSource> references = given.references.stream()
                .filter(source -> source.rows() == null)
                .toList();
        if (!references.isEmpty()) {
            yaml.put(
                    "references",
                    references.stream().map(source -> entryOf(source, file)).toList());
        }
    }

    /** As the earlier station file had it, but with paths from the new one. */
    private static Map<Object, @Nullable Object> entryOf(ReferenceSource source, Path file) {
        Map<Object, @Nullable Object> entry = new LinkedHashMap<>();
        YamlValue typed = source.entry();
        if (typed != null && typed.plain() instanceof Map<?, ?> keys) {
            entry.putAll(keys);
        }
        entry.put(
                "files",
                source.files().stream()
                        .map(data -> TextFiles.pathFrom(file, data))
                        .toList());
        Optional.ofNullable(source.options().format)
                .flatMap(Format::file)
                .ifPresent(own -> entry.put("format", TextFiles.pathFrom(file, own)));
        return entry;
    }

    private void writePlace(YamlWriter yaml) {
        Station station = info.station();
        Position position = station.position();
        if (!station.name().isEmpty()) {
            yaml.put("name", station.name());
        }
        yaml.put("lat", figure(given.lat, position == null ? Double.NaN : position.lat(), 6), "degrees north");
        yaml.put(
                "lon",
                figure(given.lon, position == null ? Double.NaN : position.lon(), 6),
                "degrees east; west is negative");
        yaml.put("alt", figure(given.alt, station.alt(), 1), "metres");
    }

    /** What the user gave stays as it is, and what the data gave is rounded. */
    private static @Nullable Double figure(@Nullable Double typed, double found, int decimals) {
        return typed != null || Double.isNaN(found) ? typed : Double.valueOf(Decimals.rounded(found, decimals));
    }

    private void writeClock(YamlWriter yaml) {
        boolean instants = info.timeForm() == TimeForm.INSTANT;
        ZoneId zone = given.zone != null ? given.zone : info.zone();
        if (instants || given.zone != null) {
            yaml.put("tz", zone == null ? null : Zones.name(zone), "such as UTC, UTC-7 or Europe/Berlin");
        }
        if (instants || given.label != null) {
            yaml.put(
                    "label",
                    given.label != null ? given.label : info.label(),
                    "which point of its interval a stamp names: start, middle or end");
        }
        if (given.step != null || needs.contains("step")) {
            yaml.put("step", given.step, "such as 1min");
        }
        if (given.dateFormatText != null || needs.contains("date_format")) {
            yaml.put("date_format", given.dateFormatText, "day-first or month-first");
        }
    }

    /** A blank column would drop its variable, so the lines to fill in start as comments. */
    private <T> void writeByVariable(
            String key, Map<String, T> known, Function<T, Object> value, String hint, YamlWriter yaml) {
        List<String> open = needs.stream()
                .filter(need -> need.startsWith(key + "."))
                .map(need -> need.substring(key.length() + 1))
                .toList();
        if (!known.isEmpty() || !open.isEmpty()) {
            yaml.section(key, () -> {
                known.forEach((variable, each) -> yaml.put(variable, value.apply(each)));
                open.forEach(variable -> yaml.suggest(variable, hint));
            });
        }
    }
}
