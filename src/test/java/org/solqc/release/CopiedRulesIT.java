package org.solqc.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** The rules and profiles that a release's {@code init} copied run on this engine. */
class CopiedRulesIT {
    private static final List<String> PROFILES =
            List.of("endorse", "bsrn", "pvps", "wrdc", "station-climate", "recommended", "custom");

    /** The lines by which a profile puts a rule file in place of the built-in one, by the start of the file's path. */
    private static final Map<String, String> KEYS = Map.of(
            "rules/flags/", "schemes: {SCHEME: [FILE]}",
            "rules/diagnoses/", "diagnoses: [FILE]",
            "rules/fill", "fill: [FILE]",
            "rules/totals", "totals: [FILE]",
            "rules/clear-sky", "clear_sky: [FILE]");

    @TempDir
    Path folder;

    static Stream<Arguments> profiles() {
        return Release.all().stream()
                .flatMap(release -> PROFILES.stream()
                        .filter(name -> Files.exists(copiedProfile(release, name)))
                        .map(name -> Arguments.of(release, name)));
    }

    private static Path copiedProfile(Release release, String name) {
        return release.starterFolder().resolve("profiles/" + name + ".yaml");
    }

    /** A copy that is the same as today's file is tried by every other test. */
    static Stream<Arguments> copiedFiles() {
        return Release.all().stream()
                .flatMap(release -> Texts.below(release.starterFolder()).stream()
                        .map(Path::toString)
                        .filter(file -> file.matches("profiles/.*|.*\\.drl") && !file.matches(".*/(custom|uvb)\\..*"))
                        .filter(file -> !Files.exists(Path.of(file))
                                || !withoutLayout(Path.of(file))
                                        .equals(withoutLayout(
                                                release.starterFolder().resolve(file))))
                        .map(file -> Arguments.of(release, file)));
    }

    /** Comments and line breaks change nothing in a rule. */
    private static String withoutLayout(Path file) {
        String text = Texts.read(file);
        return file.toString().endsWith(".drl") ? text.replaceAll("(?m)^\\s*//.*|\\s", "") : text;
    }

    static Stream<Arguments> copiedRuleFiles() {
        return copiedFiles().filter(arguments -> arguments.get()[1].toString().endsWith(".drl"));
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void theWholeFolderGivesTheFlagsAndTotalsThatItGave(Release release, String name) {
        Path profile = copiedProfile(release, name);
        for (List<String> command : List.of(List.of("validate"), List.of("totals", "--period", "day"))) {
            List<Object> run = List.of(command, release.sample("station.csv"), "--profile", profile, "-o", "-");
            assertThat(Run.ok(run).out().lines().toList())
                    .isEqualTo(release.run(run).out().lines().toList());
        }
        Run.ok("rules", "check", "--profile", profile);
        Run.ok("rules", "test", "--profile", profile);
        useEveryKindOfRule(release, profile);
    }

    @ParameterizedTest
    @MethodSource("copiedRuleFiles")
    void oneRuleFileRunsInPlaceOfTheBuiltIn(Release release, String file) {
        Path copy = release.starterFolder().resolve(file);
        String name = copy.getFileName().toString().replace(".drl", "");
        String line = KEYS.entrySet().stream()
                .filter(key -> file.startsWith(key.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("rules: [FILE]");
        String parent =
                name.equals("climate") ? "station-climate" : name.matches("(endorse|wrdc).*") ? "wrdc" : "recommended";
        Path profile = Texts.write(
                folder,
                "mine.yaml",
                "extends: " + parent + "\n"
                        + line.replace("SCHEME", name.equals("blame") ? "words" : name)
                                .replace("FILE", "'" + copy + "'"));
        Run.ok("rules", "check", "--profile", profile);
        useEveryKindOfRule(release, profile);
    }

    @ParameterizedTest
    @MethodSource(Release.FROM_SECOND)
    void itsDiagnosesMarkTheRowsThatTheyMarked(Release release) {
        List<Object> run = List.of(
                "validate", release.sample("neglected.csv"), "--profile", copiedProfile(release, "recommended"));
        assertThat(Run.rows(run))
                .zipSatisfy(
                        Csv.parse(release.run(run, "-o", "-").out()),
                        (now, then) -> assertThat(now).containsAllEntriesOf(then));
        assertThat(Run.summary(run).get("diagnoses").findValuesAsText("kind"))
                .hasSizeGreaterThan(3)
                .containsAll(Run.json(release.run(run, "--summary", "-").out())
                        .get("diagnoses")
                        .findValuesAsText("kind"));
    }

    @Test
    void rulesThatKnowOnlyBadEntriesFailNoOthersAndTheRunSaysSo() {
        Release release = Release.all().get(0);
        Path log = Texts.write(
                folder,
                "s.yaml",
                "operator_log:\n- {from: 2023-04-01, verdict: good}\n- {from: 2023-05-01, verdict: suspect}\n");
        List<Object> run =
                List.of(release.sample("station.csv"), "--station", log, "--profile", copiedProfile(release, "bsrn"));
        JsonNode summary = Run.summary("validate", run);
        assertThat(summary.at("/checks/operator_log/failed").asInt(-1)).isZero();
        assertThat(summary.get("warnings").toString())
                .contains("cannot honour the verdict 'good'", "cannot honour the verdict 'suspect'");
        assertThat(Run.summary("fill", run)
                        .at("/variables/ghi/methods/components/filled")
                        .asInt())
                .isPositive();
    }

    /** The sample's planted faults are still found, by checks, by each flag scheme and by diagnoses, and are filled. */
    static void useEveryKindOfRule(Release release, Path profile) {
        List<Object> station = List.of(release.sample("station.csv"), "--profile", profile);
        Map.of("words", "bad", "wrdc", "9", "bsrn", "")
                .forEach((scheme, flag) -> assertThat(Run.ok("validate", station, "--flags", scheme, "-o", "-")
                                .out())
                        .containsPattern("2023-04-06T10:00:00Z,2400," + (flag.isEmpty() ? "[1-9]" : flag)));
        JsonNode summary = Run.summary("validate", station);
        assertThat(summary.get("diagnoses").findValuesAsText("kind")).contains("tracker_off");
        assertThat(Run.rows("totals", station, "--period", "month")).hasSize(2);
        assertThat(Run.ok("clearsky", release.sample("parallel.csv"), "--profile", profile)
                        .out())
                .contains("cloud-free");
        assertThat(Run.summary("fill", station).at("/variables/ghi/filled").asInt())
                .isPositive();
    }
}
