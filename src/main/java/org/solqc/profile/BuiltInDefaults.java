package org.solqc.profile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solqc.support.yaml.YamlValue;

/**
 * The parameters of the built-in profiles that a user's files are copies of. A copy may be older or newer than the
 * rules that it runs with, so it may lack a parameter that they read, or have one that they do not.
 */
final class BuiltInDefaults {
    private final Map<String, Parameter> defaults = new LinkedHashMap<>();

    /** Adds the parameters of a built-in profile. */
    void add(YamlValue builtIn) {
        builtIn.get("parameters").entries().forEach((name, value) -> defaults.put(name, Parameter.read(name, value)));
    }

    /** Those that Java or one of these rule files reads. */
    List<Parameter> readBy(List<RuleFile> rules, Set<String> checks) {
        Set<String> literals = NameCheck.literalsOf(rules);
        return defaults.values().stream()
                .filter(parameter -> parameter.isForJava()
                        || literals.contains(parameter.name())
                        || (checks.contains(parameter.check()) && literals.contains(parameter.shortName())))
                .map(Parameter::asBuiltIn)
                .toList();
    }
}
