package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** Four of KNMI's stations from 2008 to 2019, each held against the other three. */
class NeighboursTest {
    private static final Map<String, String> POSITIONS = Map.of(
            "260", "lat: 52.099, lon: 5.177",
            "269", "lat: 52.458, lon: 5.520",
            "348", "lat: 51.970, lon: 4.926",
            "356", "lat: 51.859, lon: 5.146");
    private static final Map<String, List<Map<String, String>>> DAYS = new HashMap<>();

    @TempDir
    Path folder;

    @AfterAll
    static void forget() {
        DAYS.clear();
    }

    private static List<Map<String, String>> daysOf(String station) {
        return DAYS.computeIfAbsent(
                station,
                key ->
                        Run.rows("validate", Real.data("knmi/etmgeg_" + station + ".txt.gz"), "--lat", 52, "--lon", 5)
                                .stream()
                                .filter(row -> row.get("time").matches("20(0[89]|1).*"))
                                .toList());
    }

    /** Runs the network, with one station's values multiplied by a factor that goes by the date. */
    private void run(String changed, ToDoubleFunction<LocalDate> factor) {
        StringBuilder network = new StringBuilder("profile: recommended\nneighbours: 3\nstations:\n");
        POSITIONS.forEach((station, position) -> {
            network.append("  - {name: s" + station + ", files: " + station + ".csv, " + position + "}\n");
            Texts.write(
                    folder,
                    station + ".csv",
                    daysOf(station).stream()
                            .map(row -> row.get("time") + ","
                                    + Math.round(Csv.number(row, "ghi [J/cm2]")
                                            * (station.equals(changed)
                                                    ? factor.applyAsDouble(LocalDate.parse(row.get("time")))
                                                    : 1)))
                            .collect(Collectors.joining("\n", "date,ghi [J/cm2]\n", "\n")));
        });
        Run.ok("network", Texts.write(folder, "network.yaml", network.toString()), "-o", folder.resolve("out"));
    }

    private JsonNode diagnosesOf(String station) {
        return Run.json(Texts.read(folder.resolve("out/s" + station + ".json"))).get("diagnoses");
    }

    @ParameterizedTest
    @CsvSource({"260, 2014-01-01, 0.92", "269, 2012-06-01, 1.08", "348, 2016-04-01, 1.08", "356, 2010-09-01, 0.92"})
    void aStepIsNamedForItsOwnStationAlone(String station, LocalDate date, double factor) {
        run(station, day -> day.isBefore(date) ? 1 : factor);

        assertThat(diagnosesOf(station)).singleElement().satisfies(found -> {
            assertThat(found.get("kind").asText()).isEqualTo("calibration_step");
            assertThat(LocalDate.parse(found.at("/period/start").asText()))
                    .isBetween(date.minusMonths(6), date.plusMonths(6));
            assertThat(found.get("factor").asDouble()).isCloseTo(factor, within(0.025));
        });
        assertThat(POSITIONS.keySet())
                .filteredOn(other -> !other.equals(station))
                .allSatisfy(other -> assertThat(diagnosesOf(other)).isEmpty());
    }

    /** Lelystad (269) is 50 km from the others, so a cloudy day there can be that much darker by itself. */
    @ParameterizedTest
    @CsvSource({"260, 1", "348, 1", "269, 0.9"})
    void aSummerDayCutToAThirdIsFlaggedAndFewOthersAre(String station, double share) {
        Predicate<LocalDate> cut = day -> day.getMonthValue() == 7 && day.getDayOfMonth() == 10;
        run(station, day -> cut.test(day) ? 1 / 3.0 : 1);

        for (String each : POSITIONS.keySet()) {
            Map<Boolean, Double> flagged = Csv.read(folder.resolve("out/s" + each + ".csv")).stream()
                    .collect(Collectors.partitioningBy(
                            row -> each.equals(station) && cut.test(LocalDate.parse(row.get("time"))),
                            Collectors.averagingInt(row -> row.get("ghi_flag").equals("good") ? 0 : 1)));
            assertThat(flagged.get(true)).isGreaterThanOrEqualTo(each.equals(station) ? share : 0);
            assertThat(flagged.get(false)).isLessThan(0.01);
            assertThat(diagnosesOf(each)).isEmpty();
        }
    }
}
