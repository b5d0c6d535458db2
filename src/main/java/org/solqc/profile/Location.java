package org.solqc.profile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;

/**
 * Where a profile, rule or example file is.
 *
 * @param builtIn whether {@code path} lies among the built-ins rather than among the user's files
 */
public record Location(Path path, boolean builtIn) {
    /** A checkout's launcher sets this to the folder that holds rules/ and profiles/, so that edits need no build. */
    private static final String HOME = "solqc.home";

    /** The built-in profiles that are meant to be run. */
    public static final List<String> PROFILES = List.of("endorse", "bsrn", "wrdc", "pvps", "station-climate");

    public static Location builtInProfile(String name) {
        return new Location(Path.of("profiles", name + ".yaml"), true);
    }

    /** A built-in profile's name, or a path relative to {@code from}, or to the working folder without one. */
    public static Location ofProfile(String text, @Nullable Location from, Place place) {
        Location file = (from == null ? new Location(Path.of("."), false) : from).beside(text, place);
        if (text.matches("[\\w-]+")) {
            Location builtIn = builtInProfile(Names.lower(text));
            if (builtIn.exists()) {
                return builtIn;
            }
            if (!file.exists()) {
                throw place.problem("unknown profile " + Names.quote(text) + ". " + Names.suggest(text, PROFILES)
                        + " A profile of your own is named by its path, such as ./" + text + ".yaml.");
            }
        }
        return file.existing(place);
    }

    public Location beside(String relative, Place place) {
        return new Location(TextFiles.beside(path, relative, place), builtIn);
    }

    Location existing(Place place) {
        if (!exists()) {
            throw place.problem("there is no file " + this
                    + ". Check the name; in a profile, a path is relative to that profile's folder.");
        }
        return this;
    }

    public boolean exists() {
        return onDisk().map(Files::isRegularFile)
                .orElseGet(() -> TextFiles.packaged(packagedName()).isPresent());
    }

    public String read() {
        return onDisk().map(TextFiles::read)
                .orElseGet(() -> TextFiles.packaged(packagedName()).orElseThrow());
    }

    public Optional<Path> onDisk() {
        return builtIn
                ? Optional.ofNullable(System.getProperty(HOME))
                        .map(home -> Path.of(home).resolve(path))
                : Optional.of(path);
    }

    public String fileName() {
        return String.valueOf(path.getFileName());
    }

    /** The same for every way of naming one file. */
    Location identity() {
        return builtIn ? this : new Location(path.toAbsolutePath().normalize(), false);
    }

    private String packagedName() {
        return "builtin/" + path.toString().replace('\\', '/');
    }

    @Override
    public String toString() {
        return builtIn ? "built-in " + path.toString().replace('\\', '/') : path.toString();
    }
}
