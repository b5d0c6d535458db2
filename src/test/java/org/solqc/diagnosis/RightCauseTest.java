package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** Real faults that look like others, and healthy weather that looks like a fault. They are model-labelled from plots. */
class RightCauseTest {
    private static final List<String> CACHOEIRA = List.of("--lat", "-22.6896", "--lon", "-45.0062", "--alt", "574");
    private static final List<String> MANNHEIM = List.of("--lat", "49.509", "--lon", "8.554", "--alt", "96");
    private static final List<String> RECOMMENDED = List.of("--profile", "recommended");
    private static final String LASTING =
            "tilt|drift|calibration_step|soiling|unexplained|low_sensitivity|erratic|sticking";

    @TempDir
    Path folder;

    private static JsonNode summary(Object... input) {
        return Run.summary("validate", List.of(input), RECOMMENDED);
    }

    private static List<JsonNode> found(JsonNode summary, String kinds) {
        return summary.get("diagnoses")
                .valueStream()
                .filter(each -> each.get("kind").asText().matches(kinds))
                .toList();
    }

    /** Such as "ghi dni 2017-02-24 2017-02-27". */
    private static String brief(JsonNode found) {
        return Stream.concat(
                        found.get("variables").valueStream(),
                        found.get("period").valueStream())
                .map(JsonNode::asText)
                .collect(Collectors.joining(" "));
    }

    private static Path cachoeira(int month) {
        return Real.data("sonda/CPA17%02dED.csv.gz".formatted(month));
    }

    @Test
    void aLeakingShadeBallIsNoTiltAndASkylineNoPole() {
        JsonNode year = summary(Texts.list(Real.data("sonda")), CACHOEIRA);
        assertThat(found(year, LASTING + "|interpolated|night_offset")).isEmpty();
        assertThat(found(year, "shade_ball_off"))
                .map(RightCauseTest::brief)
                .containsExactly("dhi 2017-03-11 2017-07-12");
        assertThat(found(year, "shading"))
                .filteredOn(shadow -> shadow.get("azimuth").asDouble() > 180)
                .singleElement()
                .satisfies(skyline -> {
                    assertThat(skyline.get("elevation").asDouble()).isCloseTo(10, within(3.0));
                    assertThat(skyline.get("width").asDouble()).isGreaterThan(10);
                });
    }

    @Test
    void aMonthOfThatLeakFlagsDhiAndSparesGhi() {
        JsonNode june = summary(cachoeira(6), CACHOEIRA);
        assertThat(found(june, LASTING + "|shade_ball_off"))
                .map(RightCauseTest::brief)
                .containsExactly("dhi 2017-06-01 2017-06-30");
        assertThat(june.at("/variables/dhi/bad").asInt()).isGreaterThan(6000);
        assertThat(june.at("/variables/ghi/suspect").asInt()).isLessThan(1000);
    }

    @Test
    void humpsInTheCourseOfTheDayAreNoTilt() {
        assertThat(found(summary(cachoeira(10), cachoeira(11), cachoeira(12), CACHOEIRA), LASTING))
                .isEmpty();
    }

    @Test
    void aLoggerThatBreaksIsOneFaultOfItsOwnDays() {
        assertThat(found(summary(cachoeira(2), CACHOEIRA), LASTING + "|dead_sensor|night_offset"))
                .map(RightCauseTest::brief)
                .containsExactly("dhi dni ghi lwd 2017-02-24 2017-02-27");
        assertThat(Run.rows("validate", cachoeira(2), CACHOEIRA, RECOMMENDED))
                .filteredOn(row -> row.get("time").matches("2017-02-2[567].*"))
                .flatMap(row -> List.of(row.get("ghi_flag"), row.get("dni_flag"), row.get("dhi_flag")))
                .containsOnly("bad", "missing");
    }

    @Test
    void aCosineErrorIsNoDrift() {
        JsonNode hanford = summary(Texts.list(Real.data("hanford")));
        assertThat(found(hanford, LASTING)).isEmpty();
        assertThat(found(hanford, "closure_bias"))
                .isNotEmpty()
                .allMatch(bias -> bias.get("remedy").asText().contains("cosine"));
    }

    @Test
    void aZeroThatRisesIsNoStep() {
        JsonNode march = summary(Real.data("lyngby/dtu_2015_03.csv.gz"), Real.DTU);
        assertThat(found(march, "calibration_step")).isEmpty();
        assertThat(found(march, "night_offset")).map(RightCauseTest::brief).contains("ghi 2015-03-23 2015-04-01");
    }

