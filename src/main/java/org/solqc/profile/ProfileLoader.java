package org.solqc.profile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.series.VariableDefinition;
import org.solqc.series.Variables;
import org.solqc.series.WantedVariables;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

/** Lays a profile over those it extends, parents first and each of them once. Each loader serves once. */
public final class ProfileLoader {
    private static final String BASE = "base";

    private final RuleFile.Parser ruleParser;
    private final Deque<Location> descent = new ArrayDeque<>();
    private final Set<Location> loaded = new LinkedHashSet<>();
    private final Set<String> loadedNames = new HashSet<>();
    private final List<Location> files = new ArrayList<>();
    private final Map<Location, RuleFile> parsed = new HashMap<>();
    private final List<RuleFile> rules = new ArrayList<>();
    private final Map<String, List<RuleFile>> schemes = new LinkedHashMap<>();
    private final List<RuleFile> totals = new ArrayList<>();
    private final List<RuleFile> diagnoses = new ArrayList<>();
    private final List<RuleFile> clearSky = new ArrayList<>();
    private final List<RuleFile> fill = new ArrayList<>();
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, CheckDefinition> checks = new LinkedHashMap<>();
    private final Set<String> disabled = new HashSet<>();
    private final Map<String, HistoryDefinition> history = new LinkedHashMap<>();
    private final Map<String, StatisticDefinition> statistics = new LinkedHashMap<>();
    private final Map<String, VariableDefinition> variables = new LinkedHashMap<>();
    private final Map<String, Unit> unitSpellings = new LinkedHashMap<>();
    private final Set<String> declaredChecks = new HashSet<>();
    private final Map<Location, Location> examples = new LinkedHashMap<>();
    private final NameCheck crossCheck = new NameCheck();
    private final BuiltInDefaults defaults = new BuiltInDefaults();
    private @Nullable YamlValue scheme;
    /** From then on no file brings the base along, which its own parts must not. */
    private boolean baseBegun;

    public ProfileLoader(RuleFile.Parser ruleParser) {
        this.ruleParser = ruleParser;
    }

    public Profile load(Location location) {
        YamlValue yaml = lay(location, Place.NOWHERE);
        borrowWhatIsLacking();
        Profile profile = new Profile(
                nameOf(location, yaml),
                yaml.get("description").textOr(""),
                rules,
                schemes,
                Profile.WORDS,
                totals,
                diagnoses,
                clearSky,
                fill,
                parameters,
                checks,
                disabled,
                history,
                statistics,
                wantedVariables(),
                examples,
                files);
        crossCheck.verify(profile);
        return scheme == null ? profile : profile.withScheme(scheme.text(), scheme.place());
    }

    private WantedVariables wantedVariables() {
        Set<String> names = new LinkedHashSet<>(variables.keySet());
        checks.values().forEach(check -> names.addAll(check.variables()));
        history.values().forEach(look -> names.add(look.variable()));
        statistics.values().forEach(statistic -> names.add(statistic.variable()));
        WantedVariables wanted = new WantedVariables(names, variables, Set.of(), unitSpellings);
        // Only then, so that other profiles write the columns that they always did.
        boolean readsClearSky = Stream.concat(rules.stream(), diagnoses.stream())
                .anyMatch(file -> file.calls().contains("clearSky"));
        return readsClearSky ? wanted.plus(Variables.OF_CLEAR_SKY) : wanted;
    }

    /** Gives each second sensor the checks of the first, but for those that a profile has spelt out. */
    private void addChecksOfSecondSensors() {
        for (VariableDefinition sensor : variables.values()) {
            List.copyOf(checks.values()).stream()
                    .flatMap(check -> check.forSecondSensor(sensor).stream())
                    .filter(check -> !declaredChecks.contains(check.id()))
                    .forEach(check -> checks.put(check.id(), check));
        }
    }

    private static YamlValue parse(Location location) {
        if (Names.lower(location.fileName()).endsWith(".drl")) {
            throw new SolqcException(
                    location.toString(),
                    0,
                    "is a rule file, not a profile. Name the YAML profile that lists it under 'rules'.");
        }
        YamlValue yaml = location.builtIn()
                ? YamlFile.parseBuiltIn(location.toString(), location.read())
                : YamlFile.parse(location.toString(), location.read());
        if (!yaml.isPresent()) {
            throw yaml.place().problem("the profile is empty. Start it with a line such as 'extends: bsrn'.");
        }
        return yaml.asFileWith(Profile.KEYS.toArray(String[]::new));
    }

