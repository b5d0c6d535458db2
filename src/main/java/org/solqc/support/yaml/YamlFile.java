package org.solqc.support.yaml;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solqc.error.FileProblems;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.support.UserCache;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML into nodes, never into objects of the file's choosing. */
public final class YamlFile {
    private static final Pattern UNSPACED_KEY = Pattern.compile("\\s*[\\w.]+(:[^\\s/]|\\s*=).*");

    private YamlFile() {}

    public static YamlValue read(Path file) {
        return parse(file.toString(), TextFiles.read(file));
    }

    public static YamlValue parse(String file, String text) {
        return new YamlValue(new Place(file, 1), "the file", treeOf(file, text));
    }

    /** As {@link #parse}, for a file that comes with solqc. A user's own is never copied into the cache. */
    public static YamlValue parseBuiltIn(String file, String text) {
        return new YamlValue(
                new Place(file, 1),
                "the file",
                CachedYaml.of(
                        text,
                        UserCache.ofUser(),
                        () -> Objects.requireNonNullElse(treeOf(file, text), new YamlNode.Scalar(1, null))));
    }

    private static @Nullable YamlNode treeOf(String file, String text) {
        // Web pages and word processors leave no-break spaces, which YAML would take as part of a key.
        String plain = text.replace('\u00A0', ' ');
        try (YamlTokens tokens = YamlTokens.of(plain)) {
            return new YamlTreeBuilder(file, tokens).document();
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof MarkedYAMLException marked) {
                throw explain(file, plain.lines().toList(), marked);
            }
            throw unusable(file, e);
        } catch (IOException e) {
            throw FileProblems.unreadable(file, e);
        }
    }

    private static SolqcException unusable(String file, JsonProcessingException error) {
        String reason = String.valueOf(error.getOriginalMessage());
        // The parser's place is of no use where it could not even decode the text.
        long line = error.getCause() == null && error.getLocation() != null
                ? Math.max(0, error.getLocation().getLineNr())
                : 0;
        return new Place(file, line)
                .problem(
                        reason.startsWith("Expected a field name")
                                ? "a key must be a single value. Put it in quotes if it holds brackets or a colon."
                                : "is not usable YAML (" + Names.printable(reason) + "). Save it as plain text.",
                        error);
    }

    private static SolqcException explain(String file, List<String> lines, MarkedYAMLException error) {
        String context = String.valueOf(error.getContext());
        boolean unclosed = context.contains("flow") || context.contains("quoted") || context.contains("simple key");
        Mark mark = unclosed || error.getProblemMark() == null ? error.getContextMark() : error.getProblemMark();
        int line = mark == null ? 1 : Math.min(mark.getLine() + 1, Math.max(lines.size(), 1));
        String text = lines.isEmpty() ? "" : lines.get(line - 1);
        String remedy = "Indent with spaces, line up keys of one level, and put text that holds ': ' in quotes.";
        if (text.contains("\t")) {
            remedy = "YAML does not allow tabs: indent with spaces.";
        } else if (context.contains("quoted")) {
            remedy = "Close the quote, and write a path with / or in single quotes.";
        } else if (context.contains("flow")) {
            remedy = "Close the bracket, and put commas between its items.";
        } else if (UNSPACED_KEY.matcher(text).matches() || context.contains("simple key")) {
            remedy = "Write 'name: value', with a colon and a space.";
        } else if (line > 1 && UNSPACED_KEY.matcher(lines.get(line - 2)).matches()) {
            line--;
            remedy = "Write 'name: value', with a colon and a space.";
        }
        return new Place(file, line)
                .problem(
                        "not valid YAML (" + Names.printable(String.valueOf(error.getProblem())) + "). " + remedy,
                        error);
    }
}
