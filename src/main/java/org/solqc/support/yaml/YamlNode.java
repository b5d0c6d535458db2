package org.solqc.support.yaml;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parsed piece of YAML with the line on which it starts. An alias shares the node of its anchor. */
sealed interface YamlNode {
    long line();

    /** Every single value in it. A node that several aliases share is visited once. */
    default Stream<String> texts() {
        Set<YamlNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Stream.Builder<String> texts = Stream.builder();
        Deque<YamlNode> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            YamlNode node = open.removeFirst();
            if (node instanceof Scalar scalar && scalar.text() != null) {
                texts.add(scalar.text().strip());
            } else if (node instanceof Sequence list && seen.add(list)) {
                open.addAll(list.items());
            } else if (node instanceof Mapping map && seen.add(map)) {
                map.entries().forEach(entry -> open.add(entry.value()));
            }
        }
        return texts.build();
    }

    /** A single value as it was typed; {@code text} is null for {@code ~}, {@code null} and nothing at all. */
    record Scalar(long line, @Nullable String text) implements YamlNode {}

    record Sequence(long line, List<YamlNode> items) implements YamlNode {}

    /** A map, with the entries of its merge keys already in it. */
    record Mapping(long line, List<Entry> entries) implements YamlNode {}

    record Entry(long line, String key, YamlNode value) {}
}