    private static String nameOf(Location location, YamlValue yaml) {
        return yaml.get("name").textOr(stemOf(location));
    }

    private static String stemOf(Location location) {
        return location.fileName().replaceFirst("\\.ya?ml$", "");
    }

    private YamlValue lay(Location location, Place namedAt) {
        if (descent.contains(location.identity())) {
            throw namedAt.problem("'extends' leads back to " + location
                    + ". Remove the circle; a built-in profile is named without .yaml.");
        }
        YamlValue yaml = parse(location);
        descent.push(location.identity());
        baseBegun |= nameOf(location, yaml).equals(BASE)
                && yaml.get("schemes").isPresent()
                && yaml.get("parameters").get(Parameter.SOLAR_CONSTANT).isPresent();
        for (YamlValue parent : yaml.get("extends").items()) {
            layOnce(Location.ofProfile(parent.text(), location, parent.place()), parent.place());
        }
        if (!baseBegun) {
            layOnce(Location.builtInProfile(BASE), yaml.place());
        }
        descent.pop();
        loaded.add(location.identity());
        loadedNames.add(nameOf(location, yaml) + ".yaml");
        files.add(location);
        apply(location, yaml);
        return yaml;
    }

    /** A user's copy of a built-in stands in for it, so that a later parent does not bring the original back. */
    private void layOnce(Location parent, Place namedAt) {
        if (!loaded.contains(parent.identity()) && !(parent.builtIn() && loadedNames.contains(parent.fileName()))) {
            lay(parent, namedAt);
        }
    }

    private void apply(Location location, YamlValue yaml) {
        List<RuleFile> own = new ArrayList<>(add(yaml.get("rules"), location, rules));
        own.forEach(file -> Optional.of(file.location()
                        .beside(
                                file.location().fileName().replaceFirst("(?i)(\\.drl)?$", ".examples.yaml"),
                                yaml.place()))
                .filter(Location::exists)
                .ifPresent(found -> examples.put(found, location)));
        yaml.get("examples")
                .items()
                .forEach(item ->
                        examples.put(location.beside(item.text(), item.place()).existing(item.place()), location));
        own.addAll(add(yaml.get("totals"), location, totals));
        own.addAll(add(yaml.get("diagnoses"), location, diagnoses));
        own.addAll(add(yaml.get("clear_sky"), location, clearSky));
        own.addAll(add(yaml.get("fill"), location, fill));
        yaml.get("schemes")
                .entries()
                .forEach((name, list) ->
                        own.addAll(add(list, location, schemes.computeIfAbsent(name, key -> new ArrayList<>()))));
        yaml.find("flags").ifPresent(value -> scheme = value);

        VariableDefinitions.read(yaml.get("variables"), variables);
        unitSpellings.putAll(UnitSpellings.read(yaml.get("unit_spellings")));
        addChecksOfSecondSensors();
        declaredChecks.addAll(yaml.get("checks").entries().keySet());
        Set<String> newChecks = new HashSet<>();
        yaml.get("checks").entries().forEach((id, value) -> {
            if (checks.put(id, CheckDefinition.read(id, value, checks.get(id), checks.keySet())) == null) {
                newChecks.add(id);
            }
        });
        addChecksOfSecondSensors();
        yaml.get("disable").items().forEach(id -> disabled.add(Profile.knownCheck(id, checks.keySet())));
        yaml.get("history").entries().forEach((name, value) -> history.put(name, HistoryDefinition.read(name, value)));
        yaml.get("statistics")
                .entries()
                .forEach((name, value) -> statistics.put(name, StatisticDefinition.read(name, value)));

        List<YamlValue> originals = location.builtIn() ? List.of(yaml) : originalsOf(location, yaml);
        if (!location.builtIn()) {
            originals.forEach(defaults::add);
        }
        Set<String> builtInNames = originals.stream()
                .flatMap(found -> found.get("parameters").entries().keySet().stream())
                .collect(Collectors.toSet());
        yaml.get("parameters").entries().forEach((name, value) -> {
            Parameter parameter = Parameter.read(name, value);
            if (builtInNames.contains(name)) {
                parameters.put(name, parameter.asBuiltIn());
            } else if (parameters.put(name, parameter) == null) {
                crossCheck.introduced(parameter, own, newChecks);
            }
        });
    }

