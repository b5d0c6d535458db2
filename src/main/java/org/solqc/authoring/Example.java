package org.solqc.authoring;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.engine.Checker;
import org.solqc.engine.JudgedRow;
import org.solqc.error.Place;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.station.StationFile;
import org.solqc.input.time.TypedTime;
import org.solqc.profile.Location;
import org.solqc.profile.Profile;
import org.solqc.profile.RuleFile;
import org.solqc.run.CheckedSeries;
import org.solqc.run.Progress;
import org.solqc.series.Finding;
import org.solqc.series.Observation;
import org.solqc.series.Outcome;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

/** A few rows and their outcomes, or a station and its diagnoses, from a YAML file beside the rules. */
public final class Example {
    private static final String ROWS = "rows";
    private static final String REFERENCE = "reference";
    private static final String FLAG = "_flag";
    private static final List<String> SETTINGS = List.of("station", "step", "time", "parameters");
    private static final Set<String> NOT_VARIABLES = Set.of("time", "repeat", "expect", REFERENCE);
    private static final int MOST_ROWS = 100_000;

    private final Location location;
    private final YamlValue file;
    private final YamlValue yaml;
    private final Profile profile;

    /**
     * One expectation, held against the rules.
     *
     * @param key a check's id, a kind of diagnosis, or a variable's name and {@code _flag}
     * @param row the values of its row, as the file has them
     * @param why the rule's own numbers or reason
     */
    public record Attempt(
            String example, Place place, String row, String key, String expected, String actual, String why) {
        public boolean isMet() {
            return expected.equals(actual);
        }

        /** Figures may follow the word. */
        boolean expects(String ofKey, String word) {
            return key.equals(ofKey) && expected.startsWith(word);
        }
    }

    private Example(Location location, YamlValue file, YamlValue yaml, Profile profile) {
        this.location = location;
        this.file = file;
        this.yaml = yaml.with(
                yaml.get(ROWS).isPresent()
                        ? keys(List.of("name", ROWS))
                        : keys(List.of("name", ROWS), DiagnosisExample.SETTINGS, DiagnosisExample.OWN_KEYS));
        this.profile = profile.withDisabled(Set.of())
                .withParameters(file.get("parameters"))
                .withParameters(yaml.get("parameters"));
    }

    /** Each file of examples, with the profile that it runs under unless it names one itself. */
    static Map<Location, Optional<Location>> filesOf(Profile profile) {
        Map<Location, Optional<Location>> files = new LinkedHashMap<>();
        profile.examples().forEach((file, owner) -> files.put(file, Optional.of(owner)));
        profile.diagnoses().stream()
                .map(RuleFile::location)
                .map(rules ->
                        rules.beside(rules.fileName().replaceFirst("(?i)(\\.drl)?$", ".examples.yaml"), Place.NOWHERE))
                .filter(Location::exists)
                .forEach(file -> files.putIfAbsent(file, Optional.empty()));
        return files;
    }

    /** The examples of a file. {@code profiles} is given the profile that the file names, and gives the one to run. */
    static List<Example> read(Location location, Function<Optional<Location>, Profile> profiles) {
        YamlValue file = YamlFile.parse(location.toString(), location.read())
                .asFileWith(keys(List.of("examples", "profile"), DiagnosisExample.SETTINGS));
        Profile profile = profiles.apply(
                file.find("profile").map(name -> Location.ofProfile(name.text(), location, name.place())));
        return file.get("examples").items().stream()
                .map(item -> new Example(location, file, item, profile))
                .toList();
    }

    private static String[] keys(List<?>... own) {
        return Stream.concat(Arrays.stream(own).flatMap(List::stream), SETTINGS.stream())
                .map(Object::toString)
                .toArray(String[]::new);
    }

    private YamlValue setting(String key) {
        return yaml.find(key).orElse(file.get(key));
    }

    String name() {
        return yaml.get("name").textOr("an example");
    }

    /** Whether it is about checks, and not about diagnoses. */
    boolean hasRows() {
        return yaml.get(ROWS).isPresent();
    }

    boolean isCalled(String text) {
        return Names.lower(location + "\n" + name()).contains(Names.lower(text));
    }

    List<Attempt> run() {
        return hasRows() ? runRows() : new DiagnosisExample(this, yaml.over(file), profile).run(location);
    }

