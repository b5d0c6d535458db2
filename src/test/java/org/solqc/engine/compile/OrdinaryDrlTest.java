package org.solqc.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.testing.FastPath;

/** DRL's attributes, actions and declarations work as in Drools, on each row by itself. See {@link RuleFixture} for the rows. */
class OrdinaryDrlTest {
    private static final String HIGH = " when row : Row(value(\"ghi\") > 50) then ";
    private static final String PRESENT = " when row : Row(has(\"ghi\")) then ";
    private static final String FAIL_A = " row.check(\"a\").require(false); ";
    private static final String FAIL_B = " row.check(\"b\").require(false); ";
    private static final String RULE_B = "\nrule b" + PRESENT + FAIL_B + "end";

    @TempDir
    Path folder;

    static Stream<Arguments> ruleFiles() {
        return Stream.of(
                Arguments.of(
                        ".ff..",
                        "f...f",
                        "rule a salience 10 activation-group \"g\"" + HIGH + FAIL_A
                                + "end\nrule b activation-group \"g\"" + PRESENT + FAIL_B + "end"),
                Arguments.of(".ff..", "fff.f", "rule a lock-on-active true" + HIGH + FAIL_A + "end" + RULE_B),
                Arguments.of(
                        ".ff..",
                        ".ff..",
                        "rule a" + HIGH + FAIL_A + "drools.setFocus(\"later\"); end\nrule b agenda-group \"later\""
                                + PRESENT + FAIL_B + "end"),
                Arguments.of(".ff..", "f...f", "rule a salience 5" + HIGH + FAIL_A + "delete(row); end" + RULE_B),
                Arguments.of(".ff..", "f...f", "rule a salience 5" + HIGH + FAIL_A + "drools.halt(); end" + RULE_B),
                Arguments.of(".ff..", "fff.f", "rule a no-loop" + HIGH + FAIL_A + "update(row); end" + RULE_B),
                Arguments.of(".....", "fff.f", "rule a enabled false" + HIGH + FAIL_A + "end" + RULE_B),
                Arguments.of(
                        ".ff..", "fff.f", "rule a salience((int) row.value(\"ghi\"))" + HIGH + FAIL_A + "end" + RULE_B),
                Arguments.of(".ff..", "fff.f", "rule a dialect \"mvel\"" + HIGH + FAIL_A + "end" + RULE_B),
                Arguments.of(".ff..", "fff.f", "dialect \"mvel\"\nrule a" + HIGH + FAIL_A + "end" + RULE_B),
                Arguments.of(
                        ".ff..",
                        "..f..",
                        "rule a" + HIGH + FAIL_A
                                + "end\nrule b extends a when Row(this == row, value(\"dhi\") > 0) then" + FAIL_B
                                + "end"),
                Arguments.of(
                        ".ff..",
                        ".ff..",
                        "declare Bright\n level : double\nend\nrule a" + HIGH + FAIL_A
                                + "insert(new Bright(1)); end\nrule b when Bright() row : Row() then" + FAIL_B + "end"),
                Arguments.of(
                        ".ff..",
                        ".ff..",
                        "rule a" + HIGH + FAIL_A
                                + "insertLogical(\"bright\"); end\nrule b when String() row : Row() then" + FAIL_B
                                + "end"),
                Arguments.of(
                        ".....",
                        ".ff..",
                        "rule a when Dataset() then insert(50.0); end\nrule b when $limit : Double() row : Row(value(\"ghi\") >= $limit) then"
                                + FAIL_B + "end"),
                Arguments.of(
                        ".ff..",
                        "fff.f",
                        "query bright(Row r) r := Row(value(\"ghi\") >= 50) end\nrule a when row : Row() bright(row;) then"
                                + FAIL_A + "end" + RULE_B),
                Arguments.of(
                        ".ff..",
                        "fffff",
                        "rule a when row : Row() if (value(\"ghi\") >= 50) do[high] then" + FAIL_B + "then[high]"
                                + FAIL_A + "end"),
                Arguments.of(
                        "..f..",
                        "fff.f",
                        "rule a" + HIGH + "if (row.value(\"ghi\") < 100) { return; }" + FAIL_A + "end" + RULE_B),
                Arguments.of(
                        ".ff..",
                        "fff.f",
                        "rule a" + HIGH + "try {" + FAIL_A + "} finally { String end = \"then\"; } // no end here\nend"
                                + RULE_B),
                Arguments.of(
                        ".ff..",
                        "fff.f",
                        "import org.kie.api.definition.rule.Rule;\nrule a" + HIGH
                                + "\nRule me = drools.getRule();\nrow.check(me.getName()).require(false);\nend"
                                + RULE_B),
                Arguments.of(
                        ".ff..",
                        "fff.f",
                        "rule a" + HIGH + "\nString rule;\nrule = \"a\";\nrow.check(rule).require(false);\nend"
                                + RULE_B),
                Arguments.of(
                        ".ff..",
                        "fff.f",
                        "rule a when row : Row($höhe : value(\"ghi\")) then row.check(\"a\").note(\"größer\").atMost($höhe, 50); end"
                                + RULE_B),
                Arguments.of(
                        ".ff..",
                        "fff.f",
                        "rule a" + HIGH + "char quote = '\"'; int bits = row.month() ^ 1;" + FAIL_A + "end" + RULE_B),
                Arguments.of(
                        ".ff..",
                        "fff.f",
                        "function boolean has(String text) { return true; }\nrule a" + HIGH + "if (has(\"any\")) {"
                                + FAIL_A + "} end" + RULE_B.replace("has(", "this.has(")),
                Arguments.of(
                        ".ff..",
                        ".ff..",
                        "global java.util.List seen;\nrule a salience 5" + HIGH + FAIL_A
                                + "drools.getKieRuntime().setGlobal(\"seen\", java.util.List.of()); end\nrule b"
                                + PRESENT + "if (seen != null) {" + FAIL_B + "} end"));
    }