    @Test
    void frostOnTwoInstrumentsIsNamedOnBoth() {
        assertThat(found(summary(Real.data("lyngby/dtu_2016_11.csv.gz"), Real.DTU), "dew_or_frost"))
                .map(RightCauseTest::brief)
                .contains("ghi 2016-11-12 2016-11-12", "dni 2016-11-12 2016-11-12");
    }

    private Map<String, JsonNode> withNeighbours(String... codes) {
        Path network = Texts.write(
                folder,
                "network.yaml",
                Stream.of(codes)
                        .map(code -> "  - {name: %s, files: '%s/*'}\n"
                                .formatted(code, Real.data("stations/" + code).toAbsolutePath()))
                        .collect(Collectors.joining("", "profile: recommended\nneighbours: 4\nstations:\n", "")));
        Run.ok("network", network, "-o", folder.resolve("out"));
        return Stream.of(codes)
                .collect(Collectors.toMap(
                        code -> code, code -> Run.json(Texts.read(folder.resolve("out/" + code + ".json")))));
    }

    @Test
    void afternoonCloudIsNoTiltAndShowersFlagLittle() {
        assertThat(withNeighbours("A001", "A042", "A045", "A046", "A047").values())
                .allSatisfy(station -> {
                    assertThat(found(station, LASTING)).isEmpty();
                    assertThat(station.at("/checks/reference/failed").asDouble())
                            .isLessThan(0.005
                                    * station.at("/checks/reference/passed").asDouble());
                });
    }

    @Test
    void aStationThatLeansDoesNotMakeItsNeighboursLean() {
        withNeighbours("A601", "A602", "A603", "A621", "A627", "A636", "A652")
                .forEach((code, station) -> assertThat(found(station, "tilt"))
                        .as(code)
                        .map(tilt -> brief(tilt) + " " + tilt.get("towards").asInt())
                        .isEqualTo(code.equals("A621") ? List.of("ghi 2022-02-05 2022-06-05 90") : List.of()));
    }

    @ParameterizedTest
    @CsvSource({"260, 52.099, 5.177", "269, 52.458, 5.520", "348, 51.970, 4.926", "356, 51.859, 5.146"})
    void dullDutchSummersAreNoLoss(String station, double lat, double lon) {
        assertThat(found(summary(Real.data("knmi/etmgeg_" + station + ".txt.gz"), "--lat", lat, "--lon", lon), LASTING))
                .isEmpty();
    }

    @Test
    void renosSlideIsFound() {
        assertThat(found(
                        summary(Real.data("daily/reno.csv"), "--lat", 39.5031, "--lon", -119.7378, "--alt", 1338),
                        LASTING))
                .map(RightCauseTest::brief)
                .anyMatch(period -> period.startsWith("ghi 2017"))
                .noneMatch(period -> period.matches("ghi 201[0-3].*"));
    }

    @ParameterizedTest
    @CsvSource({"stundenwerte_ST_05906_row.zip, end", "produkt_st_tag_19790101_20220831_05906.txt, start"})
    void mannheimIsHealthyUntilItLosesAFifthOverTwoYears(String file, String label) {
        Path summary = folder.resolve("summary.json");
        List<Map<String, String>> rows =
                Run.rows("validate", Real.data("dwd/" + file), MANNHEIM, RECOMMENDED, "--summary", summary);
        assertThat(found(Run.json(Texts.read(summary)), LASTING + "|shading")).isEmpty();

        long start = LocalDate.parse("1993-06-01").toEpochDay();
        Predicate<Map<String, String>> kept = row ->
                row.get("time").startsWith("199") && !row.get("ghi [J/cm2]").isEmpty();
        String planted = rows.stream()
                .filter(kept)
                .map(row -> {
                    double gone =
                            (LocalDate.parse(row.get("time").substring(0, 10)).toEpochDay() - start) / 730.0;
                    double factor = gone < 0 || gone > 1 ? 1 : 1 - 0.2 * gone;
                    return row.get("time") + "," + Math.round(factor * Csv.number(row, "ghi [J/cm2]"));
                })
                .collect(Collectors.joining("\n", "time,ghi [J/cm2]\n", "\n"));
        assertThat(found(summary(Texts.write(folder, "planted.csv", planted), MANNHEIM, "--label", label), LASTING))
                .map(RightCauseTest::brief)
                .singleElement()
                .asString()
                .matches("ghi 1994\\S* 1995-0[56].*");
    }
}
