package org.solqc.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

class RealCountsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "bsrn/abs0623.dat.gz",
                "pangaea/DAA_radiation_2020-01.tab.gz",
                "pangaea/SPO_radiation_2017-04.tab.gz",
                "surfrad/slv16001.dat",
                "csv/dtu_2025_03.csv",
                "dwd/produkt_st_tag_19790101_20220831_05906.txt"
            })
    void countsMatchAnIndependentImplementation(String file) {
        JsonNode expected =
                Run.json(Texts.read(Real.expected("check-counts.json"))).get(file);
        long rows = expected.get("rows").asLong();
        for (String profile : expected.has("bsrn") ? List.of("endorse", "bsrn") : List.of("endorse")) {
            JsonNode summary = Run.summary(
                    "validate", Real.data(file), "--profile", profile, file.contains("dtu") ? Real.DTU : List.of());
            assertThat(summary.get("rows").asLong()).isEqualTo(rows);
            assertThat(expected.get(profile).properties()).isNotEmpty().allSatisfy(check -> {
                for (String outcome : List.of("passed", "failed", "untested")) {
                    assertThat(summary.get("checks")
                                    .get(check.getKey())
                                    .get(outcome)
                                    .asLong())
                            .as("%s %s %s", profile, check.getKey(), outcome)
                            .isCloseTo(check.getValue().get(outcome).asLong(), within(Math.max(3, rows / 2000)));
                }
            });
        }
    }
}
