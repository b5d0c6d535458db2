package org.solqc.engine.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solqc.profile.RuleFile;

/** The rules of a set's files, numbered from 0 in the order in which they were written. */
final class RuleList {
    private final List<RuleFile.Rule> rules = new ArrayList<>();
    private final Map<String, Map<String, Integer>> numbersByPackage = new HashMap<>();

    RuleList(List<RuleFile> files) {
        for (RuleFile file : files) {
            Map<String, Integer> numbers =
                    numbersByPackage.computeIfAbsent(file.packageName(), name -> new HashMap<>());
            for (RuleFile.Rule rule : file.rules()) {
                numbers.put(rule.name(), rules.size());
                rules.add(rule);
            }
        }
    }

    int size() {
        return rules.size();
    }

    /** The number, or -1. */
    int numberOf(String packageName, String name) {
        return numbersByPackage.getOrDefault(packageName, Map.of()).getOrDefault(name, -1);
    }

    Optional<RuleFile.Rule> get(int number) {
        return number < 0 ? Optional.empty() : Optional.of(rules.get(number));
    }

    /** Of rules with one name in several packages, the last, since the user's own files come last. */
    Optional<RuleFile.Rule> named(String name) {
        return rules.stream().filter(rule -> rule.name().equals(name)).reduce((earlier, later) -> later);
    }
}
