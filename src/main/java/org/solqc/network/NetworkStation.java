package org.solqc.network;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.station.StationFile;
import org.solqc.profile.Profile;
import org.solqc.support.text.Glob;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/** One station of a network file. Its settings are read only when it runs, so that a mistake in them stops no other. */
record NetworkStation(String name, YamlValue own, NetworkFile network) {
    static final List<String> SHARED_KEYS = Stream.concat(
                    Stream.of("profile", "parameters", "disable", "flags", "station", "neighbours"),
                    StationFile.KEYS.stream())
            .toList();

    static String[] keys(String more) {
        return Stream.concat(Stream.of(more), SHARED_KEYS.stream()).toArray(String[]::new);
    }

    /** The name of its outputs, which cannot lead out of their folder. */
    String fileName() {
        return name.replaceAll("[^\\p{L}\\p{N}_-]+", "_");
    }

    /** A station that is keyed by one name may give another for people. */
    String nameInOutputs() {
        return own.isMap() ? own.get("name").everyText().findFirst().orElse(name) : name;
    }

    boolean namesProfile() {
        return own.get("profile").isPresent() || network.shared.get("profile").isPresent();
    }

    Profile profile(String otherwise) {
        YamlValue named = own.find("profile").orElse(network.shared.get("profile"));
        Profile profile = network.profile(named, otherwise);
        // What the network sets is meant for the network's profile, and need not exist in a station's own.
        profile = (own.get("profile").isPresent()
                        ? profile.withKnownOverrides(network.shared)
                        : profile.withOverrides(network.shared))
                .withOverrides(own);
        YamlValue scheme = own.find("flags").orElse(network.shared.get("flags"));
        return scheme.isPresent() ? profile.withScheme(scheme.text(), scheme.place()) : profile;
    }

    /** Its input, held against as many neighbours as it asks for. */
    Input inputAmong(Supplier<NearestStations> nearest) {
        Input input = input();
        YamlValue count = own.find("neighbours").orElse(network.shared.get("neighbours"));
        if (!count.textOr("0").matches("\\d{1,3}")) {
            throw count.place()
                    .problem(
                            "'neighbours' is how many of the nearest stations serve as references. Give a whole number, such as 3.");
        }
        return count.isPresent() && count.number() > 0
                ? nearest.get().addTo(input, name, (int) count.number(), count.place())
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
                .flatMap(pattern -> Glob.expand(pattern.text(), network.path, pattern.place()).stream())
                .distinct()
                .toList());
        for (YamlValue level : List.of(network.shared, own)) {
            input = DerivedInputs.with(input, network.stationFileOf(level));
            input = DerivedInputs.withStationKeys(input, level, network.path);
        }
        return DerivedInputs.with(input, network.placeOf(this));
    }
}