    /** The built-in profile that a user's file is a copy of, going by its name or its file's, with its parts. */
    private static List<YamlValue> originalsOf(Location location, YamlValue yaml) {
        return Stream.of(nameOf(location, yaml), stemOf(location))
                .filter(name -> name.matches("[\\w-]+(/\\w+)?"))
                .map(Location::builtInProfile)
                .filter(Location::exists)
                .limit(1)
                .flatMap(ProfileLoader::withParts)
                .toList();
    }

    /** An earlier base held all the numbers that its parts hold now. */
    private static Stream<YamlValue> withParts(Location builtIn) {
        YamlValue yaml = parse(builtIn);
        return Stream.concat(
                Stream.of(yaml),
                yaml.get("extends").items().stream()
                        .filter(part -> nameOf(builtIn, yaml).equals(BASE))
                        .map(part -> parse(builtIn.beside(part.text(), part.place()))));
    }

    /** A bare word such as {@code blame} names built-in flag rules, unless a file has that name. */
    private static Location ruleFileOf(YamlValue item, Location profile) {
        Location own = profile.beside(item.text(), item.place());
        boolean builtIn = item.text().matches("[a-z]+")
                && !own.exists()
                && Location.builtInFlagRules(item.text()).exists();
        return builtIn ? Location.builtInFlagRules(item.text()) : own.existing(item.place());
    }

    private List<RuleFile> add(YamlValue list, Location profile, List<RuleFile> target) {
        List<RuleFile> added = new ArrayList<>();
        for (YamlValue item : list.items()) {
            Location location = ruleFileOf(item, profile);
            // Web pages and word processors leave no-break spaces, which DRL does not know.
            RuleFile file = parsed.computeIfAbsent(
                    location, key -> ruleParser.parse(key, key.read().replace('\u00A0', ' ')));
            target.removeIf(file::replaces);
            target.add(file);
            added.add(file);
            files.add(location);
        }
        return added;
    }

    /** The built-in wrdc lends its rules and numbers for totals, base its rules for filling and correcting, and other built-ins lend numbers to their copies. */
    private void borrowWhatIsLacking() {
        Location wrdc = Location.builtInProfile(Profile.WRDC);
        YamlValue yaml = parse(wrdc);
        if (totals.isEmpty()) {
            add(yaml.get("totals"), wrdc, totals);
        }
        if (totals.stream().noneMatch(file -> file.isAbout("EstimatedTotal"))) {
            List<RuleFile> builtIn = new ArrayList<>();
            add(yaml.get("totals"), wrdc, builtIn);
            totals.addAll(
                    0,
                    builtIn.stream()
                            .filter(file -> file.isAbout("EstimatedTotal"))
                            .toList());
        }
        if (fill.isEmpty()) {
            Location base = Location.builtInProfile(BASE);
            add(parse(base).get("fill"), base, fill);
        }
        borrowUnless(RuleFile::proposesCorrections, "diagnoses/corrections");
        borrowUnless(RuleFile::judgesIncidents, "diagnoses/status");
        BuiltInDefaults ofTotals = new BuiltInDefaults();
        ofTotals.add(yaml);
        List<RuleFile> all = Stream.concat(
                        Stream.of(rules, totals, diagnoses, clearSky, fill), schemes.values().stream())
                .flatMap(List::stream)
                .toList();
        Stream.concat(defaults.readBy(all, checks.keySet()).stream(), ofTotals.readBy(totals, Set.of()).stream())
                .forEach(parameter -> parameters.putIfAbsent(parameter.name(), parameter));
    }

    private void borrowUnless(Predicate<RuleFile> doesTheJob, String profile) {
        if (diagnoses.stream().noneMatch(doesTheJob)) {
            Location builtIn = Location.builtInProfile(profile);
            add(parse(builtIn).get("diagnoses"), builtIn, diagnoses);
            defaults.add(parse(builtIn));
        }
    }
}
