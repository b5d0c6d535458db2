package org.solqc.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.solqc.engine.Profiles;
import org.solqc.error.Place;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Location;
import org.solqc.profile.Profile;
import org.solqc.series.Outcome;
import org.solqc.testing.Generated;

/** Generates the reference of checks from the profiles and their examples. */
class ReferencePageTest {
    @Test
    void theReferencePageIsCurrent() {
        StringBuilder page = new StringBuilder("""
                # The built-in checks

                Generated from `profiles/` and the examples in `rules/`, by `mvn test -Dsolqc.regenerate`. Each profile lists the
                checks that it adds to those above it; `solqc rules list` shows all of a profile's. The numbers are explained in
                the profile's file, and the domain is in the rule.
                """);
        Set<Place> listed = new HashSet<>();
        for (String name : Location.PROFILES) {
            Profile profile = Profiles.load(name);
            List<Example.Attempt> trials =
                    ExampleRun.of(profile, Map.of(), Example::hasRows, true).trials();
            page.append("\n## " + name + "\n\n" + profile.description() + ".\n");
            profile.enabledChecks().stream()
                    .filter(check -> check.original().isEmpty() && listed.add(check.place()))
                    .forEach(check -> page.append(entry(check, profile, trials)));
        }
        Generated.assertCurrent("docs/checks.md", page.toString());
    }

    private static String entry(CheckDefinition check, Profile profile, List<Example.Attempt> trials) {
        assertThat(List.of(check.meaning(), check.source())).as(check.id()).doesNotContain("");
        String numbers = Catalogue.numbersOf(check, profile).stream()
                .map(number -> "`" + number.name().replace(check.id(), "") + "` " + number.text())
                .collect(Collectors.joining(", "));
        String examples = profile.isOnlyMarked(check)
                ? "A [diagnosis](diagnoses.md) marks its rows.\n"
                : Arrays.stream(Outcome.values())
                        .map(outcome -> trials.stream()
                                .filter(trial -> trial.key().equals(check.id())
                                        && trial.expected().equals(outcome.toString()))
                                .findFirst()
                                .map(trial -> "- " + outcome + ": " + trial.row() + " (" + trial.example() + ")\n")
                                .orElseThrow())
                        .collect(Collectors.joining());
        return "\n### " + check.id() + "\n\n" + check.meaning() + ". A failure is `" + check.severity() + "`"
                + (check.variables().isEmpty() ? "" : " for " + String.join(", ", check.variables())) + ". Source: "
                + check.source() + ".\n\n" + (numbers.isEmpty() ? "" : "Numbers: " + numbers + ".\n\n") + examples;
    }
}
