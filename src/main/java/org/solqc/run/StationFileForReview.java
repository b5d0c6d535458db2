package org.solqc.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solqc.error.SolqcException;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.reading.InputOptions;
import org.solqc.series.SeriesInfo;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;
import org.solqc.support.yaml.YamlWriter;

/**
 * A station file, cut open at the end of its {@code operator_log} so that a reviewer's entries can go between. Internal.
 *
 * @param indent what stands before the dash of an entry
 * @param ledger where corrections go, in the head and tail together
 * @param sharing present if the file is that of other stations too
 */
public record StationFileForReview(
        String name, String head, String indent, String tail, Cut ledger, Optional<Sharing> sharing) {
    private static final String LOG = "operator_log";
    private static final String LEDGER = "corrections";
    private static final String NEW_NAME = "station.yaml";

    /**
     * The end of a key's entries in a text.
     *
     * @param opening the key's own line, if the text lacks it
     */
    public record Cut(int at, String opening, String indent) {
        private String inserting(String entry, String text) {
            return text.substring(0, at) + opening + indent + "- " + entry + "\n" + text.substring(at);
        }
    }

    /**
     * What a report must know of a file that several stations have.
     *
     * @param station the name that entries must carry, to reach this station alone
     * @param fileId the same in all reports that were made from this file as it is now
     */
    public record Sharing(String station, String fileId) {}

    /** The user's own file with its comments, or else one that says what the options said. */
    public static StationFileForReview of(SeriesInfo info, Input input) {
        InputOptions options = DerivedInputs.options(input);
        Path file = options.stationFile;
        if (file != null) {
            String text = TextFiles.read(file);
            StationFileForReview cut = of(String.valueOf(file.getFileName()), text);
            Sharing sharing = new Sharing(
                    info.station().name(),
                    TextFiles.sha256(List.of(file.toAbsolutePath().normalize().toString(), text)));
            return new StationFileForReview(
                    cut.name,
                    cut.head,
                    cut.indent,
                    cut.tail,
                    cut.ledger,
                    Optional.of(sharing)
                            .filter(it -> options.isShared() && !it.station().isEmpty()));
        }
        // A reference that stays on the command line would count twice if the file named it too.
        InputOptions own = options.over(new InputOptions());
        own.references.clear();
        return of(NEW_NAME, new StationFileDraft(info, own, Set.of()).yaml(Path.of(NEW_NAME)));
    }

    static StationFileForReview of(String name, String text) {
        String typed = text.isBlank() ? "" : text.replaceAll("\\r\\n?", "\n").stripTrailing() + "\n";
        YamlValue yaml = YamlFile.parse(name, text);
        if (Stream.of(LOG, LEDGER).allMatch(key -> takesEntries(name, typed, key, yaml))) {
            return cutOpen(name, typed);
        }
        // Brackets and braces leave no place for a new line, so the file is written anew.
        YamlWriter anew = new YamlWriter();
        yaml.entries().forEach((key, value) -> {
            if (!value.items().isEmpty()) {
                anew.put(
                        key,
                        key.equals(LOG) || key.equals(LEDGER)
                                ? value.items().stream().map(YamlValue::plain).toList()
                                : value.plain());
            }
        });
        return cutOpen(name, anew.toString());
    }

    private static StationFileForReview cutOpen(String name, String text) {
        Cut log = cut(text, LOG);
        String head = text.substring(0, log.at) + log.opening;
        String tail = text.substring(log.at);
        return new StationFileForReview(name, head, log.indent, tail, cut(head + tail, LEDGER), Optional.empty());
    }

    private static Cut cut(String text, String key) {
        Matcher ownLine = Pattern.compile("(?m)^" + key + " *:[ \t]*(#.*)?\\n").matcher(text);
        if (!ownLine.find()) {
            return new Cut(text.length(), key + ":\n", "  ");
        }
        String indent = null;
        int end = ownLine.end();
        int at = end;
        for (String line : text.substring(end).lines().toList()) {
            at += line.length() + 1;
            if (!line.isBlank() && !line.strip().startsWith("#")) {
                if (!line.startsWith(" ") && !line.startsWith("-")) {
                    break;
                }
                indent = indent == null
                        ? line.substring(0, line.length() - line.stripLeading().length())
                        : indent;
                end = at;
            }
        }
        return new Cut(end, "", indent == null ? "  " : indent);
    }

    private static boolean takesEntries(String name, String text, String key, YamlValue before) {
        try {
            YamlValue after = YamlFile.parse(name, cut(text, key).inserting("{from: 2000}", text));
            return after.get(key).items().size() == before.get(key).items().size() + 1
                    && after.entries().keySet().containsAll(before.entries().keySet());
        } catch (SolqcException notYaml) {
            return false;
        }
    }
}