    private List<Attempt> runRows() {
        Step step = Step.parse(setting("step").textOr("1min"), setting("step").place());
        Instant time = timeOf(setting("time"), step.isSubDaily() ? "2023-06-01T12:00Z" : "2023-06-01");
        List<Observation> rows = new ArrayList<>();
        List<Observation> references = new ArrayList<>();
        List<YamlValue> origins = new ArrayList<>();
        for (YamlValue row : yaml.get(ROWS).items()) {
            time = timeOf(row.get("time"), time.toString());
            double repeat = row.find("repeat").map(YamlValue::number).orElse(1.0);
            if (repeat < 1
                    || repeat + rows.size() > MOST_ROWS
                    || (!rows.isEmpty()
                            && !time.isAfter(rows.get(rows.size() - 1).time()))) {
                throw row.place()
                        .problem("an example has up to " + MOST_ROWS
                                + " rows, each later than the one before. Correct 'repeat' or 'time'.");
            }
            for (int i = 0; i < repeat; i++) {
                rows.add(observation(row, time));
                if (row.get(REFERENCE).isPresent()) {
                    references.add(observation(row.get(REFERENCE), time));
                }
                origins.add(row);
                time = step.months() > 0
                        ? time.atZone(ZoneOffset.UTC).plusMonths(step.months()).toInstant()
                        : time.plusMillis(step.millis());
            }
        }
        if (origins.stream().allMatch(row -> row.get("expect").entries().isEmpty())) {
            throw yaml.place()
                    .problem(
                            "this example expects nothing. Give it 'rows', and one of them 'expect: {CHECK: passed}'.");
        }
        Iterator<YamlValue> origin = origins.iterator();
        Map<String, Attempt> trials = new LinkedHashMap<>();
        Input input =
                references.isEmpty() ? input(rows, step) : input(rows, step).reference(inUtc(references, step));
        try (CheckedSeries series = CheckedSeries.read(new Checker(profile), input, Progress.NONE)) {
            series.newPass(true).forEach(row -> {
                YamlValue source = origin.next();
                // A repeated row is one trial, and its first miss is the one to show.
                source.get("expect")
                        .entries()
                        .forEach((key, expected) -> trials.merge(
                                origins.indexOf(source) + " " + key,
                                trial(source, key, expected, row),
                                (earlier, later) -> earlier.isMet() ? later : earlier));
            });
        }
        return List.copyOf(trials.values());
    }

    static Input inUtc(List<Observation> rows, Step step) {
        return Input.rows(rows).tz("UTC").step(step.toString());
    }

    Input input(List<Observation> rows, Step step) {
        return withStation(inUtc(rows, step).lat(45).lon(0).alt(100));
    }

    Input withStation(Input bare) {
        Input input = bare;
        for (YamlValue station : List.of(file.get("station"), yaml.get("station"))) {
            input = DerivedInputs.withStationKeys(
                    input, station.with(StationFile.KEYS.toArray(String[]::new)), Path.of("."));
        }
        return input;
    }

    static Instant timeOf(YamlValue value, String otherwise) {
        return Instant.ofEpochMilli(TypedTime.parse(value.textOr(otherwise), ZoneOffset.UTC, value.place())
                .start());
    }

    private Observation observation(YamlValue row, Instant time) {
        Set<String> known = new LinkedHashSet<>(Variables.KNOWN);
        known.addAll(profile.variables());
        known.addAll(NOT_VARIABLES);
        Observation observation = Observation.at(time);
        for (Map.Entry<String, YamlValue> cell :
                row.with(known.toArray(String[]::new)).entries().entrySet()) {
            if (profile.wanted().definitionOf(cell.getKey()).text()) {
                observation =
                        observation.withText(cell.getKey(), cell.getValue().textOr(""));
            } else if (!NOT_VARIABLES.contains(cell.getKey())) {
                observation = observation.with(
                        cell.getKey(),
                        cell.getValue().isPresent() ? cell.getValue().number() : Double.NaN);
            }
        }
        return observation;
    }

    private Attempt trial(YamlValue source, String key, YamlValue expected, JudgedRow row) {
        String name = name();
        String values = source.entries().entrySet().stream()
                .filter(cell -> !cell.getKey().equals("expect"))
                .map(cell -> cell.getKey() + " "
                        + (cell.getValue().isMap()
                                ? String.valueOf(cell.getValue().plain())
                                : cell.getValue().textOr("missing")))
                .collect(Collectors.joining(", "));
        List<String> flags =
                row.variables().stream().map(variable -> variable + FLAG).toList();
        if (flags.contains(key)) {
            return new Attempt(
                    name,
                    expected.place(),
                    values,
                    key,
                    expected.textOr(""),
                    row.verdict().flag(flags.indexOf(key)),
                    "failed checks: " + row.failed());
        }
        Finding finding = row.findings().stream()
                .filter(each -> each.check().equals(key))
                .findFirst()
                .orElseThrow(() -> expected.place()
                        .problem("unknown check " + Names.quote(key) + ". "
                                + Names.suggest(
                                        key,
                                        Stream.concat(profile.checks().keySet().stream(), flags.stream())
                                                .toList())));
        return new Attempt(
                name,
                expected.place(),
                values,
                key,
                Names.constant(Outcome.class, "outcome", expected.text(), expected.place())
                        .toString(),
                finding.outcome().toString(),
                Explanation.inWords(finding));
    }
}
