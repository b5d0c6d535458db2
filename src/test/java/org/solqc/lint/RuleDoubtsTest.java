package org.solqc.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.engine.Profiles;
import org.solqc.testing.Texts;
import org.solqc.testing.UvbProfile;

class RuleDoubtsTest {
    @TempDir
    Path folder;

    private void assertWarned(UvbProfile mine, String... words) {
        Run check = Run.ok("rules", "check", "--profile", mine.profile());
        assertThat(check.out() + check.err()).contains(words);
        assertThat(Run.ok(mine.validate()).err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
      Row() Value() then System.gc();                 ¦ can never fire
      Spell() then System.gc();                       ¦ listed under 'diagnoses'
      row : Row() then row.check("uvb.possible");     ¦ gives no outcome
      a : Row() Row(this != a) then a.check("uvb.possible").require(false); ¦ two rows never meet
      """)
    void aRuleThatDoesNothing(String rule, String words) {
        UvbProfile mine = UvbProfile.in(folder);
        Texts.write(folder, "uvb.drl", Texts.read(mine.rules()) + "rule \"idle\" when " + rule + " end\n");
        assertWarned(mine, "uvb.drl: line", "'idle'", words);
    }

    @Test
    void aFractionOfWholeNumbers() {
        UvbProfile mine = UvbProfile.in(folder);
        Texts.edit(
                mine.rules(),
                "Row(has",
                "Row(stepMinutes > -stepMinutes * 1/3, stepMinutes > -6/3, stepMinutes > -1/2.0, has");
        assertThat(Run.ok(mine.validate()).err()).isEmpty();
        Texts.edit(mine.rules(), "-6/3", "-1/2");
        assertWarned(mine, "uvb.drl: line", "Write 1.0/2.");
    }

    @Test
    void aWindowOnNoVariable() {
        UvbProfile mine = UvbProfile.in(folder);
        Texts.edit(mine.profile(), "parameters:", "history: {w: {variable: ubv, window: 1h}}\nparameters:");
        assertWarned(mine, "mine.yaml: line 3", "Did you mean 'uvb'?");
    }

    @Test
    void aSchemeWithoutBlame() {
        UvbProfile mine = UvbProfile.in(folder);
        Texts.edit(mine.profile(), "parameters:", "flags: own\nschemes: {own: [words]}\nparameters:");
        assertWarned(mine, "leaves out the blame step");
        Texts.edit(mine.profile(), "[words]", "[blame, words]");
        assertThat(Run.ok(mine.validate()).err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"endorse", "bsrn", "pvps", "wrdc", "station-climate", "recommended"})
    void builtInProfilesLeaveNoDoubt(String name) {
        assertThat(RuleDoubts.of(Profiles.load(name))).isEmpty();
    }

    @Test
    void aCheckThatTestedNoRowIsNamedWithTheReason() {
        UvbProfile mine = UvbProfile.in(folder);
        assertThat(Run.summary(mine.validate()).get("untested_checks")).isEmpty();
        Texts.edit(mine.rules(), "Row(has", "Row(daily, has");
        assertThat(Run.summary(mine.validate())
                        .at("/untested_checks/uvb.possible")
                        .asText())
                .contains("not meant for a step");
    }
}
