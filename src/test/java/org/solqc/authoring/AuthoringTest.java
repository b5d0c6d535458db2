package org.solqc.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.engine.Profiles;
import org.solqc.input.station.StationFile;
import org.solqc.lint.ProfileLint;
import org.solqc.profile.Location;
import org.solqc.profile.Profile;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;
import org.solqc.testing.UvbProfile;

class AuthoringTest {
    @TempDir
    Path folder;

    private Path copy(String profile) {
        Run.ok("init", folder);
        return folder.resolve("profiles").resolve(profile + ".yaml");
    }

    static List<String> builtIns() {
        return Location.PROFILES;
    }

    @ParameterizedTest
    @MethodSource("builtIns")
    void everyBuiltInCheckHasExamplesOfEachOutcomeAndNoLint(String name) {
        ExampleRun run = ExampleRun.of(Profiles.load(name), Map.of(), Example::hasRows, true);
        assertThat(run.passed()).as(run.toString()).isTrue();
        assertThat(run.unproven()).isEmpty();
        assertThat(ProfileLint.of(Profiles.load(name))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("builtIns")
    void aCopyIsItsOriginalUntilItIsEdited(String name) {
        Profile copy = Profiles.load(copy(name).toString());
        assertThat(copy.sha256()).isEqualTo(Profiles.load(name).sha256());
        assertThat(copy.rules()).noneMatch(file -> file.location().builtIn());
    }

    @Test
    void editsToTheCopiesTakeEffectAndSurviveASecondInit() {
        Path profile = copy("bsrn");
        Texts.edit(profile, "ghi.possible.offset: 100", "ghi.possible.offset: 2000");
        assertThat(Run.ok("init", folder).out()).contains("Wrote 0 files", "Kept as they were");
        assertThat(Run.summary("validate", "test-data/station.csv", "--profile", profile)
                        .at("/checks/ghi.possible/failed")
                        .asInt())
                .isZero();
        Run test = Run.of("rules", "test", "--profile", profile, "--only", "bsrn");
        assertThat(test.status()).isEqualTo(1);
        assertThat(test.out())
                .contains(
                        "bsrn.examples.yaml: line 7", "ghi.possible is passed, not failed (value 2000, limit -4 to 3");
    }

    @Test
    void theWorkedRuleAndTheTemplatesRun() {
        Path custom = copy("custom");
        assertThat(Run.ok("rules", "test", "--profile", custom).out())
                .endsWith("all met.\n")
                .doesNotContain("No example");
        assertThat(Run.summary(
                                "validate",
                                "test-data/extra-sensors.csv",
                                "--profile",
                                custom,
                                "--station",
                                folder.resolve("station.yaml"))
                        .at("/checks/uvb.possible/failed")
                        .asInt())
                .isEqualTo(2);
        assertThat(Run.of("network", folder.resolve("network.yaml"), "-o", folder.resolve("out"))
                        .err())
                .hasLineCount(2)
                .contains("no file matches");
    }

    @Test
    void theSchemasKnowExactlyTheKeysThatAreRead() {
        copy("bsrn");
        Function<String, List<String>> keys =
                kind -> Run.json(Texts.read(folder.resolve("schemas/" + kind + ".schema.json")))
                        .get("properties")
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .filter(key -> !key.equals("format_version"))
                        .toList();
        assertThat(keys.apply("profile")).containsExactlyInAnyOrderElementsOf(Profile.KEYS);
        assertThat(keys.apply("station")).containsExactlyInAnyOrderElementsOf(StationFile.KEYS);
        assertThat(keys.apply("network"))
                .containsAll(StationFile.KEYS)
                .contains("stations", "profile", "parameters", "disable", "flags", "station");
    }

    @Test
    void theListShowsPresentNumbers() {
        assertThat(Run.ok("rules", "list", "--profile", "bsrn", "--set", "lwd.rare.max=480")
                        .out())
                .contains(
                        "lwd.rare (suspect) on lwd",
                        "Downward longwave is not extremely rare",
                        "Long and Dutton",
                        "lwd.rare.max = 480");
    }

    @Test
    void lintFindsARareLimitOutsideItsPossibleOneAndACheckWithoutARule() {
        Path profile = Texts.write(
                folder,
                "mine.yaml",
                "extends: bsrn\nparameters:\n  lwd.rare.max: 800\n  lwu.rare.min: 750\nchecks:\n  idle: {variables: [ghi], severity: bad}\n");
        Run run = Run.of("rules", "check", "--profile", profile);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "mine.yaml: line 3: the limit of lwd.rare (60 to 800) is outside that of lwd.possible (40 to 700)",
                        "mine.yaml: line 4: lwu.rare lies from 750 to 700",
                        "mine.yaml: line 6: no rule tests idle");
    }

    @Test
    void lintFindsAParameterThatItsRuleNeverReads() {
        Path profile = copy("bsrn");
        Texts.edit(profile, "  lwd.rare.max: 500", "  lwd.rare.max: 500\n  lwd.rare.offset: 5");
        assertThat(Run.of("rules", "check", "--profile", profile).out())
                .contains("the parameter lwd.rare.offset is never used");
    }

    @Test
    void explainShowsTheNumbersOfAUsersOwnRule() {
        UvbProfile mine = UvbProfile.in(folder);
        Texts.edit(mine.rules(), "check.number(\"max\")", "check.number(\"max\") * 1.25");
        assertThat(Run.ok("explain", mine.data(), "--profile", mine.profile(), "--at", "2023-06-01T12:02:30Z")
                        .out()
                        .replaceAll(" +", " "))
                .contains("uvb.possible failed 4 at most 3.75 " + mine.rules() + ":4");
    }

    @Test
    void explainSaysWhyACheckIsUntested() {
        List<Object> explain = List.of("explain", "test-data/station.csv", "--at");
        assertThat(Run.ok(explain, "2023-05-19T15:00Z").out())
                .contains("zenith 5", "there is no value exactly one step earlier", "too few values");
        assertThat(Run.ok(explain, "2023-05-01 00:00").out()).containsPattern("closure +untested .*outside its domain");
        assertThat(Run.refusal(explain, "2024-01-01T00:00Z")).contains("nearest row is 2023-05-31T23:55:00Z");
    }

    @Test
    void diffCountsTheFlagsThatChange() {
        List<Object> diff = List.of("diff", "test-data/station.csv", "--against", "endorse");
        assertThat(Run.ok(diff).out()).contains("No flag differs");
        JsonNode changed = Run.summary(diff, "--set", "relative_humidity.extrema.max=105");
        assertThat(changed.get("changed_flags").asInt()).isEqualTo(6);
        assertThat(changed.at("/checks/0").toString())
                .startsWith(
                        "{\"check\":\"relative_humidity.extrema\",\"profile\":\"passed\",\"against\":\"failed\",\"rows\":6,\"examples\":[\"2023-05-26T03:00:00Z\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {variable: uvb, lag: 2min}    | row.lag("back") + 2.5          | untested untested bad
        {variable: uvb, step: 1min}   | row.change("back") * 2         | untested good bad
        {variable: uvb, window: 2min} | row.window("back").mean() + 1  | good good good
        """)
    void aRuleSeesTheHistoryThatItsProfileDeclares(String history, String limit, String flags) {
        UvbProfile mine = UvbProfile.in(folder);
        Texts.edit(mine.profile(), "parameters:\n  uvb.possible.max: 3", "history:\n  back: " + history);
        Texts.edit(mine.rules(), "check.number(\"max\")", limit);
        assertThat(String.join(" ", Csv.column(Run.rows(mine.validate()), "uvb_flag")))
                .isEqualTo(flags);
    }

    @Test
    void theOperatorsLogMarksItsDaysAndVariables() {
        Path station = Texts.write(
                folder,
                "station.yaml",
                "operator_log:\n  - {variables: [dni], from: 2023-04-22, to: 2023-04-24, reason: no power}\n");
        JsonNode summary = Run.summary("validate", "test-data/station.csv", "--station", station);
        assertThat(summary.at("/variables/dni/bad").asInt()).isEqualTo(3 * 288);
        assertThat(summary.at("/variables/dhi/bad").asInt()).isZero();
        assertThat(Run.ok("explain", "test-data/station.csv", "--station", station, "--at", "2023-04-23T12:00Z")
                        .out())
                .contains("no power");
    }

    @Test
    void anExampleGivesAReferenceASensorAndASkyline() {
        Texts.write(folder, "r.drl", """
      package p;
      import org.solqc.facts.*;
      rule "near" when row : Row() then row.check("near").atMost(row.value("ghi"), row.reference("ghi")); end
      rule "lit" when row : Row(!behindHorizon) then row.check("lit").atLeast(row.cosIncidence("ghi"), 0.99); end
      """);
        Path profile = Texts.write(
                folder,
                "p.yaml",
                "rules: [r.drl]\nchecks:\n  near: {variables: [ghi], severity: bad}\n  lit: {variables: [ghi], severity: bad}\n");
        Path examples = Texts.write(folder, "r.examples.yaml", """
      examples:
        - name: facing the sun
          station: {lat: 45, lon: 0, sensors: {ghi: {tilt: 23, azimuth: 180}}}
          rows:
            - {ghi: 500, reference: {ghi: 510}, expect: {near: passed, lit: passed}}
            - {ghi: 500, reference: {ghi: 490}, expect: {near: failed}}
            - {ghi: 500, expect: {near: untested}}
        - name: under a cliff
          station: {lat: 45, lon: 0, sensors: {ghi: {tilt: 23, azimuth: 180}}, horizon: {0: 0, 180: 80}}
          rows:
            - {ghi: 500, expect: {lit: untested}}
      """);
        Run.ok("rules", "test", "--profile", profile, "--only", examples);
        Texts.edit(examples, "ghi: 490", "ghi: 501");
        assertThat(Run.of("rules", "test", "--profile", profile, "--only", examples)
                        .status())
                .isEqualTo(1);
    }
}
