package org.solqc.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.support.text.Glob;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

/**
 * Every file that a station's settings could name, also through its station files. A station with a mistake in them
 * cannot say which files are its inputs, and none of those may be replaced.
 */
final class MentionedFiles {
    /** These never name a file, but may hold what would pass for a pattern or a folder. */
    private static final Set<String> WITHOUT_FILES =
            Set.of("stations", "operator_log", "corrections", "missing", "decimal", "name");

    private static final Pattern PUNCTUATION = Pattern.compile("(?m)^\\s*-\\s|:\\s|\\s#|[\\[\\]{},\"'\\n]");

    private final Set<Path> found = new HashSet<>();

    private MentionedFiles() {}

    static Set<Path> of(NetworkStation station) {
        MentionedFiles files = new MentionedFiles();
        for (YamlValue level : List.of(station.network().shared, station.own())) {
            files.add(textsOf(level), station.network().path);
            // A station file need not end in .yaml.
            (level.isMap() ? level.get("station").everyText() : Stream.<String>empty())
                    .flatMap(text -> filesMatching(text, station.network().path))
                    .forEach(file -> files.add(textsOf(file), file));
        }
        return files.found;
    }

    private void add(Stream<String> texts, Path namingFile) {
        texts.flatMap(MentionedFiles::withItsWords)
                .distinct()
                .flatMap(text -> filesMatching(text, namingFile))
                .forEach(file -> {
                    if (found.add(file.toAbsolutePath().normalize())
                            && file.toString().matches("(?i).*\\.ya?ml")) {
                        add(textsOf(file), file);
                    }
                });
    }

    private static Stream<String> textsOf(YamlValue yaml) {
        return yaml.isMap()
                ? yaml.entries().entrySet().stream()
                        .filter(entry -> !WITHOUT_FILES.contains(entry.getKey()))
                        .flatMap(entry -> textsOf(entry.getValue()))
                : yaml.isList() ? yaml.items().stream().flatMap(MentionedFiles::textsOf) : yaml.everyText();
    }

    /** Of a file that is not valid YAML, all that stands between its punctuation. */
    private static Stream<String> textsOf(Path file) {
        String text = "";
        try {
            text = TextFiles.read(file);
            return textsOf(YamlFile.parse(file.toString(), text)).toList().stream();
        } catch (SolqcException e) {
            return PUNCTUATION.splitAsStream(text);
        }
    }

    /** Two paths become one text where a comma or a bracket was forgotten. */
    private static Stream<String> withItsWords(String text) {
        return Stream.of(new String[] {text}, text.split("[,;]", 0), text.split("[\\s,;:=]+", 0))
                .flatMap(Stream::of)
                .map(String::strip)
                .filter(word -> !word.isEmpty());
    }

    /** A folder stands for the files in it. */
    private static Stream<Path> filesMatching(String text, Path namingFile) {
        try {
            return Glob.expand(text, namingFile, Place.NOWHERE).stream()
                    .flatMap(path -> Files.isDirectory(path)
                            ? filesMatching(text + "/*", namingFile)
                            : Stream.of(path).filter(Files::isRegularFile));
        } catch (SolqcException e) {
            return Stream.empty();
        }
    }
}
