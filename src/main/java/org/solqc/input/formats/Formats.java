package org.solqc.input.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.solqc.error.Place;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.Format;
import org.solqc.input.table.TableFormat;
import org.solqc.input.text.TextHead;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** The built-in formats, and those that users describe. */
public final class Formats {
    private static final YamlValue INDEX = Vocabulary.file("formats");

    /** In the order in which they are tried; the last takes any table. */
    static final List<String> NAMES = INDEX.get("order").texts();

    private static final Map<String, YamlValue> FAMILIES = INDEX.get("families").entries();
    private static final String ANY_TABLE = "csv";
    private static final int LINES_SEARCHED = 200;
    private static final int LINES_SEARCHED_AGAIN = 5;
    private static final Map<String, Format> LOADED = new ConcurrentHashMap<>();

    private Formats() {}

    /** Of several formats, the first that recognises a file, also below a few lines of title; or else the last. */
    private record FirstOf(String name, List<String> members) implements Format {
        @Override
        public boolean recognises(String firstLines) {
            return true;
        }

        @Override
        public void read(TextHead head, FileReading file) throws IOException {
            for (Optional<TextHead> from = Optional.of(head);
                    from.isPresent();
                    from = from.get().belowTitleLine()) {
                String firstLines = from.get()
                        .text(
                                from.get().start() == 0
                                        ? LINES_SEARCHED
                                        : from.get().start() + LINES_SEARCHED_AGAIN);
                boolean first = from.get().start() == 0;
                Optional<Format> found = members.stream()
                        .filter(member -> !member.equals(ANY_TABLE))
                        .map(Formats::builtIn)
                        .filter(member -> (first
                                        || (member instanceof TableFormat
                                                && !member.name().equals("solqc")))
                                && member.recognises(firstLines))
                        .findFirst();
                if (found.isPresent()) {
                    read(found.get(), from.get(), file);
                    return;
                }
            }
            read(builtIn(members.get(members.size() - 1)), head, file);
        }

        private static void read(Format format, TextHead head, FileReading file) throws IOException {
            file.format = format.name();
            format.read(head, file);
        }
    }

    public static Format byContent() {
        return new FirstOf("any", NAMES);
    }

    /** A built-in format, or one in a YAML file whose path is relative to {@code namingFile}. */
    public static Format named(String text, Path namingFile, Place place) {
        String name = Names.lower(text.strip());
        if (FAMILIES.containsKey(name) || NAMES.contains(name)) {
            return new FirstOf(
                    name, FAMILIES.containsKey(name) ? FAMILIES.get(name).texts() : List.of(name));
        }
        if (!name.matches(".*([/\\\\].*|\\.ya?ml)")) {
            throw place.problem("unknown format " + Names.quote(text) + ". "
                    + Names.suggest(
                            text,
                            Stream.concat(FAMILIES.keySet().stream(), NAMES.stream())
                                    .distinct()
                                    .toList()) + " A format of your own is a .yaml file.");
        }
        return TableFormat.describedIn(TextFiles.beside(namingFile, text, place));
    }

    private static Format builtIn(String name) {
        return LOADED.computeIfAbsent(name, key -> switch (key) {
            case "bsrn" -> new BsrnArchive();
            case "wrdc" -> new WrdcTable();
            default -> TableFormat.builtIn(key);
        });
    }
}
