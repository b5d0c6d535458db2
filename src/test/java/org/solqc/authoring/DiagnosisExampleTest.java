package org.solqc.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.engine.Profiles;
import org.solqc.profile.Profile;
import org.solqc.testing.Texts;

class DiagnosisExampleTest {
    private static final String LATE = "days: 7, variables: [ghi], changes: [{shift: 60}], ";

    @TempDir
    Path folder;

    private List<Object> testOf(String example) {
        Texts.write(folder, "mine.examples.yaml", "examples:\n  - {name: mine, " + example + "}\n");
        Path profile = Texts.write(folder, "mine.yaml", "extends: recommended\nexamples: [mine.examples.yaml]\n");
        return List.of("rules", "test", "--profile", profile, "--only", "mine.examples");
    }

    private static boolean drawsSomething(List<Example.Attempt> example) {
        return example.stream().anyMatch(trial -> trial.expected().startsWith(ExpectedDiagnosis.DRAWN));
    }

    @Test
    void everyBuiltInKindHasAnExampleANearMissAndARivalAndAllAreMet() {
        Profile profile = Profiles.load("recommended");
        ExampleRun run = ExampleRun.of(profile, Map.of(), "");
        assertThat(run.passed()).as(run.toString()).isTrue();
        assertThat(run.unprovenKinds()).isEmpty();
        assertThat(ExpectedDiagnosis.kindsOf(profile))
                .contains("frozen", "tilt")
                .allSatisfy(kind -> assertThat(run.examples().stream()
                                .filter(example -> example.stream()
                                        .anyMatch(trial -> trial.expects(kind, ExpectedDiagnosis.ABSENT)))
                                .map(example -> drawsSomething(example) ? "a rival" : "a near miss"))
                        .as("The examples in which %s is absent", kind)
                        .contains("a rival", "a near miss"));
    }

