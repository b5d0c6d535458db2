package org.solqc.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.cli.Run;
import org.solqc.samples.Weather;
import org.solqc.support.TemporaryFiles;
import org.solqc.support.text.Decimals;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** Several files of one station, and stamps that are a little off. */
class JoiningTest {
    private static final List<String> VARIABLES = List.of("ghi", "dni", "dhi", "temp_air");

    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Texts.write(folder, name, text.replace("\\n", "\n"));
    }

    private Path tenMinutes(String header, IntFunction<Object> ofHour) {
        return file(
                "fine.csv",
                header + "\n"
                        + Hours.rows(
                                0, 144, i -> Hours.MIDNIGHT.plusSeconds(600L * (i + 1)) + "," + ofHour.apply(i / 6)));
    }

    private Path twoDaysOfHours(String header, IntFunction<Object> ofHour) {
        return file("coarse.csv", header + "\n" + Hours.rows(0, 48, i -> Hours.at(i + 1) + "," + ofHour.apply(i % 24)));
    }

    @Test
    void aLoggersTwoTablesCountTheirOverlapOnce() {
        Path fine = tenMinutes("time,ghi [kJ/m2]", hour -> 0.6 * Hours.GHI.get(hour));
        Path coarse = twoDaysOfHours("time,ghi [kJ/m2]", hour -> 3.6 * Hours.GHI.get(hour));
        Run run = Run.ok(
                "totals",
                fine,
                coarse,
                Hours.PLACE,
                "--label",
                "end",
                "--period",
                "day",
                "--day",
                "UTC",
                "--output-unit",
                "Wh/m2",
                "-o",
                "-");
        assertThat(run.out()).contains("2023-06-01,8040,0,", "2023-06-02,8040,0,");
        assertThat(run.err()).contains("coarse.csv: 24 of its rows of 1 h overlap the finer ones of fine.csv");
    }

    @Test
    void coarserWeatherJoinsTheFinerRowsButCoarserRadiationIsAskedAbout() {
        Path fine = tenMinutes("time,ghi", Hours.GHI::get);
        assertThat(Run.rows(
                        "validate", fine, twoDaysOfHours("time,temp_air", hour -> hour), Hours.PLACE, "--label", "end"))
                .hasSize(144 + 24)
                .anySatisfy(row -> assertThat(row)
                        .containsAllEntriesOf(Map.of("time", "2023-06-01T12:00:00Z", "ghi", "880", "temp_air", "11")));
        assertThat(Run.refusal("validate", fine, twoDaysOfHours("time,dhi", hour -> 50), Hours.PLACE))
                .contains("two steps at once", "--column dhi=");
    }

    @Test
    void aValueBeatsABlank() {
        Path morning = file(
                "a.csv",
                "time,ghi\n" + Hours.rows(0, 11, hour -> Hours.at(hour) + "," + Hours.GHI.get(hour)) + Hours.at(11)
                        + ",\n");
        Path afternoon =
                file("b.csv", "time,ghi\n" + Hours.rows(11, 24, hour -> Hours.at(hour) + "," + Hours.GHI.get(hour)));
        assertThat(Hours.ghiTotal(morning, afternoon)).isEqualTo(Hours.TOTAL);
    }

    @Test
    void rowsThatConflictAreBothKeptAndNamed() {
        Run run = Run.ok(
                "validate",
                file("a.csv", Hours.table("time,ghi")),
                file("b.csv", Hours.table("time,ghi").replace(",880", ",700")),
                Hours.PLACE,
                "-o",
                "-");
        assertThat(run.out()).hasLineCount(1 + 25).containsSubsequence("T11:00:00Z,880", "T11:00:00Z,700");
        assertThat(run.err())
                .contains(
                        "1 row could not be joined",
                        "2023-06-01T11:00:00Z, where a.csv and b.csv have ghi 880 and 700");
    }

    @Test
    void filesThatAreStampedSecondsApartAreJoined() {
        Path late = file(
                "b.csv",
                "time,temp_air\n" + Hours.rows(0, 24, hour -> Hours.at(hour).plusSeconds(2) + ",15"));
        assertThat(Run.rows("validate", file("a.csv", Hours.table("time,ghi")), late, Hours.PLACE))
                .hasSize(24);
    }

    @Test
    void oneSourcesDoubtSurvivesAJoin() {
        Path trusting = file("a.csv", "time,temp_air\n2023-06-01,5\n2023-06-02,6\n");
        Path doubting = file("b.csv", "time,temp_air,temp_air_flag [wrdc]\n2023-06-01,5,2\n2023-06-02,,2\n");
        assertThat(Csv.column(Run.rows("validate", trusting, doubting), "temp_air_flag"))
                .first()
                .isEqualTo("bad");
        assertThat(Csv.column(Run.rows("validate", trusting, doubting), "temp_air_flag"))
                .last()
                .isNotEqualTo("bad");
    }

    @Test
    void filesInTwoUnitsAreConvertedWithoutNoise() {
        assertThat(Csv.column(
                        Run.rows(
                                "validate",
                                file("a.csv", "date,ghi [J/cm2]\n2023-06-01,987\n"),
                                file("b.csv", "date,ghi [MJ/m2]\n2023-06-02,6.4\n"),
                                Hours.PLACE),
                        "ghi [J/cm2]"))
                .containsExactly("987", "640");
    }

    @Test
    void aLateStampIsCheckedAgainstItsNeighboursAndWrittenAsItCame() {
        List<Map<String, String>> rows = Run.rows(
                "validate",
                file(
                        "in.csv",
                        "time,temp_air\n"
                                + Hours.rows(
                                        0,
                                        7,
                                        i -> Hours.MIDNIGHT.plusSeconds(60L * i + (i == 3 ? 1 : 0))
                                                + (i == 3 ? ",35" : ",15." + i))));
        assertThat(Csv.column(rows, "failed")).containsExactly("", "", "", "temp_air.step", "temp_air.step", "", "");
        assertThat(rows.get(3)).containsEntry("time", "2023-06-01T00:03:01Z");
    }

    @Test
    void hoursWithTwoDecimalsAreTheMinutesThatTheyStandFor() {
        Path file = file(
                "in.csv",
                "year,doy,hour,ghi [kJ/m2]\n"
                        + Hours.rows(
                                0,
                                144,
                                i -> "2023,152," + Decimals.fixed(i / 6.0, 2) + "," + 0.6 * Hours.GHI.get(i / 6)));
        assertThat(Hours.ghiTotal(file, "--tz", "UTC")).isEqualTo(Hours.TOTAL);
    }

    @Test
    void stampsThatAreMeantToBeOffTheHourStayThere() {
        Path file = file(
                "in.csv",
                "time,ghi\n"
                        + Hours.rows(
                                0,
                                24,
                                hour -> Hours.at(hour).plusSeconds(hour == 9 ? 301 : 300) + "," + Hours.GHI.get(hour)));
        assertThat(Run.summary("validate", file, Hours.PLACE).get("first").asText())
                .isEqualTo("2023-06-01T00:05:00Z");
    }

    @Test
    void aFewFinerRowsAreNotTakenForJitter() {
        Path file = file(
                "in.csv",
                "time,temp_air\n" + Hours.rows(0, 300, i -> Hours.MIDNIGHT.plusSeconds(600L * i) + ",1")
                        + Hours.rows(0, 20, i -> Hours.at(50).plusSeconds(60L * i) + ",1"));
        assertThat(Run.summary("inspect", file).get("duplicates").asInt()).isZero();
    }

    @Property(tries = 8, seed = "14")
    void jitterSplittingByVariableAndOverlapChangeNoFlagAndNoTotal(@ForAll long seed) {
        Random random = new Random(seed);
        int minutes = List.of(1, 5, 10, 30, 60).get(random.nextInt(5));
        List<Weather.Reading> readings = new ArrayList<>(Weather.inTheValley("2023-05-10", 2, minutes));
        readings.removeIf(reading -> random.nextInt(40) == 0);
        readings.stream()
                .filter(reading -> random.nextInt(30) == 0)
                .forEach(reading -> reading.set(VARIABLES.get(random.nextInt(4)), 45));
        long tenth = 6L * minutes;
        LongSupplier none = () -> 0;
        LongSupplier either = () -> random.nextLong(-tenth, tenth + 1);
        LongSupplier late = () -> random.nextLong(tenth + 1);
        int third = readings.size() / 3;
        try (TemporaryFiles files = new TemporaryFiles()) {
            Function<List<String>, List<String>> outcome = texts -> outcomeOf(texts, files);
            List<String> clean = outcome.apply(List.of(csv(readings, VARIABLES, none)));
            assertThat(clean).anyMatch(row -> row.contains("suspect"));
            assertThat(outcome.apply(List.of(csv(readings, VARIABLES, either))))
                    .as("early and late")
                    .isEqualTo(clean);
            assertThat(outcome.apply(List.of(csv(readings, VARIABLES, late))))
                    .as("late")
                    .isEqualTo(clean);
            assertThat(outcome.apply(VARIABLES.stream()
                            .map(variable -> csv(readings, List.of(variable), either))
                            .toList()))
                    .as("split")
                    .isEqualTo(clean);
            assertThat(outcome.apply(List.of(
                            csv(readings.subList(0, 2 * third), VARIABLES, none),
                            csv(readings.subList(third, readings.size()), VARIABLES, either))))
                    .as("overlap")
                    .isEqualTo(clean);
        }
    }

    private static String csv(List<Weather.Reading> readings, List<String> variables, LongSupplier secondsLate) {
        return readings.stream()
                .map(reading -> reading.time().plusSeconds(secondsLate.getAsLong())
                        + variables.stream()
                                .map(variable -> "," + Decimals.rounded(reading.get(variable), 1))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n", "time," + String.join(",", variables) + "\n", "\n"));
    }

    /** The flagged rows without their times, and then the totals of each hour. */
    private static List<String> outcomeOf(List<String> texts, TemporaryFiles files) {
        List<Path> paths = texts.stream()
                .map(text -> {
                    Path path = files.add();
                    return Texts.write(path.getParent(), path.getFileName().toString(), text);
                })
                .toList();
        List<Object> input = List.of(paths, "--lat", 46.8, "--lon", 7, "-o", "-");
        return Stream.concat(
                        Run.ok("validate", input).out().lines().map(line -> line.substring(line.indexOf(','))),
                        Run.ok("totals", input, "--period", "hour").out().lines())
                .toList();
    }
}
