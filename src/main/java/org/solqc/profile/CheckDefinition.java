package org.solqc.profile;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.series.Quality;
import org.solqc.series.VariableDefinition;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/**
 * A check as a profile declares it.
 *
 * @param variables those it marks; in a comparison the first is held against the others
 * @param severity {@code bad} or {@code suspect}, for the flag rules
 * @param kind such as {@code range}, {@code step}, {@code flat} or {@code comparison}, for the flag rules
 * @param spans whether diagnosis rules may mark rows as failing it
 * @param original for the check of a second sensor, the id of the first sensor's check whose rules it runs; else empty
 */
public record CheckDefinition(
        String id,
        List<String> variables,
        String severity,
        String kind,
        String meaning,
        String source,
        boolean spans,
        String original,
        Place place) {
    private static final List<String> SEVERITIES = List.of(Quality.BAD.toString(), Quality.SUSPECT.toString());

    public boolean isBad() {
        return severity.equals(Quality.BAD.toString());
    }

    /** The same check for a sensor that is declared to be like this one's; empty unless this one is on that sensor's model alone. */
    Optional<CheckDefinition> forSecondSensor(VariableDefinition sensor) {
        if (!variables.equals(List.of(sensor.like())) || spans || !original.isEmpty()) {
            return Optional.empty();
        }
        String rest =
                id.startsWith(sensor.like() + ".") ? id.substring(sensor.like().length() + 1) : id;
        return Optional.of(new CheckDefinition(
                sensor.name() + "." + rest, List.of(sensor.name()), severity, kind, meaning, source, false, id, place));
    }

    /** Reads a declaration, taking what it leaves out from the inherited one. */
    static CheckDefinition read(
            String id, YamlValue yaml, @Nullable CheckDefinition inherited, Collection<String> known) {
        yaml.with("variables", "severity", "kind", "meaning", "source", "spans");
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
                        id,
                        variables,
                        "",
                        variables.size() > 1 ? "comparison" : "range",
                        "",
                        "",
                        false,
                        "",
                        yaml.place());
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
                yaml.find("spans").map(YamlValue::isTrue).orElse(fallback.spans),
                fallback.original,
                yaml.place());
    }
}
