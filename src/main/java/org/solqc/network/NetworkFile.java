package org.solqc.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.solqc.engine.Profiles;
import org.solqc.error.SolqcException;
import org.solqc.input.formats.Formats;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.station.StationFile;
import org.solqc.profile.Profile;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

/** A network file, and the station files and profiles that it names. */
final class NetworkFile {
    final Path path;
    final YamlValue shared;
    final List<NetworkStation> stations;

    /** Each is read once, since a shared one may hold the log of a whole network. */
    private final Map<Path, InputOptions> stationFiles = new HashMap<>();

    private final Map<String, Profile> profiles = new HashMap<>();

    /** The stations may be listed with names, or keyed by them. */
    NetworkFile(Path path, String reservedName) {
        this.path = path;
        this.shared = YamlFile.read(path).asFileWith(NetworkStation.keys("stations"));
        YamlValue listed = shared.get("stations");
        this.stations = listed.isMap()
                ? listed.entries().entrySet().stream()
                        .map(entry -> new NetworkStation(entry.getKey(), entry.getValue(), this))
                        .toList()
                : listed.items().stream()
                        .map(item -> new NetworkStation(item.get("name").text(), item, this))
                        .toList();
        if (stations.isEmpty()) {
            throw listed.place()
                    .problem("there are no stations. List them under 'stations', each with a name and files.");
        }
        requireDistinctOutputs(reservedName);
    }

    private void requireDistinctOutputs(String reservedName) {
        Set<String> taken = new HashSet<>(List.of("", reservedName, "index"));
        for (NetworkStation station : stations) {
            if (!taken.add(Names.lower(station.fileName()))) {
                throw station.own()
                        .place()
                        .problem(
                                "the name " + Names.quote(station.name())
                                        + " would give this station the same output files as another, or as the overview. Rename it.");
            }
        }
    }

    Profile profile(YamlValue named, String otherwise) {
        return profiles.computeIfAbsent(named.textOr(otherwise), name -> Profiles.load(name, path, named.place()));
    }

    /** What the file under a map's key {@code station} says. */
    InputOptions stationFileOf(YamlValue map) {
        return pathOfStationFile(map)
                .map(file -> stationFiles.computeIfAbsent(file, key -> StationFile.read(file, Formats::named)))
                .orElseGet(InputOptions::new);
    }

    private Optional<Path> pathOfStationFile(YamlValue map) {
        return map.find("station").map(named -> TextFiles.beside(path, named.text(), named.place()));
    }

    /** What a station must know of the others. */
    InputOptions placeOf(NetworkStation station) {
        InputOptions options = new InputOptions();
        options.name = station.nameInOutputs();
        options.inNetwork = true;
        options.sharesStationFile = pathOfStationFile(station.own())
                .map(file -> hasStationFile(shared, file)
                        || stations.stream()
                                        .filter(other -> hasStationFile(other.own(), file))
                                        .count()
                                > 1)
                .orElse(true);
        return options;
    }

    /** Another station's mistake is for its own run to tell. */
    private boolean hasStationFile(YamlValue map, Path file) {
        try {
            Optional<Path> own = pathOfStationFile(map);
            return own.isPresent() && Files.isSameFile(own.get(), file);
        } catch (SolqcException | IOException e) {
            return false;
        }
    }
}
