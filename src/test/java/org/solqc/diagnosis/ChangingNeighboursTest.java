package org.solqc.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.samples.Weather;
import org.solqc.testing.Texts;

/** Ninety days of hours, beside neighbours that read 8 % less and 7 % more, and that come and go. */
class ChangingNeighboursTest {
    private static final int DAYS = 90;

    @TempDir
    Path folder;

    /** From one day up to another; it reads {@code later} times as much from day 60. */
    private Path station(String name, double factor, int from, int to, double later) {
        List<Weather.Reading> readings = Weather.inTheValley("2023-05-01", DAYS, 60);
        Random noise = new Random(name.hashCode());
        for (int row = 0; row < readings.size(); row++) {
            readings.get(row)
                    .set(
                            "ghi",
                            readings.get(row).get("ghi")
                                    * factor
                                    * (row < 24 * 60 ? 1 : later)
                                    * (1 + 0.005 * noise.nextGaussian()));
        }
        return Texts.write(folder, name, Weather.csv(name, readings.subList(24 * from, 24 * to), List.of("ghi")));
    }

    private JsonNode diagnoses(double step, int lowFrom, int lowTo, int highFrom) {
        return Run.summary(
                        "validate",
                        station("own.csv", 1, 0, DAYS, step),
                        "--profile",
                        "recommended",
                        "--reference",
                        station("low.csv", 0.92, lowFrom, lowTo, 1),
                        "--reference",
                        station("high.csv", 1.07, highFrom, DAYS, 1))
                .get("diagnoses");
    }

    @ParameterizedTest
    @CsvSource({"0, 45, 0", "45, 90, 0", "30, 60, 0", "0, 50, 40", "0, 45, 45"})
    void aNeighbourThatEndsOrBeginsIsNoFaultOfTheStation(int lowFrom, int lowTo, int highFrom) {
        assertThat(diagnoses(1, lowFrom, lowTo, highFrom)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"30, 0", "60, 0", "60, 45"})
    void aTrueStepIsStillFoundAtItsSize(int lowTo, int highFrom) {
        assertThat(diagnoses(0.93, 0, lowTo, highFrom)).singleElement().satisfies(found -> {
            assertThat(found.get("kind").asText()).isEqualTo("calibration_step");
            assertThat(found.at("/period/start").asText()).startsWith("2023-06-30");
            assertThat(found.get("factor").asDouble()).isCloseTo(0.93, within(0.01));
        });
    }
}
