package org.solqc.series;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.solqc.error.Place;
import org.solqc.support.text.Names;

/**
 * The variables to look for in the data beyond those that solqc knows, and how to read them. Internal.
 *
 * @param ofCommand those that a command reads for itself, in whatever unit they come
 * @param unitSpellings the unit that each of the profile's own spellings stands for
 */
public record WantedVariables(
        Set<String> names,
        Map<String, VariableDefinition> definitions,
        Set<String> ofCommand,
        Map<String, Unit> unitSpellings) {
    public static final WantedVariables NONE = new WantedVariables(Set.of(), Map.of(), Set.of(), Map.of());

    /** With more variables that a command reads for itself. */
    public WantedVariables plus(Collection<String> more) {
        return plus(new WantedVariables(new LinkedHashSet<>(more), Map.of(), Set.copyOf(more), Map.of()));
    }

    /** With those of another profile; where both describe a variable, this one counts. */
    public WantedVariables plus(WantedVariables other) {
        Map<String, VariableDefinition> both = new LinkedHashMap<>(other.definitions);
        both.putAll(definitions);
        Map<String, Unit> spellings = new LinkedHashMap<>(other.unitSpellings);
        spellings.putAll(unitSpellings);
        return new WantedVariables(union(names, other.names), both, union(ofCommand, other.ofCommand), spellings);
    }

    private static Set<String> union(Set<String> first, Set<String> second) {
        Set<String> both = new LinkedHashSet<>(first);
        both.addAll(second);
        return both;
    }

    public VariableDefinition definitionOf(String variable) {
        return definitions.getOrDefault(variable, VariableDefinition.undescribed(variable));
    }

    /** The variable that it is declared to be like, or else itself. */
    public String modelOf(String variable) {
        String like = definitionOf(variable).like();
        return like.isEmpty() ? variable : like;
    }

    /** The unit in which rules see a variable; {@link Unit#AS_GIVEN} if it has none that solqc knows. */
    public Unit ruleUnitOf(String variable) {
        String model = modelOf(variable);
        return UnitSpellings.findAny(definitionOf(model).unit())
                .orElseGet(() -> Unit.standard(Variables.quantity(model)));
    }

    /** A variable's column, if its values come in this unit. */
    public Column column(String variable, String header, Unit unit) {
        Unit ruleUnit = ruleUnitOf(variable);
        return new Column(
                variable,
                header,
                unit,
                ruleUnit.equals(Unit.AS_GIVEN) ? Unit.standard(unit.quantity()) : ruleUnit,
                modelOf(variable),
                definitionOf(variable).text());
    }

    /** Throws unless a unit that the user gave fits what the profile declares. */
    public Unit requireFit(String variable, Unit given, Place place) {
        Unit ruleUnit = ruleUnitOf(variable);
        String declared =
                ruleUnit.equals(Unit.AS_GIVEN) ? definitionOf(modelOf(variable)).unit() : ruleUnit.toString();
        if (!declared.isEmpty() && given.quantity() != ruleUnit.quantity()) {
            throw place.problem(Names.quote(given.toString()) + " is not a unit of " + variable
                    + ", which the profile has in " + declared + ". Correct one of them.");
        }
        return given;
    }
}
