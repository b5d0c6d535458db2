package org.solqc.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** Work that the fast path does once for several rules gives each its own answer. */
class SharedWorkTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 180})
    void powersOfMuAreJavasOwnByDayAndByNight(int longitude) {
        RuleFixture fixture = RuleFixture.of(folder, """
                rule a when row : Row() then
                    double mu = row.mu();
                    for (double exponent : new double[] {1.2, 1.2, 0.2, 1.2, 0, -1, Double.NaN, Double.NaN, 2}) {
                        row.check("a").require(Double.compare(Math.pow(row.mu(), exponent), Math.pow(mu, exponent)) == 0);
                    }
                end
                """, List.of("a"));
        assertThat(fixture.compiled().inlined()).endsWith("a");
        assertThat(Csv.column(
                        Run.rows(
                                "validate",
                                fixture.data(),
                                "--profile",
                                fixture.profile(),
                                "--lat",
                                0,
                                "--lon",
                                longitude,
                                "--detail"),
                        "a"))
                .containsOnly("passed");
    }

    @Test
    void aClassOfTheRulesOwnMayHaveAMu() {
        RuleFixture fixture = RuleFixture.of(folder, """
                function double own() { class Sky { double mu() { return 3; } } Sky sky = new Sky(); return Math.pow(sky.mu(), 2); }
                rule a when row : Row() then row.check("a").require(own() != 9); end
                """, List.of("a"));
        assertThat(fixture.failures()).containsEntry("a", RuleFixture.everywhere("fffff"));
    }

    @ParameterizedTest
    @CsvSource({"package p;, package p;", "package p;, package q;", "'', package q;", "'', ''"})
    void theRulesOfEveryFileRunWhateverItsPackage(String first, String second) {
        RuleFixture fixture = RuleFixture.of(folder, "", List.of());
        String rule =
                "%s\nimport org.solqc.facts.*;\nrule %s when row : Row(value(\"ghi\") > %d) then row.check(\"%2$s\").require(false); end";
        Texts.write(folder, "a.drl", rule.formatted(first, "a", 50));
        Texts.write(folder, "b.drl", rule.formatted(second, "b", 100));
        Texts.write(folder, "p.yaml", """
                rules: [a.drl, b.drl]
                checks:
                  a: {variables: [ghi], severity: bad}
                  b: {variables: [ghi], severity: bad}
                """);
        assertThat(fixture.compiled().inlined()).endsWith("a", "b");
        assertThat(fixture.failures())
                .containsEntry("a", RuleFixture.everywhere(".ff.."))
                .containsEntry("b", RuleFixture.everywhere("..f.."));
    }
}
