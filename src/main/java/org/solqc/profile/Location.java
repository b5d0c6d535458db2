package org.solqc.profile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;

/** Where a profile, rule or example file is. */
public record Location(Path path, FileStore store) {
    /** The built-in profiles that are meant to be run. */
    public static final List<String> PROFILES =
            List.of("endorse", "bsrn", "wrdc", "pvps", "station-climate", "recommended");

    public static Location builtInProfile(String name) {
        return new Location(Path.of("profiles", name + ".yaml"), new FileStore.BuiltIn());
    }

    /** One of the built-in rule files of flag schemes, such as {@code blame}. */
    static Location builtInFlagRules(String name) {
        return new Location(Path.of("rules", "flags", name + ".drl"), new FileStore.BuiltIn());
    }

    public static Location ofFile(Path file) {
        return new Location(file, new FileStore.Disk());
    }

    public boolean builtIn() {
        return store instanceof FileStore.BuiltIn;
    }

    /** A built-in profile's name, or a path relative to {@code from}, or to the working folder without one. */
    public static Location ofProfile(String text, @Nullable Location from, Place place) {
        Location file = (from == null ? ofFile(Path.of(".")) : from).beside(text, place);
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
        return new Location(TextFiles.beside(path, relative, place), store);
    }

    public Location existing(Place place) {
        if (!exists()) {
            throw place.problem("there is no file " + this
                    + (store instanceof FileStore.GivenTexts
                            ? ". Give its text with Validator.Builder.file."
                            : (store instanceof FileStore.ClassPath ? " on the class path" : "")
                                    + ". Check the name; in a profile, a path is relative to that profile's folder."));
        }
        return this;
    }

    public boolean exists() {
        return onDisk().map(Files::isRegularFile)
                .orElseGet(() -> store.read(withSlashes()).isPresent());
    }

    public String read() {
        return onDisk().map(TextFiles::read)
                .orElseGet(() -> store.read(withSlashes()).orElseThrow());
    }

    public Optional<Path> onDisk() {
        return store.onDisk(path);
    }

    public String fileName() {
        return String.valueOf(path.getFileName());
    }

    /** The same for every way of naming one file. */
    Location identity() {
        return store instanceof FileStore.Disk ? ofFile(path.toAbsolutePath().normalize()) : this;
    }

    private String withSlashes() {
        return path.toString().replace('\\', '/');
    }

    @Override
    public String toString() {
        return builtIn() ? "built-in " + withSlashes() : path.toString();
    }

    /** Written out, since the generated methods of a record take long to link, in every run. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Location other
                && path.equals(other.path)
                && store.getClass() == other.store.getClass()
                && (builtIn() || store instanceof FileStore.Disk || store.equals(other.store));
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }
}
