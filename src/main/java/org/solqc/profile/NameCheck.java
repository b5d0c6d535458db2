package org.solqc.profile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.solqc.error.SolqcException;
import org.solqc.series.VariableDefinition;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** Holds a profile's names against those that its rules use, so that a typo on either side is an error, not a check that never runs. */
final class NameCheck {
    private static final Set<String> NUMBER_METHODS = Set.of("number", "monthly", "seasonal");

    private final List<Introduced> introduced = new ArrayList<>();

    /** A parameter that a user's profile sets and no parent has, with the rule files and checks that came with it. */
    private record Introduced(Parameter parameter, List<RuleFile> ownRules, Set<String> ownChecks) {}

    void introduced(Parameter parameter, List<RuleFile> ownRules, Set<String> ownChecks) {
        introduced.add(new Introduced(parameter, ownRules, ownChecks));
    }

    static Set<String> literalsOf(List<RuleFile> files) {
        return files.stream()
                .flatMap(file -> file.literals().stream())
                .map(RuleFile.Literal::text)
                .collect(Collectors.toSet());
    }

    void verify(Profile profile) {
        Set<String> shortNames = profile.parameters().values().stream()
                .filter(parameter -> profile.checks().containsKey(parameter.check()))
                .map(Parameter::shortName)
                .collect(Collectors.toSet());

        for (RuleFile file : profile.rules()) {
            file.literals().forEach(literal -> verifyName(literal, profile));
        }
        for (RuleFile file : profile.diagnoses()) {
            for (RuleFile.Rule rule : file.rules()) {
                rule.literals().stream()
                        .filter(literal ->
                                rule.facts().contains("Row") || literal.method().equals("beside"))
                        .forEach(literal -> verifyName(literal, profile));
            }
        }
        for (RuleFile file : profile.allRules()) {
            for (RuleFile.Literal literal : file.literals()) {
                if (NUMBER_METHODS.contains(literal.method())
                        && !profile.parameters().containsKey(literal.text())
                        && !shortNames.contains(literal.text())) {
                    throw unknownParameter(literal, file, profile);
                }
            }
        }
        profile.parameters().values().forEach(profile::requireUndatedUnlessOfRows);
        Set<String> literals = literalsOf(profile.allRules());
        introduced.forEach(entry -> verifyUsed(entry, literals, profile));
        for (CheckDefinition check : profile.checks().values()) {
            for (String variable : check.variables()) {
                if (!Variables.KNOWN.contains(variable)
                        && !profile.wanted().definitions().containsKey(variable)
                        && !literals.contains(variable)
                        && literals.contains(check.id())
                        && Names.isNear(variable, Names.nearest(variable, Variables.KNOWN))) {
                    throw check.place()
                            .problem("no rule reads the variable " + Names.quote(variable) + ". "
                                    + Names.suggest(variable, Variables.KNOWN));
                }
            }
        }
    }

    private static void verifyName(RuleFile.Literal literal, Profile profile) {
        switch (literal.method()) {
            case "check" ->
                require(
                        literal,
                        "check",
                        profile.checks().keySet(),
                        "A new check is declared under 'checks' in the profile.");
            case "statistic", "beside" ->
                require(
                        literal,
                        "statistic",
                        profile.statistics().keySet(),
                        "A new one is declared under 'statistics' in the profile.");
            case "clearSky" ->
                require(literal, "clear-sky variable", Set.of(Variables.GHI, Variables.DNI, Variables.DHI), "");
            case "text" ->
                require(
                        literal,
                        "text variable",
                        textVariables(profile),
                        "A new one is declared in the profile, as in 'variables: {status: {text: true}}'.");
            case "has", "value", "reference", "paired", "cosIncidence" ->
                require(
                        literal,
                        "variable",
                        variables(profile),
                        "A new variable is named in the 'variables' of its check in the profile.");
            case "window", "lag", "change", "lead", "run" -> {
                Set<String> known =
                        new LinkedHashSet<>(literal.method().equals("change") ? variables(profile) : Set.of());
                profile.history().values().stream()
                        .filter(look -> look.kind().method().equals(literal.method()))
                        .forEach(look -> known.add(look.name()));
                require(literal, literal.method(), known, "A new one is declared under 'history' in the profile.");
            }
            default -> {}
        }
    }

    private static Set<String> variables(Profile profile) {
        Set<String> variables = new LinkedHashSet<>(Variables.KNOWN);
        variables.addAll(profile.variables());
        return variables;
    }

    private static Set<String> textVariables(Profile profile) {
        return profile.wanted().definitions().values().stream()
                .filter(VariableDefinition::text)
                .map(VariableDefinition::name)
                .collect(Collectors.toSet());
    }

    private static void require(RuleFile.Literal literal, String what, Set<String> known, String remedy) {
        if (!known.contains(literal.text())) {
            throw literal.place()
                    .problem("unknown " + what + " " + Names.quote(literal.text()) + ". "
                            + Names.suggest(literal.text(), known) + " " + remedy);
        }
    }

    private static SolqcException unknownParameter(RuleFile.Literal literal, RuleFile file, Profile profile) {
        Map<String, Parameter> candidates = new LinkedHashMap<>();
        file.literals().stream()
                .filter(other -> other.method().equals("check"))
                .forEach(check -> candidates.putAll(profile.parametersOf(check.text())));
        candidates.putAll(profile.parameters());
        String nearest = Names.nearest(literal.text(), candidates.keySet());
        String hint = Names.isNear(literal.text(), nearest)
                ? "Did you mean '" + nearest + "' ("
                        + Objects.requireNonNull(candidates.get(nearest)).place() + ")? "
                : "";
        return literal.place()
                .problem(
                        "unknown parameter " + Names.quote(literal.text()) + ". " + hint
                                + "A new one is set under 'parameters' in the profile; check.number(\"max\") reads the parameter CHECK_ID.max.");
    }

    private static void verifyUsed(Introduced entry, Set<String> literals, Profile profile) {
        String name = entry.parameter().name();
        String check = entry.parameter().check();
        String shortName = entry.parameter().shortName();
        boolean readByCheck = profile.checks().containsKey(check)
                && (entry.ownChecks().contains(check) ? literals : literalsOf(entry.ownRules())).contains(shortName);
        CheckDefinition owner = profile.checks().get(check);
        boolean ofSecondSensor = owner != null
                && !owner.original().isEmpty()
                && profile.parametersOf(owner.original()).containsKey(shortName);
        if (!literals.contains(name) && !readByCheck && !ofSecondSensor) {
            List<String> others = profile.parameters().keySet().stream()
                    .filter(other -> !other.equals(name))
                    .toList();
            throw entry.parameter()
                    .place()
                    .problem("unknown parameter " + Names.quote(name) + ": it is never used by a rule. "
                            + Names.suggest(name, others) + " Correct or remove it.");
        }
    }
}