    @ParameterizedTest
    @MethodSource("ruleFiles")
    void equalRowsGetEqualFlagsWhereverTheyStand(String a, String b, String rules) {
        assertThat(RuleFixture.of(folder, rules, List.of("a", "b")).failures())
                .containsEntry("a", RuleFixture.everywhere(a))
                .containsEntry("b", RuleFixture.everywhere(b));
    }

    @Test
    void aRuleThatJoinsTheDatasetToRowsWarnsOnceForEachText() {
        RuleFixture fixture = RuleFixture.of(
                folder,
                "rule a when data : Dataset() row : Row(value(\"ghi\") > 50) then data.warn(\"ghi of \" + row.value(\"ghi\"));"
                        + FAIL_A + "end\nrule b when data : Dataset() then data.warn(\"once\"); end",
                List.of("a"));
        assertThat(Run.summary(fixture.validate()).get("warnings"))
                .map(JsonNode::asText)
                .containsExactly("ghi of 200.0", "ghi of 75.0", "once");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            timer(int: 5s) |                          | the computer's clock
                           | double limit = 10^2;     | Math.pow
            """)
    void whatWouldSilentlyMeanSomethingElseIsRefused(String attribute, String statement, String reason) {
        RuleFixture fixture = RuleFixture.of(
                folder,
                "rule a " + Objects.toString(attribute, "") + HIGH + Objects.toString(statement, "") + FAIL_A + "end",
                List.of("a"));
        assertThat(Run.refusal(fixture.validate())).contains("r.drl: line 3:", reason);
    }

    @Test
    void ofTwoRulesThatFailOneCheckTheOneWrittenLastExplainsIt() {
        RuleFixture fixture = RuleFixture.of(
                folder,
                "rule first no-loop" + HIGH
                        + "row.check(\"a\").note(\"early\").require(false); end\nrule second salience 9" + HIGH
                        + "row.check(\"a\").note(\"late\").require(false); end",
                List.of("a"));
        List<Object> explain = List.of("explain", fixture.validate().subList(1, 8), "--at", "2023-06-01T08:01Z");
        assertThat(Run.ok(explain).out())
                .contains("late")
                .isEqualTo(FastPath.off(() -> Run.ok(explain).out()));
    }
}
