package org.solqc.network;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.solqc.engine.Profiles;
import org.solqc.error.SolqcException;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.station.StationFile;
import org.solqc.profile.Profile;
import org.solqc.support.text.Glob;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

/** One station of a network file. Its settings are read only when it runs, so that a mistake in them stops no other. */
record NetworkStation(String name, YamlValue own, YamlValue shared, Path networkFile) {
    static final List<String> SHARED_KEYS = Stream.concat(
                    Stream.of("profile", "parameters", "disable", "flags", "station", "neighbours"),
                    StationFile.KEYS.stream())
            .toList();

    /** The stations of a file, listed with names or keyed by them. */
    static List<NetworkStation> allOf(Path file) {
        YamlValue network = YamlFile.read(file).asFileWith(keys("stations"));
        YamlValue stations = network.get("stations");
        List<NetworkStation> all = stations.isMap()
                ? stations.entries().entrySet().stream()
                        .map(entry -> new NetworkStation(entry.getKey(), entry.getValue(), network, file))
                        .toList()
                : stations.items().stream()
                        .map(item -> new NetworkStation(item.get("name").text(), item, network, file))
                        .toList();
        if (all.isEmpty()) {
            throw stations.place()
                    .problem("there are no stations. List them under 'stations', each with a name and files.");
        }
        Set<String> taken = new HashSet<>(List.of("", Overview.FILE_NAME, "index"));
        for (NetworkStation station : all) {
            if (!taken.add(Names.lower(station.fileName()))) {
                throw station.own
                        .place()
                        .problem(
                                "the name " + Names.quote(station.name)
                                        + " would give this station the same output files as another, or as the overview. Rename it.");
            }
        }
        return all;
    }

    private static String[] keys(String more) {
        return Stream.concat(Stream.of(more), SHARED_KEYS.stream()).toArray(String[]::new);
    }

    /** The name of its outputs, which cannot lead out of their folder. */
    String fileName() {
        return name.replaceAll("[^\\p{L}\\p{N}_-]+", "_");
    }

    boolean namesProfile() {
        return own.get("profile").isPresent() || shared.get("profile").isPresent();
    }

    Profile profile(String otherwise) {
        YamlValue named = own.find("profile").orElse(shared.get("profile"));
        Profile profile = Profiles.load(named.textOr(otherwise), networkFile, named.place());
        // What the network sets is meant for the network's profile, and need not exist in a station's own.
        profile = (own.get("profile").isPresent() ? profile.withKnownOverrides(shared) : profile.withOverrides(shared))
                .withOverrides(own);
        YamlValue scheme = own.find("flags").orElse(shared.get("flags"));
        return scheme.isPresent() ? profile.withScheme(scheme.text(), scheme.place()) : profile;
    }

    /**
     * Every file that any of its settings could name, whatever the key. A station with a typo cannot say which files are
     * its inputs, and none of them may be replaced.
     */
    List<Path> filesMentioned() {
        return Stream.concat(
                        Stream.of(own),
                        shared.entries().entrySet().stream()
                                .filter(entry -> !entry.getKey().equals("stations"))
                                .map(Map.Entry::getValue))
                .flatMap(YamlValue::everyText)
                .flatMap(this::filesMatching)
                .toList();
    }

    private Stream<Path> filesMatching(String text) {
        try {
            return Glob.expand(text, networkFile, own.place()).stream();
        } catch (SolqcException e) {
            return Stream.empty();
        }
    }

    /** Its input, held against as many neighbours as it asks for. */
    Input inputAmong(Supplier<NearestStations> network) {
        Input input = input();
        YamlValue count = own.find("neighbours").orElse(shared.get("neighbours"));
        if (!count.textOr("0").matches("\\d{1,3}")) {
            throw count.place()
                    .problem(
                            "'neighbours' is how many of the nearest stations serve as references. Give a whole number, such as 3.");
        }
        return count.isPresent() && count.number() > 0
                ? network.get().addTo(input, name, (int) count.number(), count.place())
                : input;
    }

    Input input() {
        own.with(keys("files"));
        if (own.get("files").items().isEmpty()) {
            throw own.place()
                    .problem("the station " + Names.quote(name)
                            + " has no 'files'. Give it a line such as 'files: data/*.csv'.");
        }
        Input input = Input.files(own.get("files").items().stream()
                .flatMap(pattern -> Glob.expand(pattern.text(), networkFile, pattern.place()).stream())
                .distinct()
                .toList());
        for (YamlValue level : List.of(shared, own)) {
            YamlValue stationFile = level.get("station");
            input = stationFile.isPresent()
                    ? DerivedInputs.withStationFile(
                            input, TextFiles.beside(networkFile, stationFile.text(), stationFile.place()))
                    : input;
            input = DerivedInputs.withStationKeys(input, level, networkFile);
        }
        return DerivedInputs.named(input, own.get("name").textOr(name));
    }
}
