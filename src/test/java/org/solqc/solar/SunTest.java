package org.solqc.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;

class SunTest {
    private static long at(String instant) {
        return Instant.parse(instant).toEpochMilli();
    }

    @Test
    void geometryMatchesTheReferenceTable() {
        List<Map<String, String>> table = Csv.read(Real.expected("solar-geometry.csv"));
        assertThat(table).isNotEmpty().allSatisfy(row -> {
            long start = at(row.get("start"));
            Sunlight light = new Sun(new Position(Csv.number(row, "lat"), Csv.number(row, "lon")), 1367)
                    .over(start, start + 1000 * Long.parseLong(row.get("step_seconds")));
            double toa = Csv.number(row, "toa");
            assertThat(light.zenith()).isCloseTo(Csv.number(row, "zenith_at_middle"), within(0.02));
            assertThat(light.toa()).isCloseTo(toa, within(Math.max(0.3, toa / 1000)));
        });
    }

    @Property(tries = 100, seed = "1")
    void anHourIsTheMeanOfItsInstants(
            @ForAll @IntRange(min = -90, max = 90) int lat,
            @ForAll @IntRange(min = -180, max = 180) int lon,
            @ForAll @IntRange(max = 8759) int hour) {
        Sun sun = new Sun(new Position(lat, lon), 1367);
        long start = at("2023-01-01T00:00:00Z") + hour * Step.HOUR;
        double mean = IntStream.range(0, 360)
                .mapToDouble(i -> Math.max(0, sun.cosZenith(start + 10_000L * i + 5000)))
                .average()
                .orElseThrow();
        assertThat(sun.over(start, start + Step.HOUR).mu()).isCloseTo(mean, within(1e-4));
    }

    @Test
    void bothSidesOfTheDateLineSeeOneSun() {
        long start = at("2023-03-01T23:30:00Z");
        assertThat(new Sun(new Position(-17, 180), 1367)
                        .over(start, start + Step.HOUR)
                        .toa())
                .isGreaterThan(1300)
                .isCloseTo(
                        new Sun(new Position(-17, -180), 1367)
                                .over(start, start + Step.HOUR)
                                .toa(),
                        within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "-90,2017-04-10,true",
        "-90,2017-12-10,false",
        "71.3,2021-01-01,true",
        "71.3,2021-02-01,false",
        "60,2021-12-21,false"
    })
    void aPolarNightIsADayWithoutSunrise(double lat, String date, boolean polar) {
        long start = at(date + "T01:00:00Z");
        assertThat(new Sun(new Position(lat, 0), 1367).isPolarNight(start, start + Step.MINUTE))
                .isEqualTo(polar);
    }
}
