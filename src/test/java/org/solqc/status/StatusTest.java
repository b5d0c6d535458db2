package org.solqc.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solqc.status.GrowingNetwork.during;
import static org.solqc.status.GrowingNetwork.weather;
import static org.solqc.status.GrowingNetwork.with;
import static org.solqc.status.GrowingNetwork.without;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.samples.Weather;
import org.solqc.series.Position;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** What one or two runs of {@code status} read, print and refuse. */
class StatusTest {
    @TempDir
    Path folder;

    private GrowingNetwork network(String... stations) {
        GrowingNetwork network = new GrowingNetwork(folder, stations);
        network.write(stations[0], weather(30, 30));
        return network;
    }

    @Test
    void aFirstRunOnlyListsPastFaultsAndALaterOneTellsThemOnce() {
        GrowingNetwork network = network("mast");
        network.write(
                "mast/data.csv",
                with(weather(50, 30), during("04-03T00", "04-05T00").or(during("05-02T00", "05-03T22")), "temp_air", 9),
                GrowingNetwork.VARIABLES);
        assertThat(network.on("04-25", "--quiet", "--fail-on", "open")
                        .succeeded()
                        .out())
                .isEmpty();
        assertThat(network.incidents()).containsExactly("mast frozen closed");
        assertThat(network.on("05-10", "--quiet").out())
                .contains("Just closed", "2023-05-02 to 2023-05-03")
                .doesNotContain("2023-04-03");
        assertThat(network.on("05-11", "--quiet").out()).isEmpty();
    }

    @Test
    void aSilenceThatOutlastsTheWindowEndsOnItsOwnDay() {
        GrowingNetwork network = network("mast");
        network.write("mast", without(weather(60, 30), during("04-05T12", "05-20T12")));
        network.on("05-10", "--days", 20).succeeded();
        assertThat(network.on("05-25", "--days", 20).out()).contains("mast: silent, 2023-04-05 to 2023-05-20");
    }

    @Test
    void aStoppedTrackerDoesNotHideADiffusePyranometerThatFreezesLater() {
        GrowingNetwork network = network("mast");
        List<Weather.Reading> rows = weather(40, 30);
        rows.stream().filter(during("04-15T00", "12-01T00")).forEach(row -> {
            row.set("dni", 0);
            row.set("dhi", row.get("ghi"));
        });
        network.write("mast", with(rows, during("04-25T09", "12-01T00"), "dhi", 210));
        assertThat(network.on("04-22", "--quiet").out()).contains("New", "tracker_off");
        assertThat(network.on("04-28", "--quiet").out()).contains("New", "dead_sensor (dhi)");
        assertThat(network.incidents()).hasSize(2);
    }

    @Test
    void failOnTellsNewFromOpen() {
        GrowingNetwork network = network("mast");
        assertThat(network.on("05-05", "--fail-on", "new").status()).isEqualTo(1);
        assertThat(network.on("05-06", "--fail-on", "new").succeeded().out())
                .contains("Still open", "mast: silent, since 2023-05-01");
        assertThat(network.on("05-06", "--fail-on", "open").status()).isEqualTo(1);
        Texts.edit(network.file, "stations:", "operator_log: [{from: 2023-05-01, reason: Moved}]\nstations:");
        network.on("12-01", "--fail-on", "open").succeeded();
        assertThat(network.incidents()).containsExactly("mast silent acknowledged");
    }

