package org.solqc.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.error.Place;
import org.solqc.series.Step;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** Real files of other networks and loggers, given only their position and zone. */
class WildFilesTest {
    /** Two have no header, and one has four pyranometers that it does not tell apart. */
    private static final Set<String> ASKED =
            Set.of("coldeporte.txt.gz", "patras_1min.txt.gz", "scada_alsoenergy.csv.gz");

    private static final Pattern PLACED =
            Pattern.compile("(midas|nsrdb|tmy3|amsterdam|cams|pvgis|smhi|uscrn|arm|abashiri).*");

    private static List<Object> input(String name, JsonNode expected) {
        return List.of(
                Real.data("wild/" + name),
                "--lat",
                expected.get("lat"),
                "--lon",
                expected.get("lon"),
                "--tz",
                expected.get("tz").asText());
    }

    @Test
    void eachIsReadRightlyOrAsksOneQuestionWhoseAnswerWorks() {
        assertThat(Run.json(Texts.read(Real.expected("wild.json"))).properties())
                .hasSize(30)
                .allSatisfy(file -> {
                    String name = file.getKey();
                    JsonNode expected = file.getValue();
                    if (ASKED.contains(name)) {
                        asksForItsGhi(name, expected);
                    } else {
                        givesItsRows(name, expected);
                    }
                });
    }

    private static void givesItsRows(String name, JsonNode expected) {
        List<Map<String, String>> rows = Run.rows("validate", input(name, expected));
        JsonNode read = Run.summary("inspect", input(name, expected));
        assertThat(rows).as(name).hasSize(expected.get("rows").asInt());
        assertThat(rows.get(0))
                .as(name)
                .containsEntry("time", expected.get("first").asText());
        assertThat(read.get("step").asText())
                .as(name)
                .isEqualTo(
                        Step.parse(expected.get("step").asText(), Place.NOWHERE).toString());
        assertThat(expected.get("label").asText())
                .as(name)
                .isIn("unknown", "day", read.get("label").asText());
        expected.get("variables").properties().forEach(variable -> {
            assertThat(read.at("/columns/" + variable.getKey() + "/unit"))
                    .as(name)
                    .isEqualTo(variable.getValue().get("unit"));
            hasValues(rows, variable.getKey(), variable.getValue());
        });
        if (PLACED.matcher(name).matches()) {
            JsonNode alone = Run.summary("validate", Real.data("wild/" + name));
            assertThat(alone.at("/station/lat").asDouble())
                    .as(name)
                    .isCloseTo(expected.get("lat").asDouble(), within(1e-3));
            assertThat(alone.at("/station/lon").asDouble())
                    .as(name)
                    .isCloseTo(expected.get("lon").asDouble(), within(1e-3));
            assertThat(alone.get("first")).as(name).isEqualTo(expected.get("first"));
        }
    }

    private static void asksForItsGhi(String name, JsonNode expected) {
        String question = Run.refusal("validate", input(name, expected));
        JsonNode ghi = expected.at("/variables/ghi");
        assertThat(question).contains("'" + ghi.get("header").asText() + "'");
        assertThat(Run.rows("validate", input(name, expected), Hours.advice(question)))
                .hasSize(expected.get("rows").asInt());
        hasValues(
                Run.rows(
                        "validate",
                        input(name, expected),
                        "--column",
                        "ghi=" + ghi.get("header").asText()),
                "ghi",
                ghi);
    }

    private static void hasValues(List<Map<String, String>> rows, String variable, JsonNode expected) {
        String heading = rows.get(0).containsKey(variable)
                ? variable
                : variable + " [" + expected.get("unit").asText() + "]";
        DoubleSummaryStatistics values = rows.stream()
                .mapToDouble(row -> Csv.number(row, heading))
                .filter(Double::isFinite)
                .summaryStatistics();
        assertThat(values.getAverage())
                .as(expected.toString())
                .isCloseTo(expected.get("mean").asDouble(), within(1e-5));
        assertThat(rows.size() - values.getCount())
                .as(expected.toString())
                .isEqualTo(expected.get("missing").asLong());
    }

    @ParameterizedTest
    @ValueSource(strings = {"endorse", "bsrn"})
    void aMonthAsNetCdfGivesTheCheckCountsOfItsArchive(String profile) {
        assertThat(Run.summary("validate", Real.data("wild/abashiri_cf.nc"), "--profile", profile)
                        .get("checks"))
                .isEqualTo(Run.summary("validate", Real.abashiri(6), "--profile", profile, "--column", "lwd=")
                        .get("checks"));
    }
}
