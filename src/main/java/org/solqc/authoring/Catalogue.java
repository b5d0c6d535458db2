package org.solqc.authoring;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Parameter;
import org.solqc.profile.Profile;
import org.solqc.profile.RuleFile;
import org.solqc.support.text.TextTable;

/** A profile's checks with their present numbers, as {@code solqc rules list} shows them. */
public final class Catalogue {
    private static final int WIDTH = 100;

    private Catalogue() {}

    public static String of(Profile profile) {
        StringBuilder text = new StringBuilder("Profile " + profile.name()
                + (profile.description().isEmpty() ? "" : ": " + profile.description()) + "\n");
        Set<Parameter> others = new LinkedHashSet<>(profile.parameters().values());
        for (CheckDefinition check : profile.checks().values()) {
            TextTable entry = new TextTable("l");
            entry.row("  passes when", check.meaning().isEmpty() ? "(the profile does not say)" : check.meaning());
            if (!check.source().isEmpty()) {
                entry.row("  source", check.source());
            }
            profile.rulesOf(check).stream().findFirst().ifPresent(rule -> entry.row("  rule", rule.place()));
            List<Parameter> numbers = numbersOf(check, profile);
            numbers.forEach(others::remove);
            addWrapped(entry, "  numbers", numbers);
            text.append("\n" + check.id() + " (" + check.severity()
                    + (profile.disabled().contains(check.id()) ? ", disabled" : "") + ")"
                    + (check.variables().isEmpty() ? "" : " on " + String.join(", ", check.variables())) + "\n"
                    + entry);
        }
        TextTable rest = new TextTable("l");
        addWrapped(rest, "", others);
        return text + "\nOther numbers\n" + rest
                + "\nChange a number with --set NAME=VALUE, or under 'parameters' in a profile.\n";
    }

    /** The parameters named after a check, and those that its rules name in full. */
    public static List<Parameter> numbersOf(CheckDefinition check, Profile profile) {
        List<RuleFile.Rule> rules = profile.rulesOf(check);
        return Stream.concat(
                        profile.parametersOf(check.id()).values().stream(),
                        profile.parameters().values().stream()
                                .filter(parameter -> rules.stream().anyMatch(rule -> rule.mentions(parameter.name()))))
                .distinct()
                .toList();
    }

    private static void addWrapped(TextTable table, String heading, Collection<Parameter> parameters) {
        List<String> lines = new ArrayList<>();
        for (Parameter parameter : parameters) {
            String item = parameter.name() + " = " + parameter.text();
            if (lines.isEmpty() || lines.get(lines.size() - 1).length() + item.length() > WIDTH) {
                lines.add(item);
            } else {
                lines.set(lines.size() - 1, lines.get(lines.size() - 1) + ", " + item);
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            table.row(i == 0 ? heading : "", lines.get(i));
        }
    }
}
