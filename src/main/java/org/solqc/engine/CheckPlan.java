package org.solqc.engine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.history.History;
import org.solqc.engine.session.RuleSet;
import org.solqc.facts.Numbers;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.HistoryDefinition;
import org.solqc.profile.Profile;
import org.solqc.profile.RuleFile;
import org.solqc.series.Column;
import org.solqc.series.Outcome;
import org.solqc.series.Position;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.solar.Sun;

/** A profile laid over the columns of one series: all that its rows share. */
public final class CheckPlan {
    final Profile profile;
    final SeriesInfo info;
    final RuleSet rules;
    final NameIndex variables;
    final List<CheckDefinition> checks;

    /** The enabled checks, then the disabled ones, whose rules still run but whose outcomes are dropped. */
    final List<CheckDefinition> allChecks;

    final NameIndex checkIds;

    /** The variables that each of {@link #allChecks} marks unless a rule says otherwise, as bits. */
    final long[] declaredMarks;

    final List<HistoryDefinition> history;
    final NameIndex historyNames;
    final boolean subDaily;
    final boolean hasTexts;
    final boolean logKept;
    final ClearSkyModel clearSky;

    /** The columns of sensors that are like another, whose checks run on a view of the row each. */
    final List<Column> secondSensors;

    private final Map<String, List<RuleFile.Literal>> needs = new HashMap<>();
    private final Map<String, List<RuleFile.Rule>> rulesByCheck = new ConcurrentHashMap<>();
    private final List<String> variableNames;
    private final @Nullable Sun sun;

    /** The days since 1970 from which some parameter has another value, after one for the time before them all. */
    private final long[] epochs;

    /** By epoch, the row's own view and then one for each second sensor. */
    private final RowView[][] views;

    CheckPlan(Profile profile, SeriesInfo info, RuleSet rules) {
        this.profile = profile;
        this.info = info;
        this.rules = rules;
        this.variableNames = info.variables();
        this.variables = new NameIndex(variableNames);
        this.checks = profile.enabledChecks();
        List<String> enabled = checks.stream().map(CheckDefinition::id).toList();
        this.allChecks = Stream.concat(
                        checks.stream(),
                        profile.checks().values().stream().filter(check -> !enabled.contains(check.id())))
                .toList();
        this.checkIds =
                new NameIndex(allChecks.stream().map(CheckDefinition::id).toList());
        this.declaredMarks = allChecks.stream()
                .mapToLong(check -> variables.bitsOf(check.variables()))
                .toArray();
        this.history = List.copyOf(profile.history().values());
        this.historyNames = new NameIndex(profile.history().keySet());
        this.subDaily = info.step().isSubDaily();
        this.hasTexts = !info.textVariables().isEmpty();
        this.logKept = !info.station().log().entries().isEmpty();
        Position position = info.station().position();
        this.sun = position == null ? null : new Sun(position, profile.solarConstant());

        this.secondSensors = info.columns().stream()
                .filter(column -> !column.model().equals(column.variable()))
                .toList();
        this.epochs = Stream.concat(
                        Stream.of(LocalDate.MIN),
                        profile.parameters().values().stream()
                                .flatMap(parameter -> parameter.fromDates().keySet().stream()))
                .mapToLong(LocalDate::toEpochDay)
                .distinct()
                .sorted()
                .toArray();
        this.views = Arrays.stream(epochs)
                .mapToObj(day -> IntStream.rangeClosed(0, secondSensors.size())
                        .mapToObj(sensor -> new RowView(this, sensor, LocalDate.ofEpochDay(day)))
                        .toArray(RowView[]::new))
                .toArray(RowView[][]::new);
        this.clearSky = new ClearSkyModel(info, parameters());
    }

    /** Kept, since the findings of every row ask for them. */
    List<RuleFile.Rule> rulesOf(CheckDefinition check) {
        return rulesByCheck.computeIfAbsent(check.id(), id -> profile.rulesOf(check));
    }

    /** The calls for another series or a later row that all of a check's rules make, unless one looks for NaN itself. */
    List<RuleFile.Literal> needsOf(CheckDefinition check) {
        return needs.computeIfAbsent(check.id(), id -> {
            List<RuleFile.Rule> own = rulesOf(check);
            return own.stream()
                    .limit(1)
                    .flatMap(rule -> rule.literals().stream())
                    .filter(call -> List.of("reference", "paired", "lead").contains(call.method()))
                    .filter(call -> own.stream()
                            .allMatch(rule -> rule.calls(call.method(), call.text()) && !rule.looksForNaN()))
                    .toList();
        });
    }

    /** The row's own view, and then one for each second sensor. */
    RowView[] viewsOf(Sample sample) {
        if (epochs.length == 1) {
            return views[0];
        }
        int found = Arrays.binarySearch(epochs, info.dayOf(sample));
        return views[found >= 0 ? found : -found - 2];
    }

    /** The profile's numbers, for the statistical methods. */
    public Numbers numbers() {
        return parameters();
    }

    /** The parameters as they are before any date. */
    ParameterTable parameters() {
        return views[0][0].parameters;
    }

    /** A history for the looks of every view, in the order of the views. {@code again} is as for {@link History}. */
    History newHistory(boolean mayLookAhead, Optional<Iterable<Sample>> again) {
        List<History.Request> requests = new ArrayList<>();
        for (RowView view : views[0]) {
            for (int i = 0; i < history.size(); i++) {
                HistoryDefinition look = history.get(i);
                boolean sees =
                        view.hasOwnLook(i) && (mayLookAhead || !look.kind().looksAhead()) && !holdsOneRow(look);
                requests.add(new History.Request(look, sees ? view.variables.of(look.variable()) : -1));
            }
        }
        return new History(requests, info, sun, again);
    }

    /** A row is always at the median of itself alone, so such a window must show nothing. */
    boolean holdsOneRow(HistoryDefinition look) {
        return look.kind() == HistoryDefinition.Kind.CENTRED
                && look.millis() < 2 * info.step().millis();
    }

    /** Whether a check, by its place in {@link #checks()}, failed on a value, by its place in the series. */
    public boolean failedOn(Verdict verdict, int check, int variable) {
        return verdict.outcome(check) == Outcome.FAILED && (verdict.evidence.markedBy(check) >> variable & 1) == 1;
    }

    /** The clear sky of a row, as rules see it. */
    public double clearSky(String component, Sample sample) {
        int own = clearSky.columnOf(component);
        return own >= 0 ? sample.value(own) : ClearSkyModel.componentOf(clearSky.over(sample, requireSun()), component);
    }

    /** A variable's place in the series, or -1. */
    public int indexOf(String variable) {
        return variables.of(variable);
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
        return Arrays.stream(views)
                .flatMap(Arrays::stream)
                .flatMap(RowView::parametersRead)
                .collect(Collectors.toSet());
    }
}
