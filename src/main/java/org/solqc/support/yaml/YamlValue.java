package org.solqc.support.yaml;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.support.text.Names;

/** A value in a YAML file. Asking for the wrong shape throws a {@link SolqcException} that points at its line. */
public final class YamlValue {
    private static final String FORMAT_VERSION = "format_version";
    private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?\\.?inf");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final Place place;
    private final String name;
    private final @Nullable YamlNode node;
    private volatile @Nullable Map<String, YamlValue> knownEntries;

    YamlValue(Place place, String name, @Nullable YamlNode node) {
        this.place = place;
        this.name = name;
        this.node = node instanceof YamlNode.Scalar scalar && scalar.text() == null ? null : node;
    }

    public Place place() {
        return place;
    }

    /** False for a key that is absent or has no value. */
    public boolean isPresent() {
        return node != null;
    }

    public boolean isList() {
        return node instanceof YamlNode.Sequence;
    }

    public boolean isMap() {
        return node instanceof YamlNode.Mapping;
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

    /** This map, with the keys that it lacks taken from another. */
    public YamlValue over(YamlValue weaker) {
        Map<String, YamlValue> both = new LinkedHashMap<>(weaker.entries());
        both.putAll(entries());
        YamlValue joined = new YamlValue(place, name, node);
        joined.knownEntries = Collections.unmodifiableMap(both);
        return joined;
    }

    /** The text as a regular expression, blind to case, in which ^ and $ fit every line. */
    public Pattern pattern() {
        return pattern(text());
    }

    /** As {@link #pattern()}, for a text that is made from this value or is its key. */
    public Pattern pattern(String regex) {
        try {
            return Pattern.compile(regex, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
        } catch (PatternSyntaxException e) {
            throw place.problem("not a regular expression (" + e.getDescription() + "). Correct it.", e);
        }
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
        if (!(node instanceof YamlNode.Mapping map)) {
            throw placeAt(node.line())
                    .problem(name
                            + " must hold lines of 'name: value', with a space after the colon and no dash in front.");
        }
        for (YamlNode.Entry entry : map.entries()) {
            Place at = placeAt(entry.line());
            if (entries.put(entry.key(), new YamlValue(at, Names.quote(entry.key()), entry.value())) != null) {
                throw givenTwice(entry.key(), at);
            }
        }
        return entries;
    }

    static SolqcException givenTwice(String key, Place place) {
        return place.problem(Names.quote(key) + " is given twice. Keep one.");
    }

    /** The items of a list; a lone value counts as a list of one. */
    public List<YamlValue> items() {
        if (node instanceof YamlNode.Sequence list) {
            return list.items().stream()
                    .map(item -> new YamlValue(placeAt(item.line()), "an item of " + name, item))
                    .toList();
        }
        return node == null ? List.of() : List.of(this);
    }

    /** As maps, lists, texts and null, for a {@link YamlWriter}. */
    public @Nullable Object plain() {
        if (isMap()) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            entries().forEach((key, value) -> map.put(key, value.plain()));
            return map;
        }
        if (isList()) {
            return items().stream().map(YamlValue::plain).toList();
        }
        return isPresent() ? text() : null;
    }

    /** Every single value in it, however deep. It never throws, so it serves even a file with mistakes. */
    public Stream<String> everyText() {
        return node == null ? Stream.empty() : node.texts();
    }

    public List<String> texts() {
        return items().stream().map(YamlValue::text).toList();
    }

    public String text() {
        if (node instanceof YamlNode.Scalar scalar) {
            return Objects.requireNonNull(scalar.text()).strip();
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

    private Place placeAt(long line) {
        return new Place(place.file(), line);
    }
}
