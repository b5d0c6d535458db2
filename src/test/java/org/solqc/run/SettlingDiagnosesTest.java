package org.solqc.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.SettlingSeries;
import org.solqc.Validator;
import org.solqc.input.Input;
import org.solqc.samples.Weather;
import org.solqc.series.CheckedRow;
import org.solqc.series.Observation;
import org.solqc.series.Quality;

/** Under {@code recommended}, rows that may settle get the flags of the diagnoses. */
class SettlingDiagnosesTest {
    private static final Validator VALIDATOR = Validator.of("recommended");
    private static final List<String> VARIABLES = List.of("ghi", "dni", "dhi", "temp_air");

    private static String flags(CheckedRow row) {
        return row.time()
                + VARIABLES.stream().map(variable -> " " + row.flag(variable)).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "temp_air, 14.2, 2023-06-10T23:00:00Z, 2023-06-13T23:00:00Z",
        "ghi, 0, 2023-06-10T00:00:00Z, 2023-06-20T00:00:00Z",
        "ghi, 0, 2023-06-10T09:00:00Z, 2023-06-10T13:00:00Z",
        "dhi, 111, 2023-06-10T09:00:00Z, 2023-06-11T13:00:00Z"
    })
    void theyAreThoseOfAFileAndComeWithinADay(String variable, double value, String from, String to) {
        List<Weather.Reading> readings = Weather.inTheValley("2023-06-01", 24, 5);
        readings.stream().filter(row -> row.isIn(from, to)).forEach(row -> row.set(variable, value));
        readings.forEach(row -> row.values().keySet().retainAll(VARIABLES));
        List<Observation> rows =
                readings.stream().map(Weather.Reading::observation).toList();
        List<CheckedRow> ofFile = new ArrayList<>();
        VALIDATOR.validate(Input.rows(rows).lat(46.8).lon(7), ofFile::add);

        List<CheckedRow> settled = new ArrayList<>();
        SettlingSeries live = VALIDATOR.settling(
                Input.live(Duration.ofMinutes(5), VARIABLES.toArray(String[]::new))
                        .lat(46.8)
                        .lon(7),
                settled::add);
        for (int i = 0; i < rows.size(); i++) {
            live.add(rows.get(i));
            assertThat(i - settled.size()).isLessThan(24 * 12);
        }
        live.finish();
        assertThat(settled)
                .filteredOn(row -> row.quality(variable) == Quality.BAD)
                .hasSizeGreaterThan(40);
        assertThat(settled.stream().map(SettlingDiagnosesTest::flags))
                .isEqualTo(ofFile.stream().map(SettlingDiagnosesTest::flags).toList());
    }
}
