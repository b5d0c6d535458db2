package org.solqc.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.session.RuleSet;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.HistoryDefinition;
import org.solqc.profile.Profile;
import org.solqc.series.Position;
import org.solqc.series.SeriesInfo;
import org.solqc.solar.Sun;

/** A profile laid over the columns of one series: all that its rows share. */
public final class CheckPlan {
    final Profile profile;
    final SeriesInfo info;
    final NameIndex variables;
    final ParameterTable parameters;
    final NameIndex checkIds;

    /** The enabled checks, then the disabled ones, whose rules still run but whose outcomes are dropped. */
    final Slot[] slots;

    final List<CheckDefinition> checks;
    final NameIndex historyNames;
    final List<HistoryDefinition> history;
    final boolean subDaily;
    final RuleSet rules;
    private final List<String> variableNames;
    private final @Nullable Sun sun;

    /** A check with its place among a row's outcomes, its parameters, and the variables it marks as bits. */
    record Slot(int index, CheckDefinition definition, ParameterTable parameters, long marks, boolean enabled) {}

    CheckPlan(Profile profile, SeriesInfo info, RuleSet rules) {
        this.profile = profile;
        this.info = info;
        this.rules = rules;
        this.variableNames = info.variables();
        this.variables = new NameIndex(variableNames);
        this.parameters = new ParameterTable(profile.parameters(), "");
        this.checks = profile.enabledChecks();
        List<CheckDefinition> all = Stream.concat(checks.stream(), profile.checks().values().stream())
                .distinct()
                .toList();
        this.checkIds = new NameIndex(all.stream().map(CheckDefinition::id).toList());
        this.slots = new Slot[all.size()];
        for (int i = 0; i < slots.length; i++) {
            CheckDefinition check = all.get(i);
            slots[i] = new Slot(
                    i,
                    check,
                    new ParameterTable(profile.parametersOf(check.id()), check.id() + "."),
                    bitsOf(check.variables()),
                    i < checks.size());
        }
        this.history = List.copyOf(profile.history().values());
        this.historyNames = new NameIndex(profile.history().keySet());
        this.subDaily = info.step().isSubDaily();
        Position position = info.station().position();
        this.sun = position == null ? null : new Sun(position, profile.solarConstant());
    }

    long bitsOf(List<String> names) {
        long bits = 0;
        for (String name : names) {
            int index = variables.of(name);
            bits |= index < 0 ? 0 : 1L << index;
        }
        return bits;
    }

    public Profile profile() {
        return profile;
    }

    public SeriesInfo info() {
        return info;
    }

    public List<String> variables() {
        return variableNames;
    }

    /** The enabled checks, in the order of a row's outcomes. */
    public List<CheckDefinition> checks() {
        return checks;
    }

    /** Null without a position. */
    public @Nullable Sun sun() {
        return sun;
    }

    public Sun requireSun() {
        info.requirePosition();
        return Objects.requireNonNull(sun);
    }

    /** The parameters that rules have read so far. */
    public Set<String> parametersRead() {
        return Stream.concat(
                        parameters.namesRead(),
                        Arrays.stream(slots).flatMap(slot -> slot.parameters().namesRead()))
                .collect(Collectors.toSet());
    }
}
