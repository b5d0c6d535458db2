package org.solqc.correct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.diagnosis.FaultTrial;
import org.solqc.samples.Sky;
import org.solqc.samples.StationFault;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** Corrections for faults planted in a real year, and for real faults. */
class RealProposalsTest {
    private static final List<String> THREE = List.of("ghi", "dni", "dhi");
    private static FaultTrial.Site minutes;

    @TempDir
    Path folder;

    private static FaultTrial.Site abashiri(int stepMinutes) {
        minutes = minutes == null ? CorrectionTrial.averaged(FaultTrial.Site.abashiri(), 5) : minutes;
        return CorrectionTrial.averaged(minutes, stepMinutes / 5);
    }

    @AfterAll
    static void forget() {
        minutes = null;
    }

    @ParameterizedTest
    @CsvSource({"GHI_STEP, 1.5", "DNI_STEP, 1.5", "DHI_STEP, 1.5", "DRIFT, 2.5"})
    void eachMonthsSumComesNearTheTruthAndNoOtherSensorIsTouched(StationFault fault, double percent) {
        FaultTrial.Site site = abashiri(5);
        CorrectionTrial trial = new CorrectionTrial(
                site, THREE, rows -> fault.plantIn(new Sky(rows, site.position(), 1)), input -> input, folder);
        assertThat(trial.worstMonth(fault.variable)).as("%s", trial.proposed).isLessThan(percent);
        assertThat(trial.proposed).isNotEmpty().allMatch(entry -> entry.startsWith(fault.variable + " times"));
        assertThat(trial.proposedAgain).isEmpty();
    }

    /** A cleaning in a cloudy week cannot be dated, so dirt misses the 1.5 % of a step in about one month of 25. */
    @Test
    void dirtIsMadeGoodNearlyAsWell() {
        FaultTrial.Site site = abashiri(5);
        CorrectionTrial trial = new CorrectionTrial(
                site,
                THREE,
                rows -> StationFault.SOILING.plantIn(new Sky(rows, site.position(), 1)),
                input -> input,
                folder);
        assertThat(trial.worstMonth("dni")).isLessThan(2);
        assertThat(trial.errorOfSum("dni", time -> true)).isLessThan(1);
        assertThat(trial.proposed).isNotEmpty().allMatch(entry -> entry.startsWith("dni times"));
        assertThat(trial.proposedAgain).isEmpty();
    }

    @Test
    void aDriftingClockKeepsUnderAThirdOfItsError() {
        FaultTrial.Site site = abashiri(5).days(100, 190);
        CorrectionTrial trial = new CorrectionTrial(
                site,
                THREE,
                rows -> StationFault.CLOCK_DRIFT.plantIn(new Sky(rows, site.position(), 1)),
                input -> input,
                folder);
        assertThat(trial.errorLeft()).isLessThan(1 / 3.0);
        assertThat(trial.proposedAgain).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.72, 0.55})
    void aLossOfHourlyGhiAloneIsMadeGood(double factor) {
        CorrectionTrial trial = new CorrectionTrial(
                abashiri(60),
                List.of("ghi"),
                CorrectionTrial.scaling("ghi", factor, "2023-05-15", "2030-01-01"),
                input -> input,
                folder);
        assertThat(trial.errorOfSum("ghi", time -> time.isAfter(Instant.parse("2023-05-16T00:00:00Z"))))
                .isLessThan(3);
    }

    @Test
    void healthyStationsGetNone() {
        assertThat(Run.summary("correct", Real.abashiriYear()).get("proposals")).isEmpty();
        assertThat(Run.summary(
                                "correct",
                                Real.data("knmi/etmgeg_260.txt.gz"),
                                Real.DE_BILT,
                                "--reference",
                                Real.data("knmi/etmgeg_348.txt.gz"))
                        .findValues("corrections"))
                .allMatch(JsonNode::isEmpty);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A312", "A342", "A346", "A416"})
    void atAFaultyStationNoHealthyMonthMoves(String name) {
        List<Path> files = Texts.list(Real.data("stations/" + name));
        Path station = folder.resolve("station.yaml");
        Run.ok("correct", files, "-o", station);
        JsonNode healthy = Run.json(Texts.read(Real.expected("stations.json"))).at("/" + name + "/healthy/ghi");
        JsonNode months = Run.summary("validate", files, "--station", station, "--no-diagnoses")
                .path("corrected_months");
        assertThat(months).isNotEmpty();
        for (JsonNode month : months) {
            String time = month.get("month").asText();
            for (JsonNode period : healthy) {
                if (month.get("variable").asText().equals("ghi")
                        && period.get(0).asText().compareTo(time) <= 0
                        && time.compareTo(period.get(1).asText()) <= 0) {
                    assertThat(month.get("corrected").asDouble())
                            .as(time)
                            .isCloseTo(month.get("raw").asDouble(), withinPercentage(2));
                }
            }
        }
    }
}
