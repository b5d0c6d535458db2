package org.solqc.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;
import org.solqc.testing.UvbProfile;

/** The slips that people make in a profile or a rule file: each message gives the file, the line and the cure. */
class MistakesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        "uvb.possible");          ¦ "uvb.possible")             ¦ 8 ¦ semicolon
        import org.solqc.facts.*; ¦ // none                     ¦ 6 ¦ import org.solqc.facts.*
        row.value(                ¦ row.valeu(                  ¦ 9 ¦ Did you mean 'value'?
        row.value("uvb")          ¦ uvb                         ¦ 9 ¦ row.value("uvb")
        row.value("uvb")          ¦ row.value("ubv")            ¦ 9 ¦ Did you mean 'uvb'?
        check("uvb.possible")     ¦ check("uvb.posible")        ¦ 8 ¦ Did you mean 'uvb.possible'?
        number("max")             ¦ number("maxi")              ¦ 9 ¦ Did you mean 'max'
        has("uvb"))               ¦ has("uvb")                  ¦ 6 ¦ Add the missing ')'
        has("uvb"))               ¦ has("uvb"), zenit < 80)     ¦ 6 ¦ Did you mean 'zenith'?
        has("uvb"))               ¦ has("uvb"), mu = 0)         ¦ 6 ¦ write ==
        has("uvb"))               ¦ has("uvb") and mu > 0)      ¦ 6 ¦ write a comma
        has("uvb"))               ¦ has(“uvb”))                 ¦ 6 ¦ curly quotes
        : Row(                    ¦ : Rows(                     ¦ 6 ¦ Did you mean 'Row'?
        number("max")             ¦ number("max") * row.mu()^2  ¦ 9 ¦ Math.pow
        number("max")             ¦ number("max") * row.mu      ¦ 9 ¦ row.mu()
        row.value("uvb")          ¦ abs(row.value("uvb"))       ¦ 9 ¦ Math.abs
        atMost                    ¦ between                     ¦ 9 ¦ between takes (number, number, number)
        Check check =             ¦ List all; Check check =     ¦ 8 ¦ import java.util.*
        facts.*;                  ¦ facts.*; import java.util.Lsit; ¦ 2 ¦ no such class
        facts.*;                  ¦ facts.*;\\ndeclare F\\nv : Dubble\\nend ¦ 4 ¦ unknown type 'Dubble'
        facts.*;                  ¦ facts.*;\\nfunction double f(double x) {\\nx = 2 * x\\nreturn x;\\n} ¦ 4 ¦ semicolon
        end                       ¦ // gone                     ¦ 4 ¦ has no 'end'
        then                      ¦ // gone                     ¦ 4 ¦ has no 'then'
        """)
    void inARule(String old, String slip, int line, String cure) {
        UvbProfile mine = UvbProfile.in(folder);
        Texts.edit(mine.rules(), old, slip.replace("\\n", "\n"));
        assertThat(Run.refusal(mine.validate())).contains("uvb.drl: line " + line + ":", cure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        parameters:      ¦ paramters:                        ¦ 3 ¦ Did you mean 'parameters'?
        `  uvb.possible.max` ¦ `\tuvb.possible.max`          ¦ 4 ¦ indent with spaces
        max: 3           ¦ max:3                             ¦ 4 ¦ a space after the colon
        max: 3           ¦ max: 3,5                          ¦ 4 ¦ decimal point
        max: 3           ¦ max: 3 W/m2                       ¦ 4 ¦ no unit
        severity: bad    ¦ severity: error                   ¦ 8 ¦ bad, suspect
        `    severity`   ¦ `   severity`                     ¦ 8 ¦ line up keys
        [uvb.drl]        ¦ [uv.drl]                          ¦ 2 ¦ relative to that profile's folder
        [uvb.drl]        ¦ [uvb.drl                          ¦ 2 ¦ Close the bracket
        extends: base    ¦ extends: bsnr                     ¦ 1 ¦ Did you mean 'bsrn'?
        extends: base    ¦ extends: mine.yaml                ¦ 1 ¦ Remove the circle
        extends: base    ¦ disable: [operator_logs]          ¦ 1 ¦ Did you mean 'operator_log'?
        extends: base    ¦ rules: []                         ¦ 2 ¦ given twice
        `parameters:`    ¦ `parameters:\\n  solar_konstant: 1` ¦ 4 ¦ Did you mean 'solar_constant'?
        """)
    void inAProfile(String old, String slip, int line, String cure) {
        UvbProfile mine = UvbProfile.in(folder);
        Texts.edit(mine.profile(), old, slip.replace("\\n", "\n"));
        assertThat(Run.refusal(mine.validate())).contains("mine.yaml: line " + line + ":", cure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        Check check ¦ if (row.value("uvb") > 3) { throw new IllegalStateException("no"); } Check check ¦ 12:02:00Z ¦ IllegalStateException
        has("uvb")) ¦ has("uvb"), 1 / (int) (value("uvb") - 4) < 5) ¦ 12:02:00Z ¦ by zero
        Check check ¦ if (row.value("uvb") > 3) { update(row); } Check check ¦ 12:02:00Z ¦ never stops firing
        Check check ¦ while (row.value("uvb") > 3 && !Thread.currentThread().isInterrupted()) { Thread.yield(); } Check check ¦ 12:02:00Z ¦ caught in a loop
        """)
    void aRuleThatThrowsOrNeverStopsIsNamedWithItsRow(String old, String slip, String row, String cause) {
        UvbProfile mine = UvbProfile.in(folder);
        Texts.edit(mine.rules(), old, slip);
        assertThat(Run.refusal(mine.validate())).contains("uvb.drl: line 4:", "'uvb.possible'", row, cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "value(\"ghi\") > 1",
                "value(\"ghi\") >= 1",
                "value(\"ghi\") < 1",
                "1 <= value(\"ghi\")",
                "row.value(\"ghi\") > 1",
                "eval(row.value(\"ghi\") > 1)",
                "this.value(\"ghi\") > 1",
                "month == 6 && value(\"ghi\") > 1",
                "month in (1, 2) || value(\"ghi\") > 1",
                "value(\"ghi\") / value(\"uvb\") > 1",
                "mu < value(\"ghi\") || altitude > 3",
                "altitude > number(\"solar_constant\")"
            })
    void aConditionOnAMissingNumberDoesNotHold(String condition) {
        UvbProfile mine = UvbProfile.in(folder);
        Texts.edit(mine.rules(), "has(\"uvb\")", "has(\"uvb\"), " + condition);
        assertThat(Csv.column(Run.rows(mine.validate()), "uvb_flag")).containsOnly("untested");
    }
}
