package org.solqc.support.yaml;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.support.text.Names;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A value in a YAML file. Asking for the wrong shape throws a {@link SolqcException} that points at its line. */
public final class YamlValue {
    private static final String FORMAT_VERSION = "format_version";
    private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?\\.?inf");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final Place place;
    private final String name;
    private final @Nullable Node node;
    private volatile @Nullable Map<String, YamlValue> knownEntries;

    YamlValue(Place place, String name, @Nullable Node node) {
        this.place = place;
        this.name = name;
        this.node = node == null || Tag.NULL.equals(node.getTag()) ? null : node;
    }

    public Place place() {
        return place;
    }

    /** False for a key that is absent or has no value. */
    public boolean isPresent() {
        return node != null;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    /** Checks the keys of a whole file, and that it was not written for a later solqc. */
    public YamlValue asFileWith(String... keys) {
        YamlValue version = get(FORMAT_VERSION);
        if (version.isPresent() && version.number() != 1) {
            throw version.place.problem("format_version " + version.text()
                    + " is not known to this solqc, which reads version 1. Upgrade solqc.");
        }
        return with(
                Stream.concat(Arrays.stream(keys), Stream.of(FORMAT_VERSION)).toArray(String[]::new));
    }

    /** Checks that this map has no other keys than these. */
    public YamlValue with(String... keys) {
        List<String> known = List.of(keys);
        entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                throw value.place.problem("unknown key " + Names.quote(key) + ". " + Names.suggest(key, known));
            }
        });
        return this;
    }

    /** The value of a key, which may be absent. */
    public YamlValue get(String key) {
        YamlValue value = entries().get(key);
        return value != null ? value : new YamlValue(place, Names.quote(key), null);
    }

    public Optional<YamlValue> find(String key) {
        return Optional.of(get(key)).filter(YamlValue::isPresent);
    }

    /** The entries of a map in the file's order; none if the value is absent. */
    public Map<String, YamlValue> entries() {
        Map<String, YamlValue> found = knownEntries;
        if (found == null) {
            found = Collections.unmodifiableMap(findEntries());
            knownEntries = found;
        }
        return found;
    }

    private Map<String, YamlValue> findEntries() {
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        if (node == null) {
            return entries;
        }
        if (!(node instanceof MappingNode map)) {
            Node first = node;
            throw placeOf(first)
                    .problem(name
                            + " must hold lines of 'name: value', with a space after the colon and no dash in front.");
        }
        for (NodeTuple tuple : map.getValue()) {
            Place at = placeOf(tuple.getKeyNode());
            String key = new YamlValue(at, "a key", tuple.getKeyNode()).text();
            if (entries.put(key, new YamlValue(at, Names.quote(key), tuple.getValueNode())) != null) {
                throw at.problem(Names.quote(key) + " is given twice. Keep one.");
            }
        }
        return entries;
    }

    /** The items of a list; a lone value counts as a list of one. */
    public List<YamlValue> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> new YamlValue(placeOf(item), "an item of " + name, item))
                    .toList();
        }
        return node == null ? List.of() : List.of(this);
    }

    public List<String> texts() {
        return items().stream().map(YamlValue::text).toList();
    }

    public String text() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().strip();
        }
        throw place.problem(
                node == null
                        ? name + " is missing. Give it a value."
                        : name + " must be a single value. Put it in quotes if it holds brackets or a colon.");
    }

    public String textOr(String fallback) {
        return isPresent() ? text() : fallback;
    }

    public double number() {
        return number(name, text(), place);
    }

    /** A number as YAML spells it, where {@code .inf} and {@code -.inf} stand for no limit. */
    public static double number(String name, String text, Place place) {
        if (INFINITY.matcher(text).matches()) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (!NUMBER.matcher(text).matches()) {
            throw place.problem(name + " must be a number, not " + Names.quote(text)
                    + ". Write it with a decimal point and no unit.");
        }
        return Double.parseDouble(text);
    }

    public boolean isTrue() {
        String word = Names.lower(textOr("false"));
        if (!word.equals("true") && !word.equals("false")) {
            throw place.problem(name + " must be true or false.");
        }
        return word.equals("true");
    }

    private Place placeOf(Node other) {
        return new Place(place.file(), other.getStartMark().getLine() + 1L);
    }
}
