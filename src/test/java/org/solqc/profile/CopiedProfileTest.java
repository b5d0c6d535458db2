package org.solqc.profile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Texts;

/** Copies of built-in files may be older or newer than the files that they run with. */
class CopiedProfileTest {
    @TempDir
    Path folder;

    private Path bsrn;

    @BeforeEach
    void copyTheBuiltIns() {
        Run.ok("init", folder);
        bsrn = folder.resolve("profiles/bsrn.yaml");
    }

    private JsonNode checks(Object profile) {
        return Run.summary("validate", "test-data/station.csv", "--profile", profile)
                .get("checks");
    }

    @Test
    void aBuiltInParameterThatNoRuleReadsIsNoError() {
        Path rules = folder.resolve("rules/bsrn.drl");
        Texts.edit(rules, "row.number(\"stefan_boltzmann\")", "5.67e-8");
        Texts.edit(rules, "check.number(\"max_excess\")", "25");
        Path mine = Texts.write(folder, "mine.yaml", "extends: bsrn\nrules: [rules/bsrn.drl]");

        for (Path profile : List.of(bsrn, mine)) {
            assertThat(checks(profile)).isEqualTo(checks("bsrn"));
            assertThat(Run.ok("rules", "check", "--profile", profile).out()).contains("0 problems");
        }
    }

    @Test
    void aCopyThatLacksAParameterTakesTheBuiltInOne() {
        Texts.edit(bsrn, "  lwd.rare.max: 500", "");
        Texts.edit(bsrn, "  closure.sum_above: 50", "");
        Texts.edit(folder.resolve("profiles/methods/clock.yaml"), "  method.clock.dark: 3", "");

        assertThat(checks(bsrn)).isEqualTo(checks("bsrn"));
    }

    @ParameterizedTest
    @CsvSource({"bsrn.yaml,closure.sum_above", "methods/clock.yaml,method.clock.dark"})
    void aMisspeltParameterInACopyIsStillAnError(String file, String parameter) {
        Texts.edit(folder.resolve("profiles/" + file), parameter + ":", parameter + "x:");

        assertThat(Run.refusal("validate", "test-data/station.csv", "--profile", bsrn))
                .contains(Path.of(file) + ": line", "Did you mean '" + parameter + "'?");
    }
}
