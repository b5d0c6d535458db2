package org.solqc.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.series.WantedVariables;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.YamlValue;

/**
 * A profile with all that it inherits.
 *
 * @param rules the files of the checks
 * @param schemes the rule files of each flag scheme
 * @param scheme the one that output shows
 * @param checks all that are declared, the disabled ones too
 * @param wanted the variables that its rules read or mark
 * @param examples each file of examples, with the profile whose numbers it was written for
 * @param files every file that it was made from
 */
public record Profile(
        String name,
        String description,
        List<RuleFile> rules,
        Map<String, List<RuleFile>> schemes,
        String scheme,
        List<RuleFile> totals,
        List<RuleFile> diagnoses,
        List<RuleFile> clearSky,
        List<RuleFile> fill,
        Map<String, Parameter> parameters,
        Map<String, CheckDefinition> checks,
        Set<String> disabled,
        Map<String, HistoryDefinition> history,
        Map<String, StatisticDefinition> statistics,
        WantedVariables wanted,
        Map<Location, Location> examples,
        List<Location> files) {

    /** The keys of a profile file, all optional. */
    public static final List<String> KEYS = List.of(
            "name",
            "description",
            "extends",
            "rules",
            "examples",
            "checks",
            "parameters",
            "disable",
            "history",
            "statistics",
            "variables",
            "unit_spellings",
            "flags",
            "schemes",
            "totals",
            "diagnoses",
            "clear_sky",
            "fill",
            "fitted");

    /** The scheme behind {@link Quality}, which every run works out. */
    public static final String WORDS = "words";

    /** The scheme that totals go by. */
    public static final String WRDC = "wrdc";

    /** With parameters set as by {@code --set}. */
    public Profile withSettings(Map<String, String> settings) {
        return withParameters(Parameter.ofSettings(settings));
    }

    /** With those of the changes whose parameters it has. */
    public Profile withKnown(List<Parameter> changes) {
        return withParameters(changes.stream()
                .filter(change -> parameters.containsKey(change.name()))
                .toList());
    }

    /** With the parameters of another profile that this one lacks. */
    public Profile withDefaultsOf(Profile other) {
        Map<String, Parameter> both = new LinkedHashMap<>(other.parameters);
        both.putAll(parameters);
        return with(scheme, both, disabled);
    }

    /** With the {@code parameters} and {@code disable} of a YAML map. */
    public Profile withOverrides(YamlValue yaml) {
        Set<String> off = new HashSet<>(disabled);
        yaml.get("disable").items().forEach(id -> off.add(knownCheck(id, checks.keySet())));
        return withParameters(yaml.get("parameters")).withDisabled(off);
    }

    /** As {@link #withOverrides}, passing over the names that this profile does not have. */
    public Profile withKnownOverrides(YamlValue yaml) {
        Set<String> off = new HashSet<>(disabled);
        off.addAll(yaml.get("disable").texts());
        return withKnown(parametersIn(yaml.get("parameters")).toList()).withDisabled(off);
    }

    /** With the parameters of a YAML map. */
    public Profile withParameters(YamlValue map) {
        return withParameters(parametersIn(map).toList());
    }

    private Profile withParameters(List<Parameter> changes) {
        Map<String, Parameter> changed = new LinkedHashMap<>(parameters);
        for (Parameter change : changes) {
            if (changed.put(change.name(), change) == null
                    && !parametersOf(change.check()).containsKey(change.shortName())) {
                throw change.place()
                        .problem("unknown parameter " + Names.quote(change.name()) + ". "
                                + Names.suggest(change.name(), parameters.keySet()));
            }
        }
        changes.forEach(this::requireUndatedUnlessOfRows);
        return with(scheme, changed, disabled);
    }

    /** Only check rules know a row's date; anything else would silently go by the default. */
    void requireUndatedUnlessOfRows(Parameter parameter) {
        if (!parameter.fromDates().isEmpty()
                && (parameter.isForJava()
                        || allRules().stream()
                                .anyMatch(file -> !rules.contains(file) && file.mentions(parameter.name())))) {
            throw parameter
                    .place()
                    .problem(Names.quote(parameter.name())
                            + " cannot change on a date; only the numbers of checks can. Give it one value.");
        }
    }

    private static Stream<Parameter> parametersIn(YamlValue map) {
        return map.entries().entrySet().stream().map(entry -> Parameter.read(entry.getKey(), entry.getValue()));
    }

    public Profile withDisabled(Set<String> ids) {
        return with(scheme, parameters, Set.copyOf(ids));
    }

    private Profile with(String newScheme, Map<String, Parameter> newParameters, Set<String> newDisabled) {
        return new Profile(
                name,
                description,
                rules,
                schemes,
                newScheme,
                totals,
                diagnoses,
                clearSky,
                fill,
                newParameters,
                checks,
                newDisabled,
                history,
                statistics,
                wanted,
                examples,
                files);
    }

    public Profile withScheme(String newScheme, Place place) {
        if (!schemes.containsKey(newScheme)) {
            throw place.problem("unknown flag scheme " + Names.quote(newScheme) + ". "
                    + Names.suggest(newScheme, schemes.keySet()));
        }
        return with(newScheme, parameters, disabled);
    }

    /** Without any check, so that only the source's own flags count. */
    public Profile withoutChecks() {
        return withoutChecks(Map.of(), Map.of());
    }

    private Profile withoutChecks(
            Map<String, HistoryDefinition> looks, Map<String, StatisticDefinition> newStatistics) {
        return new Profile(
                name,
                description,
                List.of(),
                schemes,
                scheme,
                totals,
                diagnoses,
                clearSky,
                fill,
                parameters,
                Map.of(),
                Set.of(),
                looks,
                newStatistics,
                wanted,
                examples,
                files);
    }

    /** Without checks, and with only the looks that the diagnoses name, since each look costs time on every row. */
    public Profile forNotes() {
        Map<String, HistoryDefinition> named = new LinkedHashMap<>(history);
        named.keySet().removeIf(look -> diagnoses.stream().noneMatch(file -> file.mentions(look)));
        return withoutChecks(named, statistics);
    }

    static String knownCheck(YamlValue id, Set<String> known) {
        if (!known.contains(id.text())) {
            throw id.place()
                    .problem("unknown check " + Names.quote(id.text()) + ". " + Names.suggest(id.text(), known));
        }
        return id.text();
    }

    /** The names of the variables that its rules read or mark. */
    public Set<String> variables() {
        return wanted.names();
    }

    /** Whether it is as solqc ships it: no file or number of the user's. */
    public boolean isBuiltIn() {
        return files.stream().allMatch(Location::builtIn)
                && parameters.values().stream().allMatch(Parameter::builtIn);
    }

    public List<CheckDefinition> enabledChecks() {
        return checks.values().stream()
                .filter(check -> !disabled.contains(check.id()) && !disabled.contains(check.original()))
                .toList();
    }

    /** The parameters named after a check, by the rest of their name: {@code max} for {@code lwd.rare.max}. */
    public Map<String, Parameter> parametersOf(String check) {
        CheckDefinition definition = checks.get(check);
        // A second sensor has the numbers of the first, unless it is given its own.
        Map<String, Parameter> own = definition == null || definition.original().isEmpty()
                ? new LinkedHashMap<>()
                : parametersOf(definition.original());
        parameters.values().stream()
                .filter(parameter ->
                        parameter.name().startsWith(check) && parameter.check().equals(check))
                .forEach(parameter -> own.put(parameter.shortName(), parameter));
        return own;
    }

    /** The rules that name a check, or else its kind. */
    public List<RuleFile.Rule> rulesOf(CheckDefinition check) {
        return rules.stream()
                .flatMap(file -> file.rules().stream())
                .filter(rule -> rule.calls("check", check.id())
                        || rule.calls("check", check.original())
                        || rule.calls("checks", check.kind()))
                .toList();
    }

    /** Whether only diagnoses give the check an outcome. */
    public boolean isOnlyMarked(CheckDefinition check) {
        return check.spans() && rulesOf(check).isEmpty();
    }

    /** Whether the diagnoses must be drawn before the rows are checked: they mark rows, or go through them again. */
    public boolean diagnosesComeFirst() {
        return enabledChecks().stream().anyMatch(CheckDefinition::spans)
                || !statistics.isEmpty()
                || diagnosesSeeEpisodes();
    }

    public boolean diagnosesSeeEpisodes() {
        return diagnoses.stream()
                .flatMap(file -> file.rules().stream())
                .anyMatch(rule -> rule.facts().contains("CheckEpisode"));
    }

    /** The files of diagnoses, with only their rules on rows, or only all the others. The two never meet. */
    public List<RuleFile> diagnosisRules(boolean onRows) {
        return diagnoses.stream()
                .filter(file -> !file.proposesCorrections() && !file.judgesIncidents())
                .map(file -> file.only(rule -> rule.facts().contains("Row") == onRows))
                .filter(file -> !onRows || !file.rules().isEmpty())
                .toList();
    }

    /** The files among the diagnoses that propose corrections, which run by themselves and only when asked. */
    public List<RuleFile> correctionRules() {
        return diagnoses.stream().filter(RuleFile::proposesCorrections).toList();
    }

    /** The files among the diagnoses that only {@code status} runs. */
    public List<RuleFile> statusRules() {
        return diagnoses.stream().filter(RuleFile::judgesIncidents).toList();
    }

    public double solarConstant() {
        Parameter parameter =
                Objects.requireNonNull(parameters.get(Parameter.SOLAR_CONSTANT), "the base profile sets it");
        if (parameter.values().size() != 1
                || !(parameter.values().get(0) > 0
                        && Double.isFinite(parameter.values().get(0)))) {
            throw parameter.place().problem("solar_constant must be one positive number, in W/m2.");
        }
        return parameter.values().get(0);
    }

    public List<RuleFile> schemeRules(String schemeName) {
        return schemes.getOrDefault(schemeName, List.of());
    }

    public List<RuleFile> allRules() {
        return Stream.of(
                        rules,
                        totals,
                        diagnoses,
                        clearSky,
                        fill,
                        schemes.values().stream().flatMap(List::stream).toList())
                .flatMap(List::stream)
                .toList();
    }

    /** How a profile saved at {@code file} names this one. */
    public String nameFrom(Path file) {
        Location own = files.stream()
                .filter(location -> location.fileName().matches("(?i).*(?<!\\.drl)"))
                .reduce((parent, child) -> child)
                .orElseThrow();
        if (!own.builtIn() && own.onDisk().isEmpty()) {
            throw new SolqcException("a fitted profile must name the one that it extends, and " + own
                    + " is not on disk. Save it as a file, and load it from there.");
        }
        return own.builtIn() ? own.fileName().replace(".yaml", "") : TextFiles.pathFrom(file, own.path());
    }

    /** Those of its files that lie on disk, which output must never replace. */
    public List<Path> filesOnDisk() {
        return files.stream().flatMap(file -> file.onDisk().stream()).toList();
    }

    /** A fingerprint of all that can change a result, and of nothing else: not where the files lie. */
    public String sha256() {
        List<String> parts = new ArrayList<>();
        allRules().forEach(file -> parts.add(file.text()));
        new TreeMap<>(parameters).forEach((key, parameter) -> parts.add(key + "=" + parameter.text()));
        enabledChecks()
                .forEach(check -> parts.add(check.id() + check.variables() + check.severity() + " " + check.kind()
                        + (check.spans() ? " spans" : "")));
        history.values()
                .forEach(look -> parts.add(look.name() + " " + look.variable() + " " + look.kind() + " " + look.millis()
                        + " " + look.tolerance()));
        statistics.values().forEach(statistic -> parts.add(statistic.text()));
        wanted.definitions().values().forEach(variable -> parts.add(variable.toString()));
        return TextFiles.sha256(parts);
    }
}