    @Test
    void aStationThatCannotBeReadIsAnIncidentAndKeepsItsOthers() {
        GrowingNetwork network = network("good", "bad");
        List<Weather.Reading> stuck = with(weather(30, 30), during("04-10T00", "12-01T00"), "temp_air", 9);
        network.write("bad", stuck);
        network.on("04-15").succeeded();
        Texts.write(folder, "bad/data.csv", "Service unavailable\n");
        assertThat(network.on("04-16").succeeded().out()).contains("bad: unreadable", "data.csv");
        assertThat(network.incidents()).containsExactly("bad dead_sensor open", "bad unreadable new");
        assertThat(network.status().at("/stations/0/last_seen").asText()).isEqualTo("2023-04-16T05:30:00Z");
        network.write("bad", stuck);
        network.on("04-17").succeeded();
        assertThat(network.incidents()).containsExactly("bad dead_sensor open", "bad unreadable closed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-0",
                "\"2023-05-01T0",
                "2023-05-01T00:00:00Z,0,0",
                "2023-05-01T00:00:00Z,0,0,0,-",
                "2023-05-01T00:00:00Z,0,0,0,\"1"
            })
    void aHalfWrittenLastLineIsNoError(String line) {
        GrowingNetwork network = network("mast");
        Texts.write(folder, "mast/data.csv", Texts.read(folder.resolve("mast/data.csv")) + line);
        network.on("05-01").succeeded();
        assertThat(network.incidents()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 30, 121, 125, 140})
    void norIsAFileThatHasOnlyBegun(int length) {
        GrowingNetwork network = network("mast");
        Texts.write(
                folder,
                "mast/may.csv",
                Weather.csv("For a test.", Weather.inTheValley("2023-05-01", 1, 30), GrowingNetwork.VARIABLES)
                        .substring(0, length));
        network.on("05-01").succeeded();
        assertThat(network.incidents()).isEmpty();
    }

    @Test
    void itsFlagsAreThoseOfAFullRunOverTheSameDays() {
        GrowingNetwork network = network("mast");
        List<Weather.Reading> rows = with(weather(40, 30), during("04-20T09", "04-22T00"), "ghi", 300);
        network.write("mast", rows);
        network.on("05-01", "--days", 20).succeeded();
        Path same = network.write(
                "same.csv", rows.stream().filter(during("04-11T06", "05-01T06")).toList(), GrowingNetwork.VARIABLES);
        assertThat(Texts.read(network.out.resolve("mast.csv")))
                .contains("frozen")
                .isEqualTo(Run.ok("validate", same, "--profile", "recommended", "-o", "-")
                        .out());
    }

    @Test
    void anOldFileIsReadAgainOnlyWhenItHasChanged() throws IOException {
        GrowingNetwork network = network("mast");
        Path old = network.write("mast/2022.csv", Weather.inTheValley("2022-01-01", 9, 30), GrowingNetwork.VARIABLES);
        network.on("04-20", "--days", 15).succeeded();
        FileTime written = Files.getLastModifiedTime(old);
        Texts.edit(old, "2022-01-05T00", "2022-13-45T00");
        Files.setLastModifiedTime(old, written);
        network.on("04-21", "--days", 15).succeeded();
        assertThat(network.incidents()).isEmpty();
        Files.setLastModifiedTime(old, FileTime.fromMillis(written.toMillis() + 5000));
        network.on("04-22", "--days", 15).succeeded();
        assertThat(network.incidents()).containsExactly("mast unreadable new");
    }

    @Test
    void dailyDataIsSilentAfterThreeDaysAndASlowVariableByItsOwnRhythm() {
        GrowingNetwork network = network("slow", "daily");
        network.write(
                "slow",
                with(weather(40, 30), row -> row.time().getEpochSecond() % (2 * 86_400) != 0, "temp_air", Double.NaN));
        Texts.write(
                folder,
                "daily/data.csv",
                Weather.csv("Days.", weather(20, 1440), List.of("temp_air")).replace("T00:00:00Z", ""));
        network.on("04-23").succeeded();
        assertThat(network.incidents()).isEmpty();
        assertThat(network.on("04-24").out())
                .contains("daily: silent, since 2023-04-21")
                .doesNotContain("slow");
    }

    @Test
    void aBlankPolarNightIsNoSilence() {
        GrowingNetwork network = new GrowingNetwork(folder, "north");
        Texts.edit(network.file, "name: north", "name: north, lat: 72, lon: 7");
        network.write(
                "north/data.csv",
                without(
                        new Weather(new Position(72, 7), 1, day -> false).readings("2023-09-01", 110, 60),
                        row -> row.sun().toa() == 0),
                List.of("ghi"));
        network.on("12-15").succeeded();
        assertThat(network.incidents()).isEmpty();
    }

