package org.solqc.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
 * @param sharing present if the file is that of other stations too
 */
public record StationFileForReview(String name, String head, String indent, String tail, Optional<Sharing> sharing) {
    private static final String KEY = "operator_log";
    private static final String NEW_NAME = "station.yaml";

    /** The key on a line of its own. */
    private static final Pattern LOG = Pattern.compile("(?m)^" + KEY + " *:[ \t]*(#.*)?\\n");

    /**
     * What a report must know of a file that several stations have.
     *
     * @param station the name that entries must carry, to reach this station alone
     * @param fileId the same in all reports that were made from this file as it is now
     */
    public record Sharing(String station, String fileId) {}

    private StationFileForReview(String name, String head, String indent, String tail) {
        this(name, head, indent, tail, Optional.empty());
    }

    /** The user's own file with its comments, or else one that says what the options said. */
    public static StationFileForReview of(SeriesInfo info, Input input) {
        InputOptions options = DerivedInputs.options(input);
        Path file = options.stationFile;
        if (file != null) {
            String text = TextFiles.read(file);
            StationFileForReview cut = of(String.valueOf(file.getFileName()), text);
            boolean shared = options.sharesStationFile
                    || options.log.stream().anyMatch(entry -> !entry.stations().isEmpty());
            Sharing sharing = new Sharing(
                    info.station().name(),
                    TextFiles.sha256(List.of(file.toAbsolutePath().normalize().toString(), text)));
            return new StationFileForReview(
                    cut.name,
                    cut.head,
                    cut.indent,
                    cut.tail,
                    Optional.of(sharing).filter(it -> shared && !it.station().isEmpty()));
        }
        // A reference that stays on the command line would count twice if the file named it too.
        InputOptions own = options.over(new InputOptions());
        own.references.clear();
        return of(NEW_NAME, new StationFileDraft(info, own, Set.of()).yaml(Path.of(NEW_NAME)));
    }

    static StationFileForReview of(String name, String text) {
        StationFileForReview asTyped =
                cut(name, text.replaceAll("\\r\\n?", "\n").stripTrailing() + "\n");
        YamlValue yaml = YamlFile.parse(name, text);
        if (asTyped.addsTo(yaml)) {
            return asTyped;
        }
        // Brackets and braces leave no place for a new line, so the file is written anew.
        YamlWriter anew = new YamlWriter();
        yaml.entries().forEach((key, value) -> {
            if (!value.items().isEmpty()) {
                anew.put(
                        key,
                        key.equals(KEY)
                                ? value.items().stream().map(YamlValue::plain).toList()
                                : value.plain());
            }
        });
        return cut(name, anew.toString());
    }

    private static StationFileForReview cut(String name, String text) {
        Matcher key = LOG.matcher(text);
        if (!key.find()) {
            return new StationFileForReview(
                    name, text.stripLeading().isEmpty() ? KEY + ":\n" : text + KEY + ":\n", "  ", "");
        }
        String indent = null;
        int end = key.end();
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
        return new StationFileForReview(
                name, text.substring(0, end), indent == null ? "  " : indent, text.substring(end));
    }

    private boolean addsTo(YamlValue before) {
        try {
            YamlValue after = YamlFile.parse(name, head + indent + "- {from: 2000}\n" + tail);
            return after.get(KEY).items().size() == before.get(KEY).items().size() + 1
                    && after.entries().keySet().containsAll(before.entries().keySet());
        } catch (SolqcException notYaml) {
            return false;
        }
    }
}
