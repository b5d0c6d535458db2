package org.solqc.engine;

import java.nio.file.Path;
import org.solqc.engine.compile.RuleOutlines;
import org.solqc.error.Place;
import org.solqc.profile.Location;
import org.solqc.profile.Profile;
import org.solqc.profile.ProfileLoader;
import org.solqc.support.UserCache;

/** Loads profiles, with Drools' parser for their rule files. Each method throws {@link SolqcException} for a bad one. */
public final class Profiles {
    private Profiles() {}

    /** A built-in profile by name, or a user's by path. */
    public static Profile load(String nameOrFile) {
        return load(Location.ofProfile(nameOrFile, null, Place.NOWHERE));
    }

    /** A profile that another file names. */
    public static Profile load(String nameOrFile, Path namingFile, Place place) {
        return load(Location.ofProfile(nameOrFile, Location.ofFile(namingFile), place));
    }

    public static Profile load(Location location) {
        return new ProfileLoader(new RuleOutlines(UserCache.ofUser())).load(location);
    }
}
