package org.solqc.engine;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.RuleFile;

/**
 * What the names in a rule stand for on some rows. Parameters have the values of one date. For a second sensor, such as
 * {@code ghi2: {like: ghi}}, the two names change places, so that the rules on ghi give their outcomes to ghi2's checks.
 */
final class RowView {

    final NameIndex variables;
    final ParameterTable parameters;

    /** By the place of the id that a rule names among {@link CheckPlan#allChecks}. */
    final Slot[] slots;

    private final CheckPlan plan;
    private final int sensor;
    private final String second;
    private final String first;

    /**
     * A check as a rule names it, and where its outcome goes.
     *
     * @param index its place among a row's outcomes; -1 if the outcome is dropped
     * @param variable its first, interned so that {@link NameIndex} finds it at once
     * @param marks the variables that it marks unless a rule says otherwise, as bits
     * @param needs the calls without whose numbers the check's rules cannot have tested anything
     */
    record Slot(
            int index,
            String variable,
            long marks,
            CheckDefinition definition,
            ParameterTable parameters,
            List<RuleFile.Literal> needs) {}

    /** {@code sensor} is 0 for the row itself, and counts the plan's second sensors from 1. */
    RowView(CheckPlan plan, int sensor, LocalDate date) {
        this.plan = plan;
        this.sensor = sensor;
        this.second = sensor == 0 ? "" : plan.secondSensors.get(sensor - 1).variable();
        this.first = sensor == 0 ? "" : plan.secondSensors.get(sensor - 1).model();
        this.variables =
                new NameIndex(plan.variables().stream().map(this::swapped).toList());
        this.parameters = new ParameterTable(plan.profile.parameters(), "", date);
        this.slots = plan.allChecks.stream()
                .map(named -> {
                    int index = indexOf(named);
                    String id = index < 0 ? named.id() : plan.checks.get(index).id();
                    return new Slot(
                            index,
                            named.variables().isEmpty()
                                    ? ""
                                    : named.variables().get(0).intern(),
                            index < 0 ? 0 : plan.declaredMarks[index],
                            named,
                            new ParameterTable(plan.profile.parametersOf(id), id + ".", date),
                            plan.needsOf(named));
                })
                .toArray(Slot[]::new);
    }

    private int indexOf(CheckDefinition named) {
        return IntStream.range(0, plan.checks.size())
                .filter(i -> sensor == 0
                        ? plan.checks.get(i).id().equals(named.id())
                        : plan.checks.get(i).original().equals(named.id())
                                && plan.checks.get(i).variables().contains(second))
                .findFirst()
                .orElse(-1);
    }

    Slot slot(String id) {
        return slots[plan.checkIds.require(id, "check")];
    }

    boolean isOfTheRowItself() {
        return sensor == 0;
    }

    /** The variable that a rule's name stands for. */
    String swapped(String name) {
        return name.equals(first) ? second : name.equals(second) ? first : name;
    }

    /** Whether a declared look is on other values here than in the row's own view. */
    boolean hasOwnLook(int declared) {
        String variable = plan.history.get(declared).variable();
        return sensor == 0 || !swapped(variable).equals(variable);
    }

    /** Where a declared look stands in the plan's history. */
    int lookOf(int declared) {
        return hasOwnLook(declared) ? sensor * plan.history.size() + declared : declared;
    }

    Stream<String> parametersRead() {
        return Stream.concat(
                parameters.namesRead(),
                Arrays.stream(slots).flatMap(slot -> slot.parameters().namesRead()));
    }
}
