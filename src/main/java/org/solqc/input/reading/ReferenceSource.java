package org.solqc.input.reading;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Observation;
import org.solqc.series.Position;
import org.solqc.series.Station;
import org.solqc.support.yaml.YamlValue;

/**
 * Another series to hold the station against, before it is read.
 *
 * @param rows what a program supplies in place of files
 * @param entry how a station file gave it, if one did
 * @param dispensable whether the run goes on without it if it cannot be read, as for a network's neighbours
 */
public record ReferenceSource(
        List<Path> files,
        @Nullable Iterable<Observation> rows,
        InputOptions options,
        @Nullable YamlValue entry,
        boolean dispensable) {
    /** For messages: no folder, so that a summary is the same wherever the data lies. */
    public String name() {
        if (options.name != null || files.isEmpty()) {
            return Objects.requireNonNullElse(options.name, "observations");
        }
        return files.get(0).getFileName() + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    }

    /** With the station's own zone, label and position for whatever neither its options nor its files say. */
    public ReferenceSource beside(InputOptions station, Station place) {
        InputOptions fallback = new InputOptions();
        Position position = place.position();
        fallback.zone = station.zone;
        fallback.label = station.label;
        fallback.lat = position == null ? null : position.lat();
        fallback.lon = position == null ? null : position.lon();
        InputOptions shared = new InputOptions();
        shared.fallback = fallback;
        shared.onSideFile = station.onSideFile;
        shared.window = station.window == null ? null : station.window.again();
        if (options.zone == null && rows != null) {
            shared.zone = station.zone;
        }
        return new ReferenceSource(files, rows, options.over(shared), entry, dispensable);
    }
}
