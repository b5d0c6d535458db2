package org.solqc.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solqc.status.GrowingNetwork.during;
import static org.solqc.status.GrowingNetwork.weather;
import static org.solqc.status.GrowingNetwork.with;
import static org.solqc.status.GrowingNetwork.without;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.samples.Weather;
import org.solqc.testing.Texts;

/** Follows faults from one morning to the next. */
class MorningsTest {
    @TempDir
    Path folder;

    /** By station and id, each change of an incident's state with its day. */
    private final Map<String, List<String>> changes = new TreeMap<>();

    private final Map<String, String> kinds = new TreeMap<>();

    private void replay(
            GrowingNetwork network, String first, int mornings, int every, Consumer<String> before, Object... more) {
        for (int i = 0; i < mornings; i++) {
            String day = LocalDate.parse("2023-" + first)
                    .plusDays((long) i * every)
                    .toString()
                    .substring(5);
            before.accept(day);
            String printed =
                    network.on(day, "--quiet", List.of(more)).succeeded().out();
            boolean news = false;
            for (JsonNode incident : network.status().get("incidents")) {
                String state = incident.get("state").asText();
                List<String> own = changes.computeIfAbsent(incident.get("id").asText(), id -> new ArrayList<>());
                kinds.put(incident.get("id").asText(), incident.get("kind").asText());
                if (state.equals("new")
                        || own.isEmpty()
                        || !own.get(own.size() - 1).startsWith(state)) {
                    own.add(state + " " + day);
                    news |= state.equals("new") || state.equals("closed");
                }
            }
            assertThat(printed.isEmpty()).as("%s: %s", day, printed).isEqualTo(!news);
            assertThat(printed).doesNotContain("healthy", "dark");
        }
    }

    /** Each incident as its station, its last kind and its changes. */
    private List<String> stories() {
        return changes.keySet().stream()
                .map(id -> id.replaceFirst("/.*", " ") + kinds.get(id) + ": " + String.join(", ", changes.get(id)))
                .toList();
    }

    private static List<Weather.Reading> trackerThatStopsBeforeACloudyWeek() {
        List<Weather.Reading> rows = new Weather(Weather.VALLEY, 1, day -> true).readings("2023-04-01", 70, 30);
        rows.stream().filter(during("05-01T00", "05-08T00")).forEach(row -> {
            row.set("dni", 0);
            row.set("dhi", row.get("ghi"));
        });
        Random random = new Random(1);
        rows.stream().filter(during("05-04T00", "05-11T00")).forEach(row -> {
            row.set("ghi", row.sun().toa() * (0.15 + 0.1 * random.nextDouble()));
            row.set("dni", 0);
            row.set("dhi", row.get("ghi"));
        });
        return rows;
    }

    @Test
    void overSixtyMorningsEachFaultIsNewOnceAndClosesWhenTheDataShowsIt() {
        GrowingNetwork network = new GrowingNetwork(
                folder, "healthy", "dark", "gone", "back", "blank", "stuck", "tracker", "late", "logged");
        Texts.edit(network.file, "logged/*.csv", "logged/*.csv, station: log.yaml");
        Path log = Texts.write(folder, "log.yaml", "tz: UTC\n");
        network.write("healthy", weather(70, 30));
        network.write("dark", without(weather(70, 30), row -> row.sun().toa() == 0));
        network.write("gone", without(weather(70, 30), during("04-20T12", "12-01T00")));
        network.write("back", without(weather(70, 30), during("04-14T00", "04-18T12")));
        network.write("blank", with(weather(70, 30), during("05-05T00", "05-15T12"), "temp_air", Double.NaN));
        network.write("stuck", with(weather(70, 30), during("04-22T14", "04-28T09"), "temp_air", 11.5));
        network.write("tracker", trackerThatStopsBeforeACloudyWeek());
        network.write("late", without(weather(70, 30), during("05-18T00", "12-01T00")));
        network.write("logged", with(weather(70, 30), during("05-10T08", "05-25T08"), "temp_air", 9));
        replay(
                network,
                "04-10",
                60,
                1,
                day -> {
                    if (day.equals("05-22")) {
                        network.write("late", weather(70, 30));
                    } else if (day.equals("05-14")) {
                        Texts.edit(
                                log,
                                "UTC\n",
                                "UTC\noperator_log: [{variables: [temp_air], from: 2023-05-10, reason: Ordered}]\n");
                    }
                },
                "--days",
                30);
        assertThat(stories())
                .containsExactly(
                        "back silent: new 04-15, open 04-16, closed 04-19",
                        "blank silent: new 05-06, open 05-07, closed 05-16",
                        "gone silent: new 04-22, open 04-23",
                        "late silent: new 05-19, open 05-20, closed 05-22",
                        "logged dead_sensor: new 05-11, open 05-12, acknowledged 05-14, closed 05-26",
                        "stuck dead_sensor: new 04-23, open 04-24, closed 04-29",
                        "tracker tracker_off: new 05-02, open 05-03, closed 05-12");
        assertThat(network.status().at("/stations/2/last_seen").asText()).isEqualTo("2023-04-20T11:30:00Z");
    }

