package org.solqc.lint;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.solqc.engine.CheckPass;
import org.solqc.engine.Checker;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.session.RuleSet;
import org.solqc.engine.session.RuleTimeout;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Location;
import org.solqc.profile.Parameter;
import org.solqc.profile.Profile;
import org.solqc.profile.RuleFile;
import org.solqc.series.Finding;
import org.solqc.series.Observation;
import org.solqc.series.Outcome;
import org.solqc.series.Series;
import org.solqc.series.Step;
import org.solqc.series.Variables;

/** Finds what compiles but cannot be meant, by running the rules on plain rows and reading the limits that they compute. */
public final class ProfileLint {
    private static final Map<String, Double> PLAIN = Map.of(
            Variables.GHI,
            601.0,
            Variables.DNI,
            502.0,
            Variables.DHI,
            203.0,
            Variables.GRI,
            104.0,
            Variables.LWD,
            305.0,
            Variables.LWU,
            406.0,
            Variables.PRESSURE,
            1007.0,
            Variables.SUNSHINE,
            0.008);
    private static final double OTHER = 19.25;
    private static final int ROWS = 288;

    /** A validator runs many series with one checker, which is probed once. */
    private static final Map<Checker, CompletableFuture<List<String>>> FOUND =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final Profile profile;
    private final Map<String, LintRemark> remarks = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Set<String> tested = new HashSet<>();

    private ProfileLint(Profile profile) {
        this.profile = profile;
    }

    /** Throws {@link SolqcException} for what does not compile or run; returns the lesser faults. */
    public static List<LintRemark> of(Profile profile) {
        Checker checker = new Checker(profile).compiled();
        Stream.concat(
                        profile.schemes().values().stream(),
                        Stream.of(profile.totals(), profile.diagnoses(), profile.clearSky(), profile.fill()))
                .forEach(RuleSet::of);
        return probe(checker);
    }

    /** Starts to find what {@code rules check} would say, beside a validation. The supplier waits for it. */
    public static Supplier<List<String>> inBackground(Checker checker) {
        if (checker.profile().isBuiltIn()) {
            return List::of;
        }
        return FOUND.computeIfAbsent(
                checker,
                key -> CompletableFuture.supplyAsync(
                        () -> warningsOf(checker), work -> RuleTimeout.start(monitor -> work.run())))::join;
    }

    private static List<String> warningsOf(Checker checker) {
        List<LintRemark> found = new ArrayList<>(RuleDoubts.of(checker.profile()));
        try {
            found.addAll(0, probe(checker));
        } catch (SolqcException e) {
            // A rule may fail on made-up rows and yet serve the user's own.
        }
        return found.stream().map(LintRemark::withoutFolder).toList();
    }

    private static List<LintRemark> probe(Checker checker) {
        ProfileLint lint = new ProfileLint(checker.profile());
        for (Step step : List.of(Step.ofMillis(5 * Step.MINUTE), Step.ofMillis(Step.HOUR), Step.ofMillis(Step.DAY))) {
            lint.probe(checker, step);
        }
        checker.profile().enabledChecks().forEach(lint::findUnused);
        return List.copyOf(lint.remarks.values());
    }

    private void probe(Checker checker, Step step) {
        List<Observation> rows = new ArrayList<>();
        for (int i = 0; i < ROWS; i++) {
            Observation row =
                    Observation.at(Instant.parse(step.isSubDaily() ? "2023-06-01T12:00:00Z" : "2023-06-01T00:00:00Z")
                            .plusMillis(i * step.millis()));
            for (String variable : profile.variables()) {
                row = profile.wanted().definitionOf(variable).text()
                        ? row.withText(variable, "")
                        : row.with(variable, PLAIN.getOrDefault(profile.wanted().modelOf(variable), OTHER));
            }
            rows.add(row.with(Variables.GHI, 601));
        }
        try (Series series =
                SeriesReader.readOnce(Input.rows(rows).lat(45).lon(0).alt(100).tz("UTC"), profile.wanted())) {
            CheckPass checking = checker.start(series, Optional.empty(), true);
            checking.forEach(row -> compareLimits(row, checking.plan().checks(), step));
            read.addAll(checking.plan().parametersRead());
        }
    }

