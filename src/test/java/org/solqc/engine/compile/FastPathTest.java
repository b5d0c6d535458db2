package org.solqc.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.Validator;
import org.solqc.engine.Profiles;
import org.solqc.input.Input;
import org.solqc.profile.Location;
import org.solqc.profile.RuleFile;
import org.solqc.series.Observation;
import org.solqc.series.Variables;
import org.solqc.support.UserCache;
import org.solqc.testing.FastPath;
import org.solqc.testing.Texts;

/** The built-in rules find the same with the fast path as without it, down to each number and reason. */
class FastPathTest {
    @TempDir
    Path folder;

    private static List<String> findings(String profile, Input input) {
        List<String> findings = new ArrayList<>();
        Validator.of(profile)
                .validate(
                        input,
                        row -> findings.add(row.time()
                                + row.findings().stream()
                                        .map(found -> List.of(
                                                        found,
                                                        found.value(),
                                                        found.low(),
                                                        found.high(),
                                                        found.reason(),
                                                        found.ruleLine())
                                                .toString())
                                        .collect(Collectors.joining())
                                + row.variables().stream().map(row::flag).toList()));
        return findings;
    }

    /** Every variable, with a tenth of the values missing and another tenth wild. */
    private static Input troubled(Duration step) {
        Random random = new Random(step.toMinutes());
        List<Observation> rows = new ArrayList<>();
        for (int i = 0; i < 1500; i++) {
            Observation row =
                    Observation.at(Instant.parse("2023-06-01T00:00:00Z").plus(step.multipliedBy(i)));
            for (String variable : Variables.KNOWN) {
                double usual = variable.matches("ghi|dni|dhi|gri|lw.|pressure") ? 900 * random.nextDouble() : 10;
                row = row.with(
                        variable,
                        switch (random.nextInt(10)) {
                            case 0 -> Double.NaN;
                            case 1 -> 3000 * random.nextGaussian();
                            default -> usual;
                        });
            }
            rows.add(row);
        }
        return Input.rows(rows).lat(46.8).lon(7).tz("UTC");
    }

    /** The days of the sample that have a fault, and those before them. */
    private Input faultyDays() {
        return Input.files(Texts.write(
                folder,
                "days.csv",
                Texts.read(Path.of("test-data/station.csv"))
                        .lines()
                        .filter(line -> line.matches("(#|time|2023-04-(0[56]|2[12])|2023-05-(0[23]|1[128]|26)).*"))
                        .collect(Collectors.joining("\n"))));
    }

    static List<String> profiles() {
        return Location.PROFILES;
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void everyBuiltInProfileFindsTheSame(String profile) {
        for (Input input : List.of(
                faultyDays(),
                troubled(Duration.ofMinutes(1)),
                troubled(Duration.ofHours(1)).alt(490),
                troubled(Duration.ofDays(1)))) {
            assertThat(FastPath.off(() -> findings(profile, input)))
                    .zipSatisfy(
                            findings(profile, input),
                            (slow, fast) -> assertThat(fast).isEqualTo(slow));
        }
    }

    @Test
    void theRulesThatNoteStatisticsTakeItToo() {
        List<RuleFile> files = Profiles.load("recommended").diagnosisRules(true);
        assertThat(RuleCompiler.compile(files, true, UserCache.ofUser()).sharing())
                .isEqualTo(RowSharing.ALL_INLINED);
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void everyBuiltInRuleOnARowTakesItUnlessItIsOff(String profile) {
        List<RuleFile> files = Profiles.load(profile).rules();
        assertThat(RuleCompiler.compile(files, true, UserCache.ofUser()).inlined())
                .isNotEmpty()
                .containsExactlyElementsOf(files.stream()
                        .flatMap(file -> file.rules().stream())
                        .filter(rule -> rule.condition().startsWith("row : Row("))
                        .map(RuleFile.Rule::name)
                        .toList());
        assertThat(RuleCompiler.compile(files, true, UserCache.ofUser()).sharing())
                .isEqualTo(RowSharing.ALL_INLINED);
        assertThat(FastPath.off(RuleCompiler::isFastPathOn)).isFalse();
        assertThat(RuleCompiler.compile(files, false, UserCache.ofUser()))
                .matches(slow -> slow.inlined().isEmpty() && slow.sharing() == RowSharing.NONE);
    }
}
