package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.input.Input;
import org.solqc.series.Diagnosis;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** Five years of hours from 40 of INMET's stations, against faults that were model-labelled by the month. */
class OrdinaryStationsTest {
    private static final Map<String, String> KINDS = Map.of(
            "low", "low_sensitivity|dead_sensor",
            "erratic", "erratic|dead_sensor",
            "broken", "erratic|dead_sensor",
            "stuck", "sticking|dead_sensor",
            "shading", "shading",
            "tilt", "tilt",
            "clock", "clock_.*");
    private static final List<Station> STATIONS = new ArrayList<>();

    /** With the count of values, and of flagged ones, by variable and month. */
    private record Station(String code, JsonNode labels, List<Diagnosis> diagnoses, Map<String, int[]> counts) {
        static Station of(String code, JsonNode labels) {
            Map<String, int[]> counts = new HashMap<>();
            List<Path> files = Texts.list(Real.data("stations/" + code));
            List<Diagnosis> diagnoses = Validator.of("recommended")
                    .validate(Input.files(files), row -> {
                        String month = row.time().toString().substring(0, 7);
                        for (String variable :
                                List.of("ghi", "temp_air", "relative_humidity", "wind_speed", "pressure")) {
                            if (!Double.isNaN(row.value(variable))) {
                                int[] count = counts.computeIfAbsent(variable + month, key -> new int[2]);
                                count[0]++;
                                count[1] += FaultTrial.isFlagged(row, variable) ? 1 : 0;
                            }
                        }
                    })
                    .diagnoses();
            return new Station(code, labels, diagnoses, counts);
        }

        double flaggedShare(String variable, Set<YearMonth> months) {
            List<int[]> among = months.stream()
                    .map(month -> counts.getOrDefault(variable + month, new int[2]))
                    .toList();
            return (double) among.stream().mapToInt(count -> count[1]).sum()
                    / among.stream().mapToInt(count -> count[0]).sum();
        }

        Set<YearMonth> healthy(String variable) {
            return months(labels.get("healthy").path(variable));
        }

        boolean names(JsonNode fault) {
            Set<YearMonth> faulty = months(fault.get("months"));
            Set<YearMonth> named = diagnoses.stream()
                    .filter(found -> found.kind()
                                    .matches(KINDS.get(fault.get("what").asText()))
                            && variableOf(found).equals(fault.get("variable").asText()))
                    .flatMap(OrdinaryStationsTest::months)
                    .collect(Collectors.toSet());
            return 2 * faulty.stream().filter(named::contains).count() >= faulty.size();
        }

        Stream<JsonNode> faults() {
            return labels.get("faults").valueStream();
        }
    }

    @BeforeAll
    static void validateAll() {
        Run.json(Texts.read(Real.expected("stations.json")))
                .forEachEntry((code, labels) -> STATIONS.add(Station.of(code, labels)));
    }

    private static String variableOf(Diagnosis found) {
        return found.variables().isEmpty() ? "time" : found.variables().get(0);
    }

    private static Stream<YearMonth> months(YearMonth first, YearMonth last) {
        return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1));
    }

    private static Stream<YearMonth> months(Diagnosis found) {
        return months(YearMonth.from(found.start()), YearMonth.from(found.end()));
    }

    private static Set<YearMonth> months(JsonNode periods) {
        return periods.valueStream()
                .flatMap(period -> months(
                        YearMonth.parse(period.get(0).asText()),
                        YearMonth.parse(period.get(1).asText())))
                .collect(Collectors.toSet());
    }

    @Test
    void allButOneOfTheFortyFaultsAreNamed() {
        assertThat(STATIONS.stream().flatMap(Station::faults)).hasSize(40);
        assertThat(STATIONS.stream()
                        .flatMap(station -> station.faults()
                                .filter(fault -> !station.names(fault))
                                .map(fault ->
                                        station.code + " " + fault.get("what").asText())))
                .isSubsetOf("A342 shading");
    }

    @Test
    void aSensorThatIsLowStuckOrBrokenIsFlagged() {
        assertThat(STATIONS.stream()
                        .flatMap(station -> station.faults()
                                .filter(fault -> fault.get("what").asText().matches("low|stuck|broken"))
                                .map(fault -> station.flaggedShare(
                                        fault.get("variable").asText(), months(fault.get("months"))))))
                .hasSize(18)
                .allMatch(share -> share > 0.5);
    }

    /** A real shadow bridges its sunny seasons. */
    @Test
    void noLastingFaultIsLaidAtHealthyMonths() {
        assertThat(STATIONS)
                .allSatisfy(station -> assertThat(station.diagnoses)
                        .as(station.code)
                        .noneMatch(found -> found.kind().equals("wrong_unit"))
                        .filteredOn(found -> found.kind().matches("clock_.*|low_sensitivity|erratic|sticking|tilt")
                                || (found.kind().equals("shading")
                                        && station.faults()
                                                .noneMatch(fault -> fault.get("what")
                                                        .asText()
                                                        .equals("shading"))))
                        .allMatch(found -> 3
                                        * months(found)
                                                .filter(station.healthy(variableOf(found))::contains)
                                                .count()
                                < 2 * months(found).count()));
    }

    @Test
    void healthyMonthsKeepTheirValues() {
        assertThat(STATIONS)
                .allSatisfy(station -> station.labels
                        .get("healthy")
                        .forEachEntry((variable, periods) -> assertThat(
                                        station.flaggedShare(variable, months(periods)) > 0.005)
                                .as("%s of %s", variable, station.code)
                                .isFalse()));
    }

    @Test
    void oneFaultDrawsFewWords() {
        assertThat(STATIONS).allSatisfy(station -> {
            assertThat(station.diagnoses).as(station.code).hasSizeLessThanOrEqualTo(10);
            assertThat(station.diagnoses)
                    .filteredOn(found -> found.variables().contains("wind_speed"))
                    .hasSizeLessThanOrEqualTo(2);
        });
    }
}
