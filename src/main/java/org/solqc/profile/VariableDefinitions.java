package org.solqc.profile;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.series.VariableDefinition;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/** Reads a profile's {@code variables}: a list of names, or a map that also says what each is. */
final class VariableDefinitions {
    private VariableDefinitions() {}

    /** Adds those of one profile to those that it inherits. */
    static void read(YamlValue yaml, Map<String, VariableDefinition> all) {
        for (YamlValue item : yaml.items()) {
            if (item.isMap()) {
                item.entries().forEach((name, value) -> all.put(name, definitionOf(name, value, all.get(name))));
            } else {
                all.putIfAbsent(
                        Variables.checkName(item.text(), item.place()), VariableDefinition.undescribed(item.text()));
            }
        }
        yaml.items().stream()
                .filter(YamlValue::isMap)
                .flatMap(item -> item.entries().values().stream())
                .forEach(value -> value.find("like").ifPresent(like -> requireModel(like, all)));
    }

    private static VariableDefinition definitionOf(
            String name, YamlValue yaml, @Nullable VariableDefinition inherited) {
        Variables.checkName(name, yaml.place());
        yaml.with("like", "unit", "text", "headers", "optional");
        long kinds = Stream.of(
                        yaml.get("like").isPresent(),
                        yaml.get("unit").isPresent(),
                        yaml.get("text").isTrue())
                .filter(given -> given)
                .count();
        if (kinds > 1) {
            throw yaml.place()
                    .problem(
                            Names.quote(name)
                                    + " can have only one of like, unit and text. The unit that a file has it in goes under 'units' in the station file.");
        }
        if (kinds > 0 && Variables.KNOWN.contains(name)) {
            throw yaml.place()
                    .problem("solqc knows " + name
                            + " already. The unit that a file has it in goes under 'units' in the station file.");
        }
        if (kinds == 0 && inherited != null) {
            return new VariableDefinition(
                    name,
                    inherited.like(),
                    inherited.unit(),
                    inherited.text(),
                    Stream.concat(inherited.headers().stream(), yaml.get("headers").texts().stream())
                            .toList(),
                    yaml.find("optional").map(YamlValue::isTrue).orElse(inherited.optional()));
        }
        return new VariableDefinition(
                name,
                yaml.get("like").textOr(""),
                yaml.get("unit").textOr(""),
                yaml.get("text").isTrue(),
                yaml.get("headers").texts(),
                yaml.get("optional").isTrue());
    }

    private static void requireModel(YamlValue like, Map<String, VariableDefinition> all) {
        List<String> models = Stream.concat(
                        Variables.KNOWN.stream(),
                        all.values().stream()
                                .filter(other -> other.like().isEmpty() && !other.text())
                                .map(VariableDefinition::name))
                .distinct()
                .toList();
        if (!models.contains(like.text())) {
            throw like.place()
                    .problem(
                            "nothing can be like " + Names.quote(like.text()) + ". "
                                    + Names.suggest(like.text(), models)
                                    + " A variable of your own must be declared under 'variables' too, and not be like another.");
        }
    }
}
