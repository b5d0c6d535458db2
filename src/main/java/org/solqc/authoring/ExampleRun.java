package org.solqc.authoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.solqc.engine.Checker;
import org.solqc.engine.Profiles;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Location;
import org.solqc.profile.Parameter;
import org.solqc.profile.Profile;
import org.solqc.series.Outcome;
import org.solqc.support.text.Names;

/** What came of all the examples of a profile. */
public record ExampleRun(Profile profile, int examples, List<Example.Trial> trials) {
    /** Each file runs with the numbers of the profile that brought it, so changing a limit further down breaks no example. */
    public static ExampleRun of(Profile profile, Map<String, String> settings) {
        new Checker(profile).compiled();
        List<Example> examples = new ArrayList<>();
        Map<Location, Profile> owners = new HashMap<>();
        profile.examples().forEach((file, owner) -> {
            Profile written = owners.computeIfAbsent(owner, Profiles::load);
            examples.addAll(Example.read(file, written.withKnown(Parameter.ofSettings(settings))));
        });
        return new ExampleRun(
                profile,
                examples.size(),
                examples.stream().flatMap(example -> example.run().stream()).toList());
    }

    public boolean passed() {
        return trials.stream().allMatch(Example.Trial::isMet);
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
                            .filter(outcome -> trials.stream()
                                    .noneMatch(trial -> trial.key().equals(check.id())
                                            && trial.expected().equals(outcome.toString())))
                            .toList());
        }
        unproven.values().removeIf(List::isEmpty);
        return unproven;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        List<Example.Trial> missed =
                trials.stream().filter(trial -> !trial.isMet()).toList();
        missed.forEach(trial -> text.append(trial.place()
                .remark("in " + Names.quote(trial.example()) + ", " + trial.key() + " is " + trial.actual() + ", not "
                        + trial.expected() + (trial.why().isEmpty() ? "" : " (" + trial.why() + ")") + ".\n")));
        unproven()
                .forEach((check, outcomes) -> text.append("No example expects " + check + " to be "
                        + outcomes.stream().map(Outcome::toString).collect(Collectors.joining(" or ")) + ".\n"));
        return text + Names.count(examples, "example") + " with " + Names.count(trials.size(), "expectation") + ": "
                + (missed.isEmpty() ? "all met" : missed.size() + " not met") + ".\n";
    }
}