    private void compareLimits(JudgedRow row, List<CheckDefinition> checks, Step step) {
        Map<CheckDefinition, Finding> ranges = new LinkedHashMap<>();
        for (int i = 0; i < checks.size(); i++) {
            CheckDefinition check = checks.get(i);
            Finding finding = row.finding(i);
            if (finding.outcome() != Outcome.UNTESTED) {
                tested.add(check.id());
            }
            if (finding.low() > finding.high()) {
                remark(
                        check.id() + " lies from " + Limits.inWords(finding)
                                + ", so nothing can pass. Correct its numbers.",
                        "empty",
                        check);
            } else if (check.kind().equals("range")
                    && check.variables().size() == 1
                    && row.variables().contains(check.variables().get(0))
                    && finding.value() == row.value(check.variables().get(0))) {
                ranges.put(check, finding);
            }
        }
        ranges.forEach((rare, inner) -> ranges.forEach((possible, outer) -> {
            boolean pair = rare.variables().equals(possible.variables()) && !rare.isBad() && possible.isBad();
            // A test with a floor alone is about something else than the range, such as the physics of the sky.
            boolean outside = Double.isFinite(inner.high() + outer.high())
                    && (inner.high() > outer.high() || (Double.isFinite(inner.low()) && inner.low() < outer.low()));
            if (pair && outside) {
                remark(
                        "the limit of " + rare.id() + " (" + Limits.inWords(inner) + ") is outside that of "
                                + possible.id() + " (" + Limits.inWords(outer) + ") for a step of " + step.words()
                                + ", so a value is bad before it is suspect. Narrow the first or widen the second.",
                        possible.id(),
                        rare,
                        possible);
            }
        }));
    }

    /** Points at the number that the user set last, if there is one. */
    private void remark(String text, String topic, CheckDefinition... checks) {
        List<String> files = profile.files().stream().map(Location::toString).toList();
        Place place = Arrays.stream(checks)
                .flatMap(check -> profile.parametersOf(check.id()).values().stream())
                .map(Parameter::place)
                .max(Comparator.comparingInt(
                        each -> files.contains(each.file()) ? files.indexOf(each.file()) : files.size()))
                .orElse(checks[0].place());
        remarks.putIfAbsent(checks[0].id() + " " + topic, new LintRemark(place, text));
    }

    private void findUnused(CheckDefinition check) {
        List<RuleFile.Rule> rules = profile.rulesOf(check);
        if (check.spans()
                && profile.diagnoses().stream()
                        .anyMatch(file ->
                                Stream.of("mark", "markIfChecked", "marks").anyMatch(file.calls()::contains))) {
            return;
        }
        if (rules.isEmpty() && !tested.contains(check.id())) {
            remarks.put(
                    check.id(),
                    new LintRemark(
                            check.place(),
                            "no rule tests " + check.id() + ". Write one with row.check(\"" + check.id()
                                    + "\"), and list its file under 'rules'. If a diagnosis marks it, declare it with 'spans: true'."));
            return;
        }
        profile.parametersOf(check.id()).forEach((name, parameter) -> {
            boolean named = rules.stream().anyMatch(rule -> rule.mentions(name))
                    || profile.allRules().stream().anyMatch(file -> file.mentions(parameter.name()));
            if (tested.contains(check.id()) && !named && !parameter.builtIn() && !read.contains(parameter.name())) {
                remarks.put(
                        parameter.name(),
                        new LintRemark(
                                parameter.place(),
                                "the parameter " + parameter.name()
                                        + " is never used. Remove it, or read it in the rule of " + check.id() + "."));
            }
        });
    }
}
