package org.solqc.authoring.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.error.Place;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

class MadeUpStationTest {
    private static double[] column(String variable, double lat, String step, String example) {
        YamlValue yaml = YamlFile.parse("test", "{variables: " + MadeUpWeather.VARIABLES + ", " + example + "}");
        MadeUpStation station = new MadeUpStation(
                yaml,
                new Position(lat, 0),
                100,
                Instant.parse("2023-01-01T00:00:00Z"),
                Step.parse(step, Place.NOWHERE));
        return station.write(yaml, MadeUpWeather.VARIABLES, 0).rows().stream()
                .mapToDouble(row -> row.values().get(variable))
                .toArray();
    }

    private static double mean(double[] values, int from, int to, int every) {
        return IntStream.iterate(from, i -> i < to, i -> i + every)
                .mapToDouble(i -> values[i])
                .average()
                .orElseThrow();
    }

    @Test
    void aSeedGivesTheSameWeatherAgain() {
        assertThat(column("ghi", 45, "1h", "days: 9"))
                .isEqualTo(column("ghi", 45, "1h", "days: 9, seed: 1"))
                .isNotEqualTo(column("ghi", 45, "1h", "days: 9, seed: 2"));
    }

    @Test
    void aDayIsTheMeanOfItsHours() {
        assertThat(column("ghi", 45, "1d", "days: 3")[1])
                .isCloseTo(mean(column("ghi", 45, "1h", "days: 3"), 24, 48, 1), within(0.1));
    }

    @Test
    void manyNightsAreSaturatedAndAfternoonsAreDry() {
        double[] humidity = column("relative_humidity", 45, "1h", "days: 365");
        assertThat(IntStream.range(0, 365)
                        .filter(day -> humidity[24 * day + 3] > 98)
                        .count())
                .isBetween(100L, 260L);
        assertThat(Arrays.stream(humidity).max().orElseThrow()).isBetween(98.8, 99.0);
        assertThat(mean(humidity, 15, humidity.length, 24)).isBetween(45.0, 70.0);
    }

    @Test
    void pressureHasItsTideAndTheSouthItsOwnSeasons() {
        double[] pressure = column("pressure", -10, "1h", "days: 60");
        assertThat(mean(pressure, 9, pressure.length, 12) - mean(pressure, 3, pressure.length, 12))
                .isBetween(2.0, 2.5);
        double[] air = column("temp_air", -45, "1d", "days: 365");
        assertThat(mean(air, 0, 30, 1) - mean(air, 180, 210, 1)).isBetween(14.0, 22.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {set: 4, add: 1, multiply: 2}                          | 10
        {set: 4, multiply: 2, add: 1, cap: 8}                  | 8
        {set: [0, 20]}                                         | 10
        {set: 0}, {hours: [22, 4], add: 8}                     | 2
        {set: 0}, {from: 2023-01-11, to: 2023-01-20, add: 8}   | 2
        {set: 0}, {elevation: [0, 90], add: 8}                 | 4
        {set: 0}, {azimuth: [180, 360], add: 8}                | 4
        {set: 0}, {share: 0.25, lasting: 20min, add: 8}        | 2
        {set: 5, noise: 1}                                     | 5
        """)
    void changesGiveTheMeanThatTheyShould(String changes, double mean) {
        double[] values = column("lwd", 0, "1h", "days: 40, changes: [" + changes + "]");
        assertThat(mean(values, 0, values.length, 1)).isCloseTo(mean, within(0.15));
    }

    @Test
    void anAnemometerCanRestForAShareOfTheTime() {
        double[] wind = column(
                "wind_speed", 45, "1h", "days: 200, changes: {variables: wind_speed, share: 0.4, lasting: 6h, set: 0}");
        assertThat(Arrays.stream(wind).filter(speed -> speed == 0).count() / (double) wind.length)
                .isCloseTo(0.4, within(0.05));
    }

    @Test
    void theHighestHumidityCanSinkOverYears() {
        double[] humidity = column(
                "relative_humidity", 45, "1h", "days: 1095, changes: {variables: relative_humidity, cap: [99, 93]}");
        assertThat(IntStream.of(0, 547, 1085)
                        .mapToDouble(day -> Arrays.stream(humidity, 24 * day, 24 * (day + 10))
                                .max()
                                .orElseThrow())
                        .toArray())
                .containsExactly(new double[] {99, 96, 93}, within(0.3));
    }

    @Test
    void aShadowCanLastAFewMinutes() {
        String clear = "days: 1, sky: clear";
        double[] healthy = column("ghi", 0, "1min", clear);
        double[] shaded = column("ghi", 0, "1min", clear + ", changes: {variables: ghi, hours: [9, 9.1], beam: 0}");
        assertThat(IntStream.range(0, healthy.length).filter(minute -> shaded[minute] != healthy[minute]))
                .containsExactly(540, 541, 542, 543, 544, 545);
    }

    @Test
    void aClockCanBeLateForOneDay() {
        double[] healthy = column("ghi", 0, "1h", "days: 3");
        double[] late = column("ghi", 0, "1h", "days: 3, changes: {from: 2023-01-02, to: 2023-01-02, shift: 60}");
        assertThat(new double[] {late[9], late[33], late[57]}).containsExactly(healthy[9], healthy[32], healthy[57]);
    }

    @Test
    void aSensorWithoutTheBeamReadsTheDiffuse() {
        String clear = "days: 1, sky: clear";
        assertThat(column("ghi", 0, "1h", clear + ", changes: {variables: ghi, beam: 0}"))
                .containsExactly(column("dhi", 0, "1h", clear), within(2.0));
        assertThat(column("dhi", 0, "1h", clear + ", changes: {variables: dhi, beam: 1}"))
                .containsExactly(column("ghi", 0, "1h", clear), within(2.0));
    }
}