    @Test
    void aStepStaysOpenWhenItHasLeftTheWindowAndClosesWhenItIsUndone() {
        GrowingNetwork network = new GrowingNetwork(folder, "step");
        List<Weather.Reading> rows = weather(190, 30);
        rows.stream().filter(during("05-10T00", "08-20T00")).forEach(row -> row.set("dni", 0.92 * row.get("dni")));
        network.write("step", rows);
        replay(network, "04-20", 24, 7, day -> {}, "--days", 60);
        assertThat(stories())
                .singleElement()
                .asString()
                .matches("step \\w+: new 05-(18|25), open [-\\d]+, closed (08-31|09-07)");
    }

    @Test
    void aWrongClockClosesWhenItIsSet() {
        GrowingNetwork network = new GrowingNetwork(folder, "clock");
        network.write(
                "clock",
                weather(100, 30).stream()
                        .map(row -> during("05-01T00", "06-05T00").test(row)
                                ? new Weather.Reading(row.time().plusSeconds(3600), row.sun(), row.values())
                                : row)
                        .toList());
        replay(network, "04-20", 11, 7, day -> {});
        assertThat(stories())
                .singleElement()
                .asString()
                .matches("clock clock_offset: new 05-(04|11), open [-\\d]+, closed 06-(15|22)");
    }

    @Test
    void silenceMendsNothing() {
        GrowingNetwork network = new GrowingNetwork(folder, "mast");
        network.write("mast", with(weather(20, 30), during("04-15T00", "12-01T00"), "temp_air", 9));
        replay(network, "04-18", 5, 10, day -> {}, "--days", 15);
        assertThat(stories())
                .containsExactly("mast dead_sensor: new 04-18, open 04-28", "mast silent: new 04-28, open 05-08");
    }

    @Test
    void aFaultThatKeepsComingBackStopsBeingNews() {
        GrowingNetwork network = new GrowingNetwork(folder, "loose");
        network.write(
                "loose",
                with(
                        weather(110, 30),
                        during("04-10T00", "06-01T00").and(row -> row.time().getEpochSecond() / 86_400 % 6 < 2),
                        "temp_air",
                        9));
        replay(network, "04-08", 50, 2, day -> {}, "--days", 40);
        assertThat(stories())
                .hasSize(3)
                .last()
                .asString()
                .matches(".*new 04-2\\d, open [-\\d]+, closed 0(6-2|6-3|7-0)\\d");
    }

    /** It ends 28 minutes into the station's 16 June, and a dead sensor is told by whole days. */
    @ParameterizedTest
    @CsvSource({"9, 2023-06-15", "NaN, 2023-06-16"})
    void aFaultThatKeepsComingBackIsNewsAgainWhenItStays(double reading, String end) {
        GrowingNetwork network = new GrowingNetwork(folder, "loose");
        network.write(
                "loose",
                with(
                        weather(85, 30),
                        during("04-10T00", "05-07T00")
                                .and(row -> row.time().getEpochSecond() / 86_400 % 6 < 2)
                                .or(during("05-12T00", "06-16T00")),
                        "temp_air",
                        reading));
        replay(network, "04-08", 38, 2, day -> {}, "--days", 30);
        assertThat(stories()).hasSize(4).last().asString().endsWith(": new 05-18, open 05-20, closed 06-17");
        assertThat(network.status().at("/incidents/3/end").asText()).isEqualTo(end);
    }

    @Test
    void aStationThatWakesOnlyOnceAWeekIsNotNewEachWeek() {
        GrowingNetwork network = new GrowingNetwork(folder, "weak");
        network.write(
                "weak",
                without(
                        weather(90, 30),
                        during("04-05T00", "12-01T00").and(row -> row.time().getEpochSecond() / 86_400 % 7 > 0)));
        replay(network, "04-04", 12, 7, day -> {}, "--days", 40);
        assertThat(stories()).hasSizeBetween(1, 3);
    }

    @Test
    void aSensorThatLosesAsMuchAsAUnitWouldIsStillOneFault() {
        GrowingNetwork network = new GrowingNetwork(folder, "dim");
        List<Weather.Reading> rows = weather(90, 60);
        rows.stream().filter(during("04-20T00", "12-01T00")).forEach(row -> row.set("ghi", row.get("ghi") / 3.6));
        network.write("dim/data.csv", rows, List.of("ghi"));
        replay(network, "04-18", 10, 7, day -> {}, "--days", 40);
        assertThat(stories()).hasSize(1);
        assertThat(network.status().at("/incidents/0/remedy").asText()).contains("check the sensor");
    }

    @Test
    void aStuckSensorDoesNotHideALoggerThatStopsLater() {
        GrowingNetwork network = new GrowingNetwork(folder, "mast");
        List<Weather.Reading> rows = with(weather(40, 30), during("04-10T00", "12-01T00"), "temp_air", 9);
        network.write("mast", with(rows, during("05-01T10", "12-01T00"), "ghi", 512));
        network.on("04-30").succeeded();
        assertThat(network.on("05-03").out()).containsPattern("New\n  mast: \\w+ \\(ghi");
    }
}
