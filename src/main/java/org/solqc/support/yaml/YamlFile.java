package org.solqc.support.yaml;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into nodes, never into objects of the file's choosing. */
public final class YamlFile {
    private static final int DEEPEST_NESTING = 20;
    private static final int MOST_ALIASES = 50;
    private static final Pattern UNSPACED_KEY = Pattern.compile("\\s*[\\w.]+(:[^\\s/]|\\s*=).*");

    private YamlFile() {}

    public static YamlValue read(Path file) {
        return parse(file.toString(), TextFiles.read(file));
    }

    public static YamlValue parse(String file, String text) {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(DEEPEST_NESTING);
        limits.setMaxAliasesForCollections(MOST_ALIASES);
        // Web pages and word processors leave no-break spaces, which YAML would take as part of a key.
        String plain = text.replace('\u00A0', ' ');
        try {
            Node root = new Composer(new ParserImpl(new StreamReader(plain), limits), new Resolver(), limits)
                    .getSingleNode();
            return new YamlValue(new Place(file, 1), "the file", root);
        } catch (MarkedYAMLException e) {
            throw explain(file, plain.lines().toList(), e);
        } catch (YAMLException | NumberFormatException e) {
            throw new Place(file, 0)
                    .problem(
                            "is not usable YAML (" + e.getMessage() + "). Save it as plain text, nested at most "
                                    + DEEPEST_NESTING + " deep and with at most " + MOST_ALIASES + " aliases.",
                            e);
        }
    }

    /** Text as a YAML value that stays text. */
    public static String quote(String text) {
        return "\""
                + Names.printable(text)
                        .replaceAll("[\\u2028\\u2029\\uFFFE\\uFFFF]", " ")
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                + "\"";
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
