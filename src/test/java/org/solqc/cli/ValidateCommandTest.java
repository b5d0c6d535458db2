package org.solqc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.testing.Texts;

class ValidateCommandTest {
    private static final Path SAMPLE = Path.of("test-data/station.csv");

    @TempDir
    Path folder;

    @Test
    void withoutDiagnosesAPublishedTableGivesTheSameFlagsAndNothingPassesForHealthy() {
        List<Object> bsrn = List.of("validate", "test-data/station.csv", "--profile", "bsrn");
        Path page = folder.resolve("page.html");

        assertThat(Run.rows(bsrn, "--no-diagnoses")).isEqualTo(Run.rows(bsrn));
        assertThat(Run.summary(bsrn).get("diagnosed").asBoolean()).isTrue();
        assertThat(Run.summary(bsrn).get("diagnoses")).isNotEmpty();
        assertThat(Run.summary(bsrn, "--no-diagnoses").get("diagnosed").asBoolean(true))
                .isFalse();
        assertThat(Run.summary(bsrn, "--no-diagnoses").get("diagnoses")).isEmpty();
        assertThat(Run.ok(bsrn, "--no-diagnoses", "--report", page).out()).contains("were not looked for");
        assertThat(Texts.read(page)).contains("were not looked for").doesNotContain("No fault of the station");
    }

    @Test
    void withoutDiagnosesTheChecksThatTheyMarkAreSaidToBeUntested() {
        assertThat(Run.summary("validate", "test-data/neglected.csv", "--profile", "recommended", "--no-diagnoses")
                        .at("/untested_checks/shading")
                        .asText())
                .contains("none are drawn");
    }

    private Path minutes() {
        return Texts.write(
                folder,
                "in.csv",
                "time,ghi,dni,dhi\n2023-06-01T03:00:00Z,812,700,160\n2023-06-01T03:01:00Z,2400,701,\n");
    }

    private List<Object> atAbashiri() {
        return List.of("validate", minutes(), "--lat", 44.018, "--lon", 144.28, "--profile", "bsrn");
    }

    @Test
    void theFlaggedCsvIsAsDocumented() {
        Run run = Run.ok(atAbashiri(), "-o", "-");
        assertThat(run.out()).isEqualTo("""
                time,ghi,ghi_flag,dni,dni_flag,dhi,dhi_flag,failed
                2023-06-01T03:00:00Z,812,good,700,good,160,good,
                2023-06-01T03:01:00Z,2400,bad,701,good,,missing,ghi.possible ghi.rare
                """);
        assertThat(run.err()).contains("2 rows", "ghi.possible");
    }

    @Test
    void theSummaryCountsAndIsTheSameEveryTime() {
        String text = Run.ok(atAbashiri(), "--summary", "-").out();
        JsonNode summary = Run.json(text);
        assertThat(summary.at("/checks/ghi.rare").toString()).isEqualTo("{\"passed\":1,\"failed\":1,\"untested\":0}");
        assertThat(summary.at("/variables/dhi/missing").asInt()).isEqualTo(1);
        assertThat(summary.get("step").asText()).isEqualTo("PT1M");
        assertThat(Run.ok(atAbashiri(), "--summary", "-").out()).isEqualTo(text);
    }

    @Test
    void aChangedNumberChangesTheFlagsAndTheFingerprint() {
        JsonNode changed = Run.summary(atAbashiri(), "--set", "ghi.possible.offset=1000");
        assertThat(changed.at("/checks/ghi.possible/failed").asInt()).isZero();
        assertThat(changed.at("/profile/sha256"))
                .isNotEqualTo(Run.summary(atAbashiri()).at("/profile/sha256"));
        assertThat(Run.summary(atAbashiri(), "--set", "solar_constant=2000")
                        .at("/checks/ghi.possible/failed")
                        .asInt())
                .isZero();
    }

    @Test
    void failOnSetsTheExitStatus() {
        assertThat(Run.of(atAbashiri(), "--fail-on", "bad").status()).isEqualTo(1);
        assertThat(Run.of(atAbashiri(), "--fail-on", "bad", "--set", "ghi.possible.offset=1000")
                        .status())
                .isZero();
        assertThat(Run.of(atAbashiri(), "--fail-on", "suspect", "--set", "ghi.possible.offset=1000")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void ourOwnOutputReadsBackToItself() {
        Path flagged = folder.resolve("flagged.csv");
        Run.ok("validate", SAMPLE, "-o", flagged);
        assertThat(Run.ok("validate", flagged, "--lat", 46.8, "--lon", 7, "-o", "-")
                        .out())
                .isEqualTo(Texts.read(flagged));
    }

    @Test
    void thePlantedFaultsOfTheSampleAreFound() {
        JsonNode checks = Run.summary("validate", SAMPLE).get("checks");
        assertThat(checks.at("/ghi.extrema/failed").asInt()).isEqualTo(2);
        assertThat(checks.at("/relative_humidity.extrema/failed").asInt()).isEqualTo(6);
        assertThat(checks.at("/temp_air.flat/failed").asInt()).isBetween(421, 430);
    }

    @Test
    void cleanBlanksBadValuesAndJsonLinesHoldTheSameRows() {
        Run.ok(atAbashiri(), "-o", folder.resolve("out.jsonl"), "--clean", folder.resolve("clean.csv"));
        assertThat(Texts.read(folder.resolve("clean.csv")))
                .isEqualTo("time,ghi,dni,dhi\n2023-06-01T03:00:00Z,812,700,160\n2023-06-01T03:01:00Z,,701,\n");
        JsonNode second = Run.json(
                Texts.read(folder.resolve("out.jsonl")).lines().toList().get(1));
        assertThat(second.get("ghi").asInt()).isEqualTo(2400);
        assertThat(second.get("dhi").isNull()).isTrue();
        assertThat(second.get("failed").toString()).isEqualTo("[\"ghi.possible\",\"ghi.rare\"]");
    }

    @Test
    void outputNeverReplacesAnInput() {
        assertThat(Run.refusal(atAbashiri(), "-o", folder.resolve("./in.csv"))).contains("is an input");
        assertThat(Texts.read(folder.resolve("in.csv"))).startsWith("time,ghi,dni");
    }

    @Test
    void aRefusedRunLeavesEarlierOutputAlone() {
        Path out = Texts.write(folder, "out.csv", "earlier");
        assertThat(Run.refusal("validate", minutes(), "-o", out, "--summary", folder.resolve("s.json")))
                .contains("--lat");
        assertThat(Texts.list(folder)).containsExactly(folder.resolve("in.csv"), out);
        assertThat(Texts.read(out)).isEqualTo("earlier");
    }

    @ParameterizedTest
    @CsvSource({
        "--profil,x,Did you mean '--profile'",
        "--profile,bsnr,Did you mean 'bsrn'",
        "--set,ghi.rare.ofset=1,Did you mean 'ghi.rare.offset'",
        "--flags,word,Did you mean 'words'",
        "--lat,95,out of range",
        "--tz,Mars,unknown time zone",
        "--unit,ghi=K,not a unit of ghi"
    })
    void aWrongOptionIsNamedWithItsRemedy(String option, String value, String message) {
        assertThat(Run.refusal(atAbashiri(), option, value)).contains(message);
    }
}