    @Test
    void aReferenceWithoutRowsInTheWindowIsLeftOut() {
        GrowingNetwork network = network("mast");
        network.write("old.csv", Weather.inTheValley("2021-01-01", 9, 30), GrowingNetwork.VARIABLES);
        Texts.edit(network.file, "name: mast", "name: mast, references: old.csv");
        network.on("04-20").succeeded();
        assertThat(network.incidents()).isEmpty();
        assertThat(Texts.read(network.out.resolve("mast.json"))).contains("no rows in these days");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{\"format_version\": 1, \"now\": \"2023-04-",
                "[]",
                "{\"format_version\": 2}",
                "{\"format_version\": 1, \"now\": \"2023-04-01T00:00:00Z\", \"stations\": [], \"incidents\": [{}]}"
            })
    void aDamagedStatusIsAnErrorAndStays(String text) {
        GrowingNetwork network = network("mast");
        Path status = Texts.write(network.out, "status.json", text);
        assertThat(network.on("04-20").refused()).contains("status.json");
        assertThat(Texts.read(status)).isEqualTo(text);
    }

    @Test
    void anEarlierMorningAndWrongOptionsAreRefused() {
        GrowingNetwork network = network("mast");
        network.on("04-20").succeeded();
        assertThat(network.on("04-19").refused()).contains("give another folder");
        assertThat(network.on("04-21", "--days", 0).refused()).contains("--days");
        assertThat(network.on("04-21", "--fail-on", "bad").refused()).contains("--fail-on");
        Texts.edit(network.file, "name: mast", "name: Status");
        assertThat(network.on("04-21").refused()).contains("Rename it");
    }

    @Test
    void networkRanksByHarmAndBlankNightsAreNoTrouble() {
        GrowingNetwork network = new GrowingNetwork(folder, "dark", "blank", "gappy", "step");
        network.write("dark", without(weather(60, 30), row -> row.sun().toa() == 0));
        network.write("blank", with(weather(60, 30), row -> row.sun().toa() == 0, "ghi", Double.NaN));
        network.write("gappy", without(weather(60, 30), during("04-10T00", "04-16T00")));
        List<Weather.Reading> rows = weather(60, 30);
        rows.stream().filter(during("05-01T00", "12-01T00")).forEach(row -> row.set("dni", 0.94 * row.get("dni")));
        network.write("step", rows);
        Texts.edit(network.file, "stations:", "profile: recommended\nstations:");
        Run.ok("network", network.file, "-o", network.out);
        List<Map<String, String>> overview = Csv.read(network.out.resolve("overview.csv"));
        assertThat(Csv.column(overview, "station")).startsWith("step", "gappy");
        assertThat(Csv.number(overview.get(1), "trouble [%]")).isBetween(9.0, 11.0);
        assertThat(overview.subList(2, 4)).allMatch(row -> Csv.number(row, "trouble [%]") < 0.5);
    }

    @Test
    void impossibleValuesAreToldAndMendNothing() {
        GrowingNetwork network = network("hot", "stuck");
        List<Weather.Reading> rows = weather(30, 30);
        rows.stream()
                .filter(during("04-14T00", "12-01T00"))
                .forEach(row -> row.set("temp_air", row.get("temp_air") - 130));
        network.write("hot", rows);
        network.write("stuck", with(rows, during("04-10T00", "04-14T00"), "temp_air", 9));
        network.on("04-12").succeeded();
        network.on("04-20").succeeded();
        assertThat(network.incidents()).containsExactly("hot bad_values new", "stuck bad_values open");
    }

    @ParameterizedTest
    @ValueSource(strings = {"verdict: good", "variables: [ghi]"})
    void aLogEntryAboutSomethingElseHidesNoSilence(String entry) {
        GrowingNetwork network = network("mast");
        network.write(
                "mast",
                with(
                        with(weather(30, 30), during("04-15T12", "12-01T00"), "temp_air", Double.NaN),
                        during("04-15T12", "12-01T00"),
                        "ghi",
                        Double.NaN));
        Texts.edit(
                network.file,
                "stations:",
                "operator_log: [{from: 2023-01-01, reason: Seen, " + entry + "}]\nstations:");
        assertThat(network.on("04-20", "--quiet").out()).contains("mast: silent (ghi, temp_air)");
    }
}