    @Test
    void aKindWithoutExamplesIsNamed() {
        assertThat(ExampleRun.of(Profiles.load("bsrn"), Map.of(), Example::hasRows, true)
                        .toString())
                .contains("No example expects tilt to be drawn or absent.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        expect: {clock_offset: absent}                     | clock_offset is drawn, not absent
        expect: {clock_drift: drawn}                       | clock_drift is absent, not drawn
        expect: {clock_offset: {minutes: [10, 20]}}        | is drawn otherwise, not drawn once as {minutes=[10, 20]}
        expect: {clock_offset: {minuets: [50, 70]}}        | is drawn otherwise
        expect: {clock_offset: {variables: [dni]}}         | is drawn otherwise
        expect: {clock_offset: {start: 2023-05}}           | is drawn otherwise
        expect: {clock_offset: {end: [2023-07, 2023-08]}}  | is drawn otherwise
        expect: {clock_offset: [{end: 2023}, {end: 2023}]} | is drawn 1 time, not drawn as
        """)
    void anUnmetExpectationIsShownBesideWhatWasDrawn(String expectation, String words) {
        Run run = Run.of(testOf(LATE + expectation));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("mine.examples.yaml: line 2: in 'mine', ", words, "1 not met")
                .containsPattern("the station draws clock_offset .*from 2023-06-01 to 2023-06-07, minutes \\d\\d");
    }

    @Test
    void aWrongShareOfFlagsIsShown() {
        Run run = Run.of(testOf("days: 2, variables: [ghi], changes: [{hours: [0, 6], set: ~}],"
                + " flags: [{missing: [0.5, 1]}, {changed: true, missing: 1}, {hours: [6, 0], missing: 0}]"));
        assertThat(run.out()).contains("missing in a share of 0.25 of 288 rows, not in 0.5 to 1", "1 not met");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        days: 2                                                    | expects nothing
        expect: {tilt: absent}                                     | 'days' is missing
        days: 9000, expect: {tilt: absent}                         | at most 20 years
        days: 2, step: 1s, expect: {tilt: absent}                  | a step from 1min to 1d
        days: 2, sky: claer, expect: {tilt: absent}                | Did you mean 'clear'
        days: 2, variables: [ghii], expect: {tilt: absent}         | no variable 'ghii'
        days: 2, expect: {shadng: absent}                          | Did you mean 'shading'
        days: 2, expect: {tilt: yes}                               | Write drawn, absent
        days: 2, expect: {tilt: {degrees: 2}}                      | a range is needed
        days: 2, expect: {tilt: {start: soon}}                     | 'soon' is not a time
        days: 2, changes: [{mutliply: 2}], expect: {tilt: absent}  | Did you mean 'multiply'
        days: 2, changes: [{hours: [1, 2]}], expect: {tilt: drawn} | does nothing
        days: 2, changes: [{add: [1, 2, 3]}], flags: [{bad: 0}]    | one value or two
        days: 2, changes: [{share: 5, add: 1}], flags: [{bad: 0}]  | Write 5 % as 0.05
        days: 2, changes: [{to: 2020, add: 1}], flags: [{bad: 0}]  | meets no row
        days: 2, variables: lwd, changes: {beam: 0}, flags: {bad: 0} | only ghi, dni and dhi
        days: 2, flags: [{changed: true, bad: 1}]                  | no row of ghi is chosen
        days: 2, flags: [{variables: [ghi]}]                       | no flag is expected
        days: 2, rows: [{ghi: 1}]                                  | unknown key 'days'
        file: none.csv, expect: {tilt: absent}                     | there is no file
        file: none.csv, changes: [], expect: {tilt: absent}        | belong to a made-up station
        """)
    void aMistakeIsRefusedWithItsLine(String example, String words) {
        assertThat(Run.refusal(testOf(example))).contains("mine.examples.yaml: line 2", words);
    }

    @Test
    void aChoiceOfNoExampleIsRefused() {
        assertThat(Run.refusal("rules", "test", "--only", "unheard of")).contains("no example has 'unheard of'");
    }

    @Test
    void anExampleCanNameAFile() {
        Texts.write(folder, "station.csv", Texts.read(Path.of("test-data/station.csv")));
        Run run = Run.ok(testOf("file: station.csv, expect: {tracker_off: {start: 2023-04-22}},"
                + " flags: [{variables: [ghi], from: 2023-04-06T10:00Z, to: 2023-04-06T10:10Z, bad: 1}]"));
        assertThat(run.out()).isEqualTo("1 example with 2 expectations: all met.\n");
    }

    @Test
    void aUsersExamplesAreFoundBesideTheirRules() {
        Texts.write(folder, "damp.drl", """
                package damp;
                import org.solqc.facts.*;
                rule "a dry day" when day : SensorDay(variable == "relative_humidity")
                then day.symptom("dry", day.variable(), day.max() < day.number("dry.below"), day.max()); end
                rule "dry" when spell : Spell(symptom == "dry", days >= 30)
                then spell.diagnose("dry", "It is never damp.", "So it reads.", "Replace it."); end
                """);
        Texts.write(folder, "damp.examples.yaml", """
                step: 1h
                days: 730
                variables: [relative_humidity]
                examples:
                  - {changes: [{cap: [99, 93]}], expect: {dry: {start: 2024, end: 2025-05}}}
                  - {expect: {dry: absent}}
                """);
        Path profile = Texts.write(folder, "damp.yaml", "diagnoses: [damp.drl]\nparameters: {dry.below: 95}\n");
        List<Object> test = List.of("rules", "test", "--profile", profile, "--only", "damp.examples");
        assertThat(Run.ok(test).out()).isEqualTo("2 examples with 2 expectations: all met.\n");
        assertThat(Run.of(test, "--set", "dry.below=50").out()).contains("dry is absent, not drawn once");
    }

    @Test
    void initCopiesTheBuiltInExamplesAndTheyGoByTheCopiedNumbers() {
        Run.ok("init", folder);
        Texts.edit(
                folder.resolve("profiles/diagnoses/clock.yaml"),
                "clock_offset.min_minutes: 7.5",
                "clock_offset.min_minutes: 75");
        Run run = Run.of("rules", "test", "--profile", folder.resolve("profiles/bsrn.yaml"), "--only", "an hour late");
        assertThat(run.out()).contains("clock.examples.yaml", "clock_offset is absent");
    }
}
