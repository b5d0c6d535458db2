package org.solqc.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.testing.Texts;

class OwnVariablesTest {
    @TempDir
    Path folder;

    private List<Object> validate(String header, String value, String profile) {
        return List.of(
                "validate",
                Texts.write(
                        folder,
                        "in.csv",
                        "time,ghi," + header + "\n2023-06-01T12:00Z,800," + value + "\n2023-06-01T12:01Z,800," + value
                                + "\n"),
                "--lat",
                45,
                "--lon",
                0,
                "--profile",
                Texts.write(folder, "p.yaml", "extends: bsrn\n" + profile));
    }

    @Test
    void aSecondSensorHasTheUnitsAndChecksOfTheFirst() {
        assertThat(Run.rows(validate("ghi2 [kW/m2]", "2.5", "variables: {ghi2: {like: ghi}}"))
                        .get(0))
                .containsEntry("ghi_flag", "good")
                .containsEntry("ghi2_flag", "bad")
                .containsEntry("failed", "ghi2.possible ghi2.rare");
    }

    @Test
    void aSecondSensorCanHaveItsOwnLimit() {
        assertThat(Run.rows(validate(
                                "ghi2", "800", "variables: {ghi2: {like: ghi}}\nparameters: {ghi2.rare.factor: 0.5}"))
                        .get(0))
                .containsEntry("ghi_flag", "good")
                .containsEntry("ghi2_flag", "suspect");
    }

    private String rainCheck(String declaration) {
        Texts.write(
                folder,
                "rain.drl",
                "package p;\nimport org.solqc.facts.*;\nrule \"rain\" when row : Row() then row.check(\"rain.max\").between(row.value(\"rain\"), 25.3, 25.5); end");
        return "rules: [rain.drl]\nchecks: {rain.max: {variables: [rain], severity: bad}}\n" + declaration;
    }

    @Test
    void aDeclaredUnitIsConvertedOrRefused() {
        String profile = rainCheck("variables: {rain: {unit: mm}}");
        assertThat(Run.rows(validate("rain [in]", "1", profile)).get(0)).containsEntry("rain_flag", "good");
        assertThat(Run.refusal(validate("rain [hPa]", "1", profile))).contains("in.csv", "hPa", "mm");
    }

    @Test
    void anUndeclaredUnitDrawsAWarning() {
        assertThat(Run.ok(validate("rain [in]", "1", rainCheck(""))).err()).contains("warning", "rain", "variables");
        assertThat(Run.ok(validate("rain", "1", rainCheck(""))).err()).isEmpty();
    }

    @Test
    void textGoesThroughToTheOutput() {
        assertThat(Run.rows(validate("status", "\"fan, off\"", "variables: {status: {text: true}}"))
                        .get(0))
                .containsEntry("status", "fan, off")
                .doesNotContainKey("status_flag");
    }

    @Test
    void aSlipInADeclarationIsNamed() {
        assertThat(Run.refusal(validate("ghi2", "1", "variables: {ghi2: {like: gih}}")))
                .contains("p.yaml: line 2", "ghi");
    }

    @Test
    void aLimitWithoutADefaultTestsNothingBeforeItsFirstDate() {
        assertThat(Run.summary(validate("ghi2", "1", "parameters: {ghi.rare.factor: {2024-03-01: 1}}"))
                        .at("/untested_checks/ghi.rare")
                        .asText())
                .isEqualTo("ghi.rare.factor is set only from 2024-03-01");
    }

    @Test
    void totalsSayThatTheyLeaveOutASecondSensor() {
        List<Object> validate = validate("ghi2", "800", "variables: {ghi2: {like: ghi}}");
        assertThat(Run.ok("totals", validate.subList(1, validate.size()), "--period", "day")
                        .err())
                .contains("ghi2 is not totalled");
    }
}
