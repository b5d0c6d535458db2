package org.solqc.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.solqc.Validator;
import org.solqc.input.Input;
import org.solqc.series.Observation;
import org.solqc.series.Outcome;

/** Rules whose names the fast path numbers mean what they say. */
class NumberedNamesTest {
    private static List<Outcome> outcomes(String moreParameters, String rules) {
        List<Outcome> outcomes = new ArrayList<>();
        Validator.fromText("rules: [r.drl]\nparameters: {mine.max: {default: 5, 2023-01-02: 50}" + moreParameters
                        + "}\nchecks: {mine: {variables: [temp_air], severity: bad}}\n")
                .file("r.drl", "package r;\nimport org.solqc.facts.*;\n" + rules)
                .build()
                .validate(
                        Input.rows(Stream.of("2023-01-01T12:00:00Z", "2023-01-02T12:00:00Z")
                                        .map(time -> Observation.at(Instant.parse(time))
                                                .with("temp_air", 20))
                                        .toList())
                                .step("1h")
                                .tz("UTC"),
                        row -> outcomes.add(row.findings().stream()
                                .filter(finding -> finding.check().equals("mine"))
                                .findFirst()
                                .orElseThrow()
                                .outcome()));
        return outcomes;
    }

    @Test
    void oneNameMayMeanAnotherNumberToTheRowToTheCheckAndOnAnotherDate() {
        assertThat(
                        outcomes(
                                ", max: 1",
                                "rule a when row : Row(value(\"temp_air\") > number(\"max\")) then row.check(\"mine\").atMost(row.value(\"temp_air\"), row.check(\"mine\").number(\"max\")); end"))
                .containsExactly(Outcome.FAILED, Outcome.PASSED);
    }

    @Test
    void aClassOfTheRulesOwnMayHaveAMethodOfTheSameName() {
        assertThat(
                        outcomes(
                                "",
                                "function double own() { class Table { double value(String name) { return name.length(); } } return new Table().value(\"ghi\"); }\n"
                                        + "rule a when row : Row() then row.check(\"mine\").require(row.check(\"mine\").number(\"max\") > 0 && own() == 3 && row.has(\"temp_air\")); end"))
                .containsOnly(Outcome.PASSED);
    }

    @Test
    void thereMayBeMoreNamesThanNumbers() {
        String sum = IntStream.range(0, 450)
                .mapToObj(i -> "n += row.number(\"p" + i + "\");\n")
                .collect(Collectors.joining());
        assertThat(
                        outcomes(
                                IntStream.range(0, 450)
                                        .mapToObj(i -> ", p" + i + ": " + i)
                                        .collect(Collectors.joining()),
                                "rule a when row : Row() then double n = 0;\n" + sum
                                        + "row.check(\"mine\").require(row.check(\"mine\").number(\"max\") > 0 && n == 449 * 225 && row.has(\"temp_air\")); end"))
                .containsOnly(Outcome.PASSED);
    }
}
