package org.solqc.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a command found: text for a person, a summary for a program, and warnings for both. */
public final class Results {
    private final Json summary;
    private final List<String> paragraphs = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public Results(Json summary) {
        this.summary = summary;
    }

    /** Adds a paragraph or a table. */
    public Results say(Object text) {
        paragraphs.add(text.toString().stripTrailing() + "\n");
        return this;
    }

    public Results put(String key, @Nullable Object value) {
        summary.put(key, value);
        return this;
    }

    public Results warnAll(Collection<String> texts) {
        warnings.addAll(texts);
        return this;
    }

    public Results warn(String text) {
        return warnAll(List.of(text));
    }

    public String text() {
        return String.join("\n", paragraphs);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public String toJson() {
        return new Json().putAll(summary).put("warnings", warnings).toString();
    }
}
