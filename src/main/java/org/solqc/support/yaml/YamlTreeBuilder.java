package org.solqc.support.yaml;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.support.text.Names;

/**
 * Builds nodes from the parser's tokens. Jackson's own trees would lose the lines, and cannot read {@code .inf} or most
 * uses of anchors.
 */
final class YamlTreeBuilder {
    private static final int DEEPEST_NESTING = 20;
    private static final int MOST_ALIASES = 50;

    private final String file;
    private final YamlTokens tokens;
    private final Map<String, YamlNode> anchors = new HashMap<>();
    private int aliases;

    YamlTreeBuilder(String file, YamlTokens tokens) {
        this.file = file;
        this.tokens = tokens;
    }

    /** Null for a file that holds nothing. */
    @Nullable
    YamlNode document() throws IOException {
        if (tokens.nextToken() == null) {
            return null;
        }
        YamlNode root = node(0);
        // A last line of dashes starts a second document, but an empty one.
        while (tokens.nextToken() != null) {
            if (tokens.currentToken() != JsonToken.VALUE_NULL) {
                throw here().problem(
                                "not valid YAML (a second document starts here). Remove the line of dashes above.");
            }
        }
        return root;
    }

    private YamlNode node(int depth) throws IOException {
        if (tokens.isCurrentAlias()) {
            return aliased(tokens.getText());
        }
        if (depth > DEEPEST_NESTING) {
            throw pastTheLimits();
        }
        JsonToken token = tokens.currentToken();
        if (!token.isStructStart()) {
            return new YamlNode.Scalar(tokens.line(), token == JsonToken.VALUE_NULL ? null : tokens.getText());
        }
        String anchor = tokens.getObjectId();
        YamlNode node = token == JsonToken.START_ARRAY ? sequence(depth) : mapping(depth);
        if (anchor != null) {
            anchors.put(anchor, node);
        }
        return node;
    }

    private YamlNode aliased(String anchor) {
        YamlNode node = anchors.get(anchor);
        if (node == null) {
            throw here().problem("not valid YAML (no anchor " + Names.quote("&" + anchor)
                    + " ends before this alias). Put the anchor first, or put text that starts with * in quotes.");
        }
        if (++aliases > MOST_ALIASES) {
            throw pastTheLimits();
        }
        return node;
    }

    private YamlNode sequence(int depth) throws IOException {
        long line = tokens.line();
        List<YamlNode> items = new ArrayList<>();
        while (tokens.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(depth + 1));
        }
        return new YamlNode.Sequence(line, items);
    }

    private YamlNode mapping(int depth) throws IOException {
        long line = tokens.line();
        List<YamlNode.Entry> own = new ArrayList<>();
        Map<String, YamlNode.Entry> merged = new LinkedHashMap<>();
        while (tokens.nextToken() != JsonToken.END_OBJECT) {
            Place key = here();
            String name = tokens.currentName().strip();
            boolean merges = tokens.isMergeKey();
            tokens.nextToken();
            YamlNode value = node(depth + 1);
            if (merges) {
                merge(value, key, merged);
            } else {
                own.add(new YamlNode.Entry(key.line(), name, value));
            }
        }
        own.forEach(entry -> merged.remove(entry.key()));
        own.addAll(0, merged.values());
        return new YamlNode.Mapping(line, own);
    }

    /** Of several maps that have one key, the first counts. */
    private static void merge(YamlNode value, Place key, Map<String, YamlNode.Entry> merged) {
        for (YamlNode source : value instanceof YamlNode.Sequence list ? list.items() : List.of(value)) {
            if (!(source instanceof YamlNode.Mapping map)) {
                throw key.problem("'<<' merges maps only. Write '<<: *name' or '<<: [*first, *second]'.");
            }
            Map<String, YamlNode.Entry> entries = new LinkedHashMap<>();
            for (YamlNode.Entry entry : map.entries()) {
                if (entries.put(entry.key(), entry) != null) {
                    throw YamlValue.givenTwice(entry.key(), new Place(key.file(), entry.line()));
                }
            }
            entries.forEach(merged::putIfAbsent);
        }
    }

    private SolqcException pastTheLimits() {
        return here().problem("is not usable YAML. Save it as plain text, nested at most " + DEEPEST_NESTING
                + " deep and with at most " + MOST_ALIASES + " aliases.");
    }

    private Place here() {
        return new Place(file, tokens.line());
    }
}
