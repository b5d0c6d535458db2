package org.solqc.record;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;
import org.solqc.support.yaml.YamlWriter;

/** The YAML files in which fits and calibrations are kept. */
public final class ConstantsFile {
    private static final int DIGITS = 6;

    private ConstantsFile() {}

    /** The start of a file of this kind, with what it rests on. */
    public static YamlWriter start(String kind, String meaning, InstrumentFiles instruments, Map<String, ?> fittedOn) {
        YamlWriter yaml =
                new YamlWriter().comment(meaning).put("format_version", 1).put("kind", kind);
        return yaml.section("fitted", () -> {
            yaml.put("station", instruments.info().station());
            new TreeMap<>(fittedOn).forEach(yaml::put);
        });
    }

    /** Checks that a file is of the kind that the command applies. */
    public static YamlValue of(YamlValue yaml, String kind, String... keys) {
        if (!yaml.get("kind").textOr("").equals(kind)) {
            throw yaml.get("kind")
                    .place()
                    .problem("these are not constants of kind '" + kind
                            + "'. Name the file that the fit wrote with -o.");
        }
        return yaml.asFileWith(
                Stream.concat(Stream.of("kind", "fitted"), Arrays.stream(keys)).toArray(String[]::new));
    }

    public static Optional<YamlValue> preset(String name) {
        return Optional.of(name)
                .filter(word -> word.matches("[a-z-]+"))
                .flatMap(word -> TextFiles.packaged("presets/" + word + ".yaml"))
                .map(text -> YamlFile.parse(name, text));
    }

    /** A constant as it is written; null for one that could not be fitted. */
    public static @Nullable Double rounded(double value) {
        return Double.isFinite(value) ? Double.valueOf(Decimals.significant(value, DIGITS)) : null;
    }

    /** NaN for a value that is left out. */
    public static double number(YamlValue value) {
        return value.isPresent() ? value.number() : Double.NaN;
    }
}
