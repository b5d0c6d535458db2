package org.solqc.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.solqc.Validator;
import org.solqc.input.Input;
import org.solqc.series.Observation;
import org.solqc.series.Outcome;

/** A name in a rule stands for the number that its place and its date give it. */
class ParameterNamesTest {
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
}
