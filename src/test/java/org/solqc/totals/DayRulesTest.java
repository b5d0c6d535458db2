package org.solqc.totals;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.solar.Sun;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

class DayRulesTest {
    private static final Sun SUN = new Sun(new Position(45, 0), 1367);

    @TempDir
    Path folder;

    /** June at 45 N in UTC hours; the sun rises in the hour from 04:00. {@code cells} gives value and flag by day and hour. */
    private List<Object> june(String variable, int days, BiFunction<Integer, Integer, String> cells) {
        StringBuilder csv = new StringBuilder("time," + variable + " [J/cm2]," + variable + "_flag [wrdc]\n");
        for (int hour = 0; hour < 24 * days; hour++) {
            csv.append(Instant.parse("2023-06-01T00:00:00Z").plusSeconds(3600L * hour))
                    .append(',')
                    .append(cells.apply(hour / 24 + 1, hour % 24))
                    .append('\n');
        }
        return List.of(
                "totals", Texts.write(folder, "hours.csv", csv.toString()), "--lat", 45, "--lon", 0, "--no-checks");
    }

    private static String usual(int hour) {
        return hour >= 4 && hour < 20 ? "10,0" : "0,0";
    }

    private Map<String, String> dayWith(String variable, int odd, String cell, Object... more) {
        return Run.rows(
                        june(variable, 1, (day, hour) -> hour == odd ? cell : usual(hour)),
                        "--period",
                        "day",
                        List.of(more))
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ghi           | 12 | 10,0  | 160 | 0
        ghi           | 12 | ,2    |     | 2
        ghi           | 12 | 10,9  |     | 2
        ghi           | 12 | 10,5  | 160 | 1
        ghi           | 1  | ,2    | 160 | 0
        ghi           | 1  | -1,5  | 160 | 0
        ghi           | 4  | ,2    | 150 | 0
        ghi           | 4  | 10,7  | 160 | 0
        ghi           | 5  | ,2    |     | 2
        net_radiation | 1  | ,2    |     | 2
        net_radiation | 1  | -20,0 | 140 | 0
        net_radiation | 4  | 10,1  | 160 | 1
        """)
    void aDayNeedsItsHours(String variable, int hour, String cell, String total, String flag) {
        assertThat(dayWith(variable, hour, cell))
                .containsEntry(variable + "_total [J/cm2]", total == null ? "" : total)
                .containsEntry(variable + "_flag", flag);
    }

    @ParameterizedTest
    @CsvSource({"4.999,0", "5.001,2"})
    void aSunriseHourIsForgivenUpToFiveDegrees(double elevation, String flag) {
        // At the equator the sun climbs fast enough to rise within the hour and stand at 5 degrees by its middle.
        Sun sun = new Sun(new Position(0, 0), 1367);
        long middle = Instant.parse("2023-03-21T06:00:00Z").toEpochMilli();
        while (sun.elevation(middle) < elevation) {
            middle += 20;
        }
        StringBuilder csv = new StringBuilder("time,ghi\n");
        for (int hour = -6; hour < 18; hour++) {
            csv.append(Instant.ofEpochMilli(middle + hour * Step.HOUR)).append(hour == 0 ? ",\n" : ",10\n");
        }
        assertThat(Run.rows(
                                "totals",
                                Texts.write(folder, "hours.csv", csv.toString()),
                                "--lat",
                                0,
                                "--lon",
                                0,
                                "--label",
                                "middle",
                                "--no-checks",
                                "--period",
                                "day")
                        .get(0))
                .containsEntry("ghi_flag", flag);
    }

    @Test
    void theAngleIsAParameter() {
        assertThat(SUN.elevation(Instant.parse("2023-06-01T04:30:00Z").toEpochMilli()))
                .isBetween(1.0, 2.0);
        assertThat(dayWith("ghi", 4, ",2", "--set", "totals.day.forgiven_elevation=1"))
                .containsEntry("ghi_flag", "2");
    }

    @Test
    void theMeansOfTheHoursStandInForAMonthWithoutOne() {
        List<Object> totals = june("ghi", 30, (day, hour) -> day <= 12 && hour == 8 + day % 2 ? ",2" : usual(hour));
        assertThat(Run.rows(totals, "--period", "month").get(0))
                .containsEntry("ghi_flag", "3")
                .containsEntry("ghi_mean [J/cm2]", "160")
                .containsEntry("ghi_total [J/cm2]", "4800");
        List<Map<String, String>> hours = Run.rows(totals, "--period", "month", "--by-hour");
        assertThat(hours).hasSize(24);
        assertThat(hours.get(8))
                .containsEntry("hour", "8")
                .containsEntry("ghi_flag", "1")
                .containsEntry("ghi_mean [J/cm2]", "10")
                .containsEntry("ghi_total [J/cm2]", "300");
        assertThat(Run.rows(
                                june("ghi", 30, (day, hour) -> day <= 10 && hour == 8 ? ",2" : usual(hour)),
                                "--period",
                                "month")
                        .get(0))
                .containsEntry("ghi_flag", "2");
    }

    @Test
    void hoursThatAreNotSolarAreKeptAndThatIsSaid() {
        Run run = Run.ok(june("ghi", 1, (day, hour) -> usual(hour)), "--lon", 5, "--period", "hour", "-o", "-");
        assertThat(run.err()).contains("own hours were kept");
        assertThat(Csv.column(Csv.parse(run.out()), "time")).hasSize(24).startsWith("2023-06-01T00:00:00Z");
    }

    @Test
    void aDayOnWhichClocksChangeHas25Hours() {
        String rows = IntStream.range(0, 49)
                .mapToObj(hour -> Instant.parse("2023-10-27T22:00:00Z").plusSeconds(3600L * hour) + ",1\n")
                .collect(Collectors.joining());
        Path file = Texts.write(folder, "net.csv", "time,net_radiation [J/cm2]\n" + rows);
        assertThat(Csv.column(
                        Run.rows("totals", file, "--lat", 50, "--lon", 10, "--period", "day", "--day", "Europe/Berlin"),
                        "net_radiation_total [J/cm2]"))
                .containsExactly("24", "25");
    }
}
