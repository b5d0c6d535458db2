package org.solqc.authoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.engine.Checker;
import org.solqc.engine.Profiles;
import org.solqc.error.Place;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Location;
import org.solqc.profile.Parameter;
import org.solqc.profile.Profile;
import org.solqc.series.Outcome;
import org.solqc.support.text.Names;

/**
 * What came of the examples of a profile.
 *
 * @param examples the trials of each
 * @param whole whether all were run, so that it can tell what none of them covers
 */
public record ExampleRun(Profile profile, List<List<Example.Attempt>> examples, boolean whole) {
    /** Runs the examples that have the text {@code only} in their name or their file's; with an empty text, all. */
    public static ExampleRun of(Profile profile, Map<String, String> settings, String only) {
        ExampleRun run = of(profile, settings, example -> example.isCalled(only), only.isEmpty());
        if (run.examples.isEmpty() && !only.isEmpty()) {
            throw new Place("--only", 0)
                    .problem("no example has " + Names.quote(only) + " in its name or its file's. Give a part of one.");
        }
        return run;
    }

    /** A check's examples run with the numbers of the profile that brought them, so a limit changed further down breaks none. */
    static ExampleRun of(Profile profile, Map<String, String> settings, Predicate<Example> wanted, boolean whole) {
        new Checker(profile).compiled();
        List<Example> examples = new ArrayList<>();
        Map<Location, Profile> loaded = new HashMap<>();
        Example.filesOf(profile)
                .forEach((file, owner) -> examples.addAll(Example.read(
                        file,
                        named -> named.or(() -> owner)
                                .map(location -> loaded.computeIfAbsent(location, Profiles::load))
                                .orElse(profile)
                                .withKnown(Parameter.ofSettings(settings)))));
        return new ExampleRun(
                profile, examples.stream().filter(wanted).map(Example::run).toList(), whole);
    }

    public List<Example.Attempt> trials() {
        return examples.stream().flatMap(List::stream).toList();
    }

    public boolean passed() {
        return trials().stream().allMatch(Example.Attempt::isMet);
    }

    /** For each check with rules of its own, the outcomes that no example expects of it. */
    public Map<String, List<Outcome>> unproven() {
        Map<String, List<Outcome>> unproven = new LinkedHashMap<>();
        for (CheckDefinition check : profile.enabledChecks()) {
            if (!check.original().isEmpty() || profile.isOnlyMarked(check)) {
                continue;
            }
            unproven.put(
                    check.id(),
                    Arrays.stream(Outcome.values())
                            .filter(outcome ->
                                    trials().stream().noneMatch(trial -> trial.expects(check.id(), outcome.toString())))
                            .toList());
        }
        unproven.values().removeIf(List::isEmpty);
        return unproven;
    }

    /** For each kind of diagnosis, which of drawn and absent no example expects of it. */
    Map<String, List<String>> unprovenKinds() {
        Map<String, List<String>> unproven = new LinkedHashMap<>();
        for (String kind : ExpectedDiagnosis.kindsOf(profile)) {
            unproven.put(
                    kind,
                    Stream.of(ExpectedDiagnosis.DRAWN, ExpectedDiagnosis.ABSENT)
                            .filter(word -> trials().stream().noneMatch(trial -> trial.expects(kind, word)))
                            .toList());
        }
        unproven.values().removeIf(List::isEmpty);
        return unproven;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        List<Example.Attempt> missed =
                trials().stream().filter(trial -> !trial.isMet()).toList();
        missed.forEach(trial -> text.append(trial.place()
                .remark("in " + Names.quote(trial.example()) + ", " + trial.key() + " is " + trial.actual() + ", not "
                        + trial.expected() + (trial.why().isEmpty() ? "" : " (" + trial.why() + ")") + ".\n")));
        if (whole) {
            Stream.concat(unproven().entrySet().stream(), unprovenKinds().entrySet().stream())
                    .forEach(lack -> text.append("No example expects " + lack.getKey() + " to be "
                            + lack.getValue().stream().map(Object::toString).collect(Collectors.joining(" or "))
                            + ".\n"));
        }
        return text + Names.count(examples.size(), "example") + " with " + Names.count(trials().size(), "expectation")
                + ": " + (missed.isEmpty() ? "all met" : missed.size() + " not met") + ".\n";
    }
}
