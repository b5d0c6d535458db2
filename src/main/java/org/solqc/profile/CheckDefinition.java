package org.solqc.profile;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.series.Quality;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/**
 * A check as a profile declares it.
 *
 * @param variables those it marks; in a comparison the first is held against the others
 * @param severity {@code bad} or {@code suspect}, for the flag rules
 * @param kind such as {@code range}, {@code step}, {@code flat} or {@code comparison}, for the flag rules
 */
public record CheckDefinition(
        String id, List<String> variables, String severity, String kind, String meaning, String source, Place place) {
    private static final List<String> SEVERITIES = List.of(Quality.BAD.toString(), Quality.SUSPECT.toString());

    public boolean isBad() {
        return severity.equals(Quality.BAD.toString());
    }

    /** Reads a declaration, taking what it leaves out from the inherited one. */
    static CheckDefinition read(
            String id, YamlValue yaml, @Nullable CheckDefinition inherited, Collection<String> known) {
        yaml.with("variables", "severity", "kind", "meaning", "source");
        if (!id.matches("[A-Za-z][\\w.-]*")) {
            throw yaml.place()
                    .problem(Names.quote(id)
                            + " cannot be a check id. Use letters, digits, '_', '-' and '.', as in uvb.possible.");
        }
        if (inherited == null
                && !(yaml.get("variables").isPresent() && yaml.get("severity").isPresent())) {
            throw yaml.place()
                    .problem("unknown check " + Names.quote(id) + ". " + Names.suggest(id, known)
                            + " A new check needs both 'variables' and 'severity'.");
        }
        List<String> variables = inherited == null || yaml.get("variables").isPresent()
                ? yaml.get("variables").items().stream()
                        .map(item -> Variables.checkName(item.text(), item.place()))
                        .toList()
                : inherited.variables;
        CheckDefinition fallback = inherited != null
                ? inherited
                : new CheckDefinition(
                        id, variables, "", variables.size() > 1 ? "comparison" : "range", "", "", yaml.place());
        String severity = Names.lower(yaml.get("severity").textOr(fallback.severity));
        if (!SEVERITIES.contains(severity)) {
            throw yaml.get("severity")
                    .place()
                    .problem("unknown severity " + Names.quote(severity) + ". " + Names.suggest(severity, SEVERITIES));
        }
        return new CheckDefinition(
                id,
                variables,
                severity,
                yaml.get("kind").textOr(fallback.kind),
                yaml.get("meaning").textOr(fallback.meaning),
                yaml.get("source").textOr(fallback.source),
                yaml.place());
    }
}
